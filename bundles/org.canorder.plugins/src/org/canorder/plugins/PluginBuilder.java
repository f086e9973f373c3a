package org.canorder.plugins;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.model.AtomicFile;
import org.osgi.framework.Constants;

/** Compiles and packs a plug-in's folder, so that its author needs no build tool. */
public final class PluginBuilder {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";
  private static final String DECLARATIONS = "plugin.xml";

  private PluginBuilder() {}

  /**
   * Builds the jar, which is named for the folder and lies beside it. It holds the classes and
   * other files of {@code src}, and the jars of {@code lib}.
   *
   * @param compilerOutput gets the compiler's errors, and any warnings
   */
  public static Path build(Path folder, PrintWriter compilerOutput)
      throws InputException, IOException {
    for (String part : List.of(MANIFEST, DECLARATIONS, "src")) {
      if (!Files.exists(folder.resolve(part))) {
        throw new InputException(
            "There is no "
                + folder.resolve(part)
                + ". A plug-in's folder is laid out as examples/silver-strategy is.");
      }
    }
    List<Path> sources = filesIn(folder.resolve("src"), ".java");
    List<Path> libraries = filesIn(folder.resolve("lib"), ".jar");
    Manifest manifest = manifestOf(folder, libraries);
    List<String> declared = declaredClasses(folder.resolve(DECLARATIONS));
    Path whole = folder.toAbsolutePath().normalize();
    Path jar = whole.resolveSibling(whole.getFileName() + ".jar");
    // A new folder, as a class whose source is gone must not stay in the jar.
    Path classes = Files.createTempDirectory("canorder");
    try {
      compile(folder, sources, libraries, classes, compilerOutput);
      for (String name : OfferedClasses.in(classes, classNames(classes), libraries)) {
        if (!declared.contains(name)) {
          compilerOutput.printf(
              "Warning: %s will not be offered, as %s names only %s. To use it, write class=\"%1$s\" there.%n",
              name, folder.resolve(DECLARATIONS), String.join(", ", declared));
        }
      }
      Map<String, Path> entries = new TreeMap<>(Map.of(DECLARATIONS, folder.resolve(DECLARATIONS)));
      libraries.forEach(file -> entries.put(entryName(folder, file), file));
      for (Path root : List.of(folder.resolve("src"), classes)) {
        filesIn(root, "").stream()
            .filter(file -> !sources.contains(file))
            .forEach(file -> entries.put(entryName(root, file), file));
      }
      pack(jar, manifest, entries);
    } finally {
      try (Stream<Path> files = Files.walk(classes)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    return jar;
  }

  private static List<String> declaredClasses(Path file) throws InputException, IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return PluginXml.read(in).stream().map(PluginXml.Declared::className).toList();
    } catch (UnusableException e) {
      throw new InputException(file.getParent() + " was not built: " + e.getMessage() + ".", e);
    }
  }

  private static Manifest manifestOf(Path folder, List<Path> libraries) throws InputException {
    Path file = folder.resolve(MANIFEST);
    Manifest manifest;
    try {
      // Java drops a last line that has no line end, and takes a byte order mark for a letter.
      String text =
          Files.readString(file).replace("\uFEFF", "").replaceAll("(?m)^\\s*\\R", "") + "\n";
      manifest = new Manifest(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new InputException(
          file
              + " cannot be read: "
              + e.getMessage()
              + ". Each line is a name, a colon, a space and a value, in UTF-8.",
          e);
    }
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    if (!libraries.isEmpty()) {
      String path =
          libraries.stream()
              .map(jar -> entryName(folder, jar))
              .collect(Collectors.joining(",", ".,", ""));
      manifest.getMainAttributes().putValue(Constants.BUNDLE_CLASSPATH, path);
    }
    return manifest;
  }

  private static void compile(
      Path folder, List<Path> sources, List<Path> libraries, Path classes, PrintWriter output)
      throws InputException {
    ToolProvider javac =
        ToolProvider.findFirst("javac")
            .orElseThrow(
                () ->
                    new InputException(
                        "Building needs a JDK, and this Java has no compiler. Install one (Eclipse Temurin; on Debian or Ubuntu, the package default-jdk), or set JAVA_HOME to it."));
    if (sources.isEmpty()) {
      throw new InputException("There is no Java file in " + folder.resolve("src") + ".");
    }
    String classpath =
        Stream.concat(ApiJars.paths().stream(), libraries.stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    Stream<String> options =
        Stream.of(
            "--release",
            "17",
            "-g",
            "-proc:none",
            "-encoding",
            "UTF-8",
            "-cp",
            classpath,
            "-d",
            classes.toString());
    String[] arguments =
        Stream.concat(options, sources.stream().map(file -> file.toAbsolutePath().toString()))
            .toArray(String[]::new);
    if (javac.run(output, output, arguments) != 0) {
      throw new InputException(folder + " does not compile. Mend the errors above.");
    }
  }

  private static void pack(Path jar, Manifest manifest, Map<String, Path> entries)
      throws IOException {
    AtomicFile.write(
        jar,
        file -> {
          try (var out = new JarOutputStream(file, manifest)) {
            for (Map.Entry<String, Path> entry : entries.entrySet()) {
              out.putNextEntry(new JarEntry(entry.getKey()));
              Files.copy(entry.getValue(), out);
            }
          }
        });
  }

  private static List<Path> filesIn(Path folder, String ending) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
          .sorted()
          .toList();
    }
  }

  private static List<String> classNames(Path classes) throws IOException {
    return filesIn(classes, ".class").stream()
        .map(file -> entryName(classes, file).replaceFirst("\\.class$", "").replace('/', '.'))
        .toList();
  }

  private static String entryName(Path root, Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }
}
