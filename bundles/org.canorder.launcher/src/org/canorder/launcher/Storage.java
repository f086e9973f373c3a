package org.canorder.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/**
 * A folder of the cache in which the framework finds the headless bundles installed and resolved.
 */
final class Storage {
  private Storage() {}

  /** The folder, made first if need be. It appears whole or not at all, and never changes. */
  static Path in(Path cache) throws IOException, BundleException, InterruptedException {
    Path folder = cache.resolve("storage");
    if (Files.isDirectory(folder)) {
      return folder;
    }
    Path draft = Folders.scratch();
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
      Folders.delete(draft);
    }
    return folder;
  }
}
