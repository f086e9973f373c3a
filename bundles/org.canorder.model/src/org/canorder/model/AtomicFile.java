package org.canorder.model;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Writes a file so that, whatever happens, it holds either the old content or all of the new. */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;

  /** Produces the content of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything. The stream may be closed or left open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Writes a temporary file beside the target, forces it to disk and renames it. An existing file
   * keeps its permissions, and a symbolic link keeps pointing to it. What killed saves have left in
   * the folder is removed.
   *
   * @throws IOException with a message for the user that names the file and the cause
   */
  public static void write(Path file, Content content) throws IOException {
    checkWritable(file);
    try {
      replace(followLinks(file), content);
    } catch (IOException e) {
      throw new IOException(cannotWrite(file, reason(e)), e);
    }
  }

  /**
   * Fails as {@link #write} would for a place that cannot be written, so that a command can say so
   * before its long work.
   */
  public static void checkWritable(Path file) throws IOException {
    Path target = followLinks(file);
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      String what = Files.isDirectory(target) ? "a folder" : "not an ordinary file";
      throw new IOException(cannotWrite(file, "It is " + what + ". Name a file."));
    }
    Path folder = target.getParent();
    if (!Files.isDirectory(folder)) {
      throw new IOException(
          cannotWrite(file, "There is no folder " + folder + ". Create it, or choose another."));
    }
    if (!Files.isWritable(folder) || Files.exists(target) && !Files.isWritable(target)) {
      throw new IOException(
          cannotWrite(
              file, "It or its folder is read-only. Allow writing, or choose another place."));
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    TemporaryFiles.removeAbandoned(target.getParent());
    // Not Files.createTempFile, which would leave a new file readable by its owner alone.
    Path temporary = TemporaryFiles.in(target.getParent());
    try (FileChannel channel =
            FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        OutputStream stream = Channels.newOutputStream(channel);
        FileLock ignored = TemporaryFiles.lock(channel)) {
      copyPermissions(target, temporary);
      try (OutputStream out = leavingOpen(stream)) {
        content.writeTo(out);
      }
      channel.force(true);
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static OutputStream leavingOpen(OutputStream stream) {
    return new BufferedOutputStream(stream) {
      @Override
      public void close() throws IOException {
        flush();
      }
    };
  }

  /** Unlike {@link Path#toRealPath}, this follows a link to a file that does not exist yet. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException(cannotWrite(file, "Its links form a loop. Choose another name."));
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (old != null && Files.exists(from)) {
      Files.setPosixFilePermissions(to, old.readAttributes().permissions());
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "Access was denied. Close it in other programs, or choose another place.";
    }
    if (failure instanceof NoSuchFileException) {
      return "Its folder is gone or takes no files. Choose another place.";
    }
    String cause =
        failure instanceof FileSystemException system && system.getReason() != null
            ? system.getReason()
            : failure.getMessage();
    return "Nothing was changed. The cause: " + cause;
  }

  private static String cannotWrite(Path file, String reason) {
    return file + ": The file cannot be written. " + reason;
  }
}
