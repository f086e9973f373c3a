package org.canorder.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** The product's folder, which is never written to, and the places that are. */
final class Folders {
  private static final String SCRATCH = "scratch-";
  private static final Duration ABANDONED_AFTER = Duration.ofDays(14);

  private Folders() {}

  static Path home() {
    return Path.of(System.getProperty("canorder.home"));
  }

  /** This product's cache, unless the start script names none or it cannot be written. */
  static Optional<Path> cache() {
    String name = System.getProperty("canorder.cache", "");
    try {
      return name.isEmpty()
          ? Optional.empty()
          : Optional.of(Files.createDirectories(Path.of(name))).filter(Files::isWritable);
    } catch (IOException e) {
      // A cache is only missed as speed.
      return Optional.empty();
    }
  }

  /** An empty folder for this process alone, within the cache if there is one. */
  static Path scratch() throws IOException {
    Optional<Path> cache = cache();
    if (cache.isEmpty()) {
      return Files.createTempDirectory("canorder");
    }
    deleteAbandoned(cache.get());
    // Named for the process, as a random name would cost the start a secure generator.
    return Files.createDirectory(
        cache.get().resolve(SCRATCH + ProcessHandle.current().pid() + "-" + System.nanoTime()));
  }

  /** The first of these signs that a path has. */
  static Optional<String> signIn(Path path, String signs) {
    return Stream.of(signs.split("")).filter(path.toString()::contains).findFirst();
  }

  static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }

  /** Deletes what it can: Windows keeps a file that is still open. */
  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  /** A process that is killed leaves its scratch folder behind. */
  private static void deleteAbandoned(Path cache) throws IOException {
    long longAgo = System.currentTimeMillis() - ABANDONED_AFTER.toMillis();
    try (Stream<Path> files = Files.list(cache)) {
      for (Path file : files.toList()) {
        long changed = file.toFile().lastModified();
        if (file.getFileName().toString().startsWith(SCRATCH) && changed > 0 && changed < longAgo) {
          delete(file);
        }
      }
    }
  }
}
