package org.canorder.ui.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.canorder.tables.write.OutputTable;
import org.canorder.tables.write.TableWriter;
import org.canorder.ui.Background;
import org.canorder.ui.files.SaveDialog;
import org.canorder.ui.files.SavedFiles;
import org.eclipse.swt.widgets.Shell;

/** Saves a table as a workbook or a CSV file of the user's choice. */
public final class TableExport {
  private TableExport() {}

  /** Asks for the file, suggesting a name, and then makes and writes the table in a job. */
  public static void run(
      Shell shell, String title, String name, Background.Task<OutputTable> table) {
    ask(shell, title, name)
        .ifPresent(
            file ->
                SavedFiles.write(
                    shell,
                    title,
                    monitor -> {
                      TableWriter.write(table.run(monitor), file);
                      return file;
                    }));
  }

  /** Asks for a workbook or a CSV file to write, suggesting a name. */
  public static Optional<Path> ask(Shell shell, String title, String name) {
    return SaveDialog.ask(
        shell,
        title,
        name,
        List.of(
            new SaveDialog.Kind("Excel workbook", "xlsx"), new SaveDialog.Kind("CSV file", "csv")));
  }
}
