package org.canorder.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * What a jar says about itself, read without running any of its code.
 *
 * @param file where it is
 * @param id its bundle's symbolic name
 * @param name as its author shows it
 * @param version of the bundle
 * @param checksum of the file, which tells two builds of one version apart
 * @param declared the strategies and methods that it declares
 */
record PluginJar(
    Path file, String id, String name, Version version, String checksum, List<Addition> declared) {
  private static final long MOST_MEGABYTES = 200;

  static PluginJar read(Path file) throws UnusableException {
    try {
      if (Files.size(file) > MOST_MEGABYTES << 20) {
        throw new UnusableException("it is larger than the limit of " + MOST_MEGABYTES + " MB");
      }
      try (JarFile jar = new JarFile(file.toFile(), false)) {
        return read(file, jar);
      }
    } catch (ZipException e) {
      throw new UnusableException(
          "it is not a jar, or it is damaged; get it again from its author", e);
    } catch (IOException e) {
      throw new UnusableException("it cannot be read (" + e.getMessage() + ")", e);
    }
  }

  /** What a run records of the code that made it. */
  String fingerprint() {
    return id + " " + version + " (" + checksum + ")";
  }

  /** This jar as the user sees it. */
  Plugin with(List<Addition> additions, List<String> faults) {
    return new Plugin(
        file,
        id,
        name,
        version.toString(),
        Addition.ids(Point.STRATEGIES, additions),
        Addition.ids(Point.METHODS, additions),
        faults);
  }

  private static PluginJar read(Path file, JarFile jar) throws IOException, UnusableException {
    Attributes headers =
        Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new).getMainAttributes();
    String id = idOf(headers);
    ZipEntry declarations = jar.getEntry("plugin.xml");
    if (declarations == null) {
      throw new UnusableException(
          "it has no plugin.xml at its top, so it declares no strategy or method");
    }
    checkLibraries(jar, headers);
    String name = header(headers, Constants.BUNDLE_NAME);
    try (InputStream in = jar.getInputStream(declarations)) {
      // A name that starts with % stands for a translation, which only a running bundle can give.
      return new PluginJar(
          file,
          id,
          name.isEmpty() || name.startsWith("%") ? id : name,
          versionOf(headers),
          checksumOf(file),
          PluginXml.read(in).stream().map(PluginXml.Declared::addition).toList());
    }
  }

  private static String idOf(Attributes headers) throws UnusableException {
    String symbolicName = header(headers, Constants.BUNDLE_SYMBOLICNAME);
    String id = symbolicName.split(";", 2)[0].strip();
    if (id.isEmpty()) {
      throw new UnusableException(
          "it is an ordinary jar, as its manifest has no Bundle-SymbolicName");
    }
    if (!id.matches("[\\w-]+(\\.[\\w-]+)*")) {
      throw new UnusableException(
          "its Bundle-SymbolicName, '"
              + id
              + "', must be made of letters, digits, hyphens and dots");
    }
    if (!symbolicName.replaceAll("[\\s\"]", "").contains(";singleton:=true")) {
      throw new UnusableException("its Bundle-SymbolicName must end with ;singleton:=true");
    }
    if (!header(headers, Constants.FRAGMENT_HOST).isEmpty()) {
      throw new UnusableException(
          "it is a fragment of another bundle, and must be a bundle of its own");
    }
    return id;
  }

  private static void checkLibraries(JarFile jar, Attributes headers) throws UnusableException {
    List<String> listed =
        Stream.of(header(headers, Constants.BUNDLE_CLASSPATH).split(","))
            .map(String::strip)
            .filter(entry -> entry.endsWith(".jar"))
            .toList();
    List<String> held =
        jar.stream().map(ZipEntry::getName).filter(entry -> entry.endsWith(".jar")).toList();
    for (String library : listed) {
      if (!held.contains(library)) {
        throw new UnusableException(
            "its Bundle-ClassPath names " + library + ", which is not in the jar");
      }
    }
    if (listed.isEmpty() && !held.isEmpty()) {
      throw new UnusableException(
          "it holds " + held.get(0) + ", but its manifest has no Bundle-ClassPath that names it");
    }
  }

  private static String checksumOf(Path file) throws IOException {
    try (var in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return "%08x".formatted(in.getChecksum().getValue());
    }
  }

  private static Version versionOf(Attributes headers) throws UnusableException {
    String version = header(headers, Constants.BUNDLE_VERSION);
    try {
      return Version.parseVersion(version);
    } catch (IllegalArgumentException e) {
      throw new UnusableException(
          "its Bundle-Version, '" + version + "', must have the form 1.0.0", e);
    }
  }

  private static String header(Attributes headers, String name) {
    return Objects.requireNonNullElse(headers.getValue(name), "").strip();
  }
}
