package org.canorder.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.canorder.core.input.InputException;
import org.canorder.model.AtomicFile;

/** Guards the files that commands write. */
final class OutputFiles {
  private OutputFiles() {}

  /** Refuses, before any work, a file that cannot be written or is one of the inputs. */
  static void check(Path output, List<Path> inputs) throws InputException {
    try {
      for (Path input : inputs) {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
          throw new InputException(
              output + " is an input of this command, and would be lost. Choose another name.");
        }
      }
      AtomicFile.checkWritable(output);
    } catch (IOException e) {
      throw new InputException(e.getMessage(), e);
    }
  }

  /** Whether a file's name ends in a dot and this extension, in any case. */
  static boolean isNamed(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }
}
