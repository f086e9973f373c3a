package org.canorder.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.canorder.core.input.InputException;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.report.run.ResultTable;
import org.canorder.tables.write.TableWriter;

/** Saves a run under a name that the user gave: as a run file, or as a table of its results. */
public final class RunOutput {
  private RunOutput() {}

  /**
   * Gives the file that was written, which is another if a stopped run would replace a complete
   * one.
   */
  public static Path save(StoredRun stored, Path named) throws InputException, IOException {
    Path file = stored.run().stoppedEarly() && mayBeComplete(named) ? beside(named) : named;
    if (TableWriter.canWrite(file)) {
      TableWriter.write(ResultTable.of(stored.run()), file);
    } else {
      RunFiles.save(stored, file);
    }
    return file;
  }

  /** A table does not say whether its run was stopped. */
  private static boolean mayBeComplete(Path file) throws IOException {
    try {
      return Files.exists(file)
          && Files.size(file) > 0
          && (TableWriter.canWrite(file) || !RunFiles.load(file).run().stoppedEarly());
    } catch (InputException unknown) {
      return true;
    }
  }

  private static Path beside(Path named) throws IOException {
    String name = String.valueOf(named.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    Path file;
    int number = 0;
    do {
      number++;
      file =
          named.resolveSibling(
              name.substring(0, dot)
                  + ".stopped"
                  + (number > 1 ? "-" + number : "")
                  + name.substring(dot));
    } while (mayBeComplete(file));
    return file;
  }
}
