package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.canorder.model.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  private static final AtomicFile.Content NEW = out -> out.write(Samples.utf8("new"));

  @TempDir Path folder;

  @Test
  void whatAKilledSaveLeftIsRemovedButNotWhatALiveOneIsWriting() throws IOException {
    Path abandoned = Files.createFile(folder.resolve(".canorder-999999999-ab.tmp"));
    Path foreign = Files.createFile(folder.resolve(".canorder-notes.tmp"));
    AtomicFile.write(
        folder.resolve("outer"),
        out -> {
          AtomicFile.write(folder.resolve("inner"), inner -> inner.write(1));
          out.write(2);
        });
    assertEquals(
        List.of(false, true, true),
        Stream.of(abandoned, foreign, folder.resolve("outer")).map(Files::exists).toList());
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    assertFails(
        "Disk full",
        file,
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("Disk full");
        });
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndPermissionsAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
    AtomicFile.write(link, NEW);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aPlaceThatTakesNoFileIsNamed() {
    assertFails("It is a folder", folder, NEW);
    assertFails("There is no folder", folder.resolve("missing/out"), NEW);
  }

  private static void assertFails(String cause, Path file, AtomicFile.Content content) {
    String message =
        assertThrows(IOException.class, () -> AtomicFile.write(file, content)).getMessage();
    assertTrue(message.startsWith(file.toString()) && message.contains(cause), message);
  }
}
