package org.canorder.ui.runs.dialogs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.canorder.analysis.Recall;
import org.canorder.analysis.TableFile;
import org.canorder.core.input.InputException;
import org.canorder.tables.Loaded;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.TableKind;
import org.canorder.ui.Messages;
import org.canorder.ui.files.PathField;
import org.canorder.ui.mapping.FieldNames;
import org.canorder.ui.mapping.MappingDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/**
 * The name of a table that goes with a model, and the choice of its columns. It takes four cells of
 * a grid.
 */
final class TableField {
  private final RunnableModel runnable;
  private final TableKind kind;
  private final PathField name;
  private final Button columns;
  private Optional<TableFile> mapped = Optional.empty();

  TableField(
      Composite grid, String label, TableKind kind, RunnableModel runnable, Runnable onChange) {
    this.kind = kind;
    this.runnable = runnable;
    name = new PathField(grid, label, SWT.OPEN);
    columns = new Button(grid, SWT.PUSH);
    columns.setText(FieldNames.BUTTON);
    columns.setToolTipText("See and choose the role of each column");
    columns.setEnabled(false);
    columns.addListener(SWT.Selection, event -> askForColumns());
    name.onEdit(
        () -> {
          mapped = Optional.empty();
          columns.setEnabled(!name.text().isEmpty());
          onChange.run();
        });
  }

  void setText(String text) {
    name.setText(text);
  }

  void setHint(String hint) {
    name.setHint(hint);
  }

  /** Absent if the field is empty. */
  Optional<Path> file() throws InputException {
    return name.text().isEmpty()
        ? Optional.empty()
        : Optional.of(DialogFields.existing(name, runnable).get(0));
  }

  /** The columns, if the analyst has chosen them here. */
  Optional<TableFile> mapped() {
    return mapped;
  }

  /**
   * A file with the choices made here, or else the model's. Call this on the UI thread, and the
   * task off it.
   */
  Reading choices(Path file) {
    Optional<TableFile> chosen = mapped;
    return () ->
        chosen.isPresent()
            ? new Loaded<>(chosen.get(), List.of())
            : Recall.table(
                runnable.model(),
                kind,
                new TableFile(file, ReadOptions.detecting(FieldNames.BEHIND_BUTTON)));
  }

  private void askForColumns() {
    try {
      Path file = file().orElseThrow();
      Reading reading = choices(file);
      new MappingDialog(
              columns.getShell(),
              "Columns of " + file.getFileName(),
              kind,
              Recall.itemsOf(runnable.model()),
              monitor -> reading.find().value())
          .ask()
          .ifPresent(options -> mapped = Optional.of(new TableFile(file, options)));
    } catch (InputException e) {
      Messages.error(columns.getShell(), "Columns", e.getMessage());
    }
  }

  /** Finds how a file is read, which takes a look into it. */
  @FunctionalInterface
  interface Reading {
    Loaded<TableFile> find() throws InputException;
  }
}
