package org.canorder.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.model.AtomicFile;

/** The user's own folder of plug-ins, which every copy of Canorder reads. */
public final class PluginFolder {
  private PluginFolder() {}

  /** The folder, which need not exist. */
  public static Path path() {
    return variable("CANORDER_PLUGINS")
        .orElseGet(() -> dataFolder().resolve("plugins"))
        .toAbsolutePath();
  }

  /** Its jars, by name. */
  static List<Path> jars() throws IOException {
    if (!Files.isDirectory(path())) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(path())) {
      return files.filter(PluginFolder::isJar).sorted().toList();
    } catch (IOException e) {
      throw new IOException(
          "The plug-in folder " + path() + " cannot be read. Check that you may open it.", e);
    }
  }

  /** Copies a jar in, whole or not at all, and gives the copy. */
  static Path add(PluginJar jar) throws IOException {
    Path copy = path().resolve(jar.id() + ".jar");
    try {
      Files.createDirectories(path());
    } catch (IOException e) {
      throw new IOException(
          "The plug-in folder "
              + path()
              + " cannot be made. Set CANORDER_PLUGINS to a folder that you can write to.",
          e);
    }
    AtomicFile.write(copy, out -> Files.copy(jar.file(), out));
    return copy;
  }

  static void delete(Path jar) throws IOException {
    try {
      Files.deleteIfExists(jar);
    } catch (IOException e) {
      throw new IOException(jar + " cannot be deleted. Check that you may write to its folder.", e);
    }
  }

  /** Hidden files are passed over, as macOS leaves a "._" twin of each file on some disks. */
  private static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".") && Files.isRegularFile(file);
  }

  private static Path dataFolder() {
    String system = System.getProperty("os.name");
    Path home = variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
    if (system.startsWith("Windows")) {
      return variable("APPDATA").orElse(home).resolve("Canorder");
    }
    if (system.startsWith("Mac")) {
      return home.resolve("Library/Application Support/Canorder");
    }
    return variable("XDG_DATA_HOME").orElse(home.resolve(".local/share")).resolve("canorder");
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty()).map(Path::of);
  }
}
