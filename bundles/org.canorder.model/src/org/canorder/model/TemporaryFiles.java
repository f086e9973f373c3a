package org.canorder.model;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files that a save writes before it renames them. Their names hold the process id, and they
 * are locked for the sake of other machines, so that those of killed saves can be told apart.
 */
public final class TemporaryFiles {
  private static final Pattern NAME = Pattern.compile("\\.canorder-(\\d{1,18})-[0-9a-f]+\\.tmp");

  private TemporaryFiles() {}

  /** A new name in a folder. */
  public static Path in(Path folder) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return folder.resolve(".canorder-" + ProcessHandle.current().pid() + "-" + unique + ".tmp");
  }

  /** For try-with-resources: null if another process has the lock, or the disk has no locks. */
  static FileLock lock(FileChannel channel) {
    try {
      return channel.tryLock();
    } catch (IOException e) {
      return null;
    }
  }

  /** Deletes those that no save is working on, and tells whether the folder could be searched. */
  public static boolean removeAbandoned(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".canorder-*.tmp")) {
      files.forEach(TemporaryFiles::removeIfAbandoned);
      return true;
    } catch (IOException | DirectoryIteratorException e) {
      return false;
    }
  }

  private static boolean removeIfAbandoned(Path file) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    if (!name.matches()
        || !Files.isRegularFile(file)
        || ProcessHandle.of(Long.parseLong(name.group(1))).isPresent()) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
        FileLock lock = lock(channel)) {
      return lock != null && Files.deleteIfExists(file);
    } catch (IOException e) {
      // It is another user's, or another save has just removed it.
      return false;
    }
  }
}
