package org.canorder.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.canorder.cli.output.Console;
import org.canorder.core.input.InputException;
import org.canorder.model.AtomicFile;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.tables.items.ItemTables;
import org.canorder.tables.write.TableWriter;

/** Guards the files that commands write. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Refuses, before any work, a file that cannot be written or is one of the inputs. */
  public static void check(Path output, List<Path> inputs) throws InputException {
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
  public static boolean isNamed(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  /** Refuses a name that stands for neither a model nor an item table. */
  public static void checkModelName(Path file) throws InputException {
    if (!isNamed(file, ModelFiles.EXTENSION) && !TableWriter.canWrite(file)) {
      throw new InputException(file + " names no format. End it in .inventory, .csv or .xlsx.");
    }
  }

  /** Saves a model in the form that the name asks for, and warns of what a table cannot hold. */
  public static void saveModel(Model model, Path file, Console console)
      throws InputException, IOException {
    if (TableWriter.canWrite(file)) {
      ItemTables.write(model, file);
      ItemTables.omissions(model).forEach(console::warn);
    } else {
      ModelFiles.save(model, file);
    }
  }
}
