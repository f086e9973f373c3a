package org.canorder.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.canorder.tables.OutputTable;
import org.canorder.tables.TableWriter;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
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
                Background.run(
                    shell,
                    title,
                    monitor -> {
                      TableWriter.write(table.run(monitor), file);
                      return file;
                    },
                    written -> {}));
  }

  /** Asks for a workbook or a CSV file to write, suggesting a name. */
  public static Optional<Path> ask(Shell shell, String title, String name) {
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterNames("Excel workbook (*.xlsx)", "CSV file (*.csv)");
    dialog.setFilterExtensions("*.xlsx", "*.csv");
    dialog.setFileName(name);
    // The dialog cannot ask before replacing a file whose extension is only added here.
    return Optional.ofNullable(dialog.open())
        .map(
            typed ->
                TableWriter.canWrite(Path.of(typed))
                    ? Path.of(typed)
                    : Path.of(typed + (dialog.getFilterIndex() == 1 ? ".csv" : ".xlsx")))
        .filter(
            file ->
                !Files.exists(file)
                    || MessageDialog.openQuestion(shell, title, file + " exists. Replace it?"));
  }
}
