package org.canorder.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/** A folder in which the framework finds the headless bundles installed and resolved. */
public final class Storage {
  private Storage() {}

  /** Takes the folder to make, which appears whole or not at all. */
  public static void main(String[] args) throws IOException, BundleException, InterruptedException {
    Path folder = Path.of(args[0]);
    Path draft = Files.createTempDirectory(folder.getParent(), "draft");
    try {
      Framework framework = Frameworks.create(draft);
      framework.stop();
      framework.waitForStop(0);
      Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // If another process was quicker, its folder serves as well.
      if (!Files.isDirectory(folder)) {
        throw e;
      }
    } finally {
      delete(draft);
    }
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
