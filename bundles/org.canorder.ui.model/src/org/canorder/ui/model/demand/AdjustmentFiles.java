package org.canorder.ui.model.demand;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.canorder.analysis.AdjustmentTransfer;
import org.canorder.analysis.Recall;
import org.canorder.analysis.TableFile;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.TableKind;
import org.canorder.ui.Background;
import org.canorder.ui.Messages;
import org.canorder.ui.files.FileDialogs;
import org.canorder.ui.files.SavedFiles;
import org.canorder.ui.mapping.FieldNames;
import org.canorder.ui.mapping.MappingDialog;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.model.editing.ModelState;
import org.canorder.ui.tables.TableExport;
import org.eclipse.swt.widgets.Control;

/**
 * Reads and writes the adjustments of a whole model as a table.
 *
 * @param owner to whose window the dialogs belong
 * @param edited which an import changes in one step
 */
record AdjustmentFiles(Control owner, EditedModel edited) {
  private static final String IMPORT = "Import Adjustments";
  private static final String EXPORT = "Export Adjustments";

  void askToImport() {
    FileDialogs.askForTable(owner.getShell(), IMPORT).ifPresent(this::askForColumns);
  }

  void askToExport() {
    ModelState state = edited.state();
    TableExport.ask(owner.getShell(), EXPORT, "adjustments")
        .ifPresent(
            file ->
                SavedFiles.write(
                    owner.getShell(),
                    EXPORT,
                    monitor -> {
                      AdjustmentTransfer.write(state.toModel(), file);
                      return file;
                    }));
  }

  private void askForColumns(Path file) {
    ModelState state = edited.state();
    var plain = new TableFile(file, ReadOptions.detecting(FieldNames.ON_PAGE));
    new MappingDialog(
            owner.getShell(),
            IMPORT,
            TableKind.ADJUSTMENTS,
            Recall.itemsOf(edited.model()),
            monitor -> Recall.table(state.toModel(), TableKind.ADJUSTMENTS, plain).value())
        .ask()
        .ifPresent(options -> read(new TableFile(file, options.withNames(FieldNames.ON_PAGE))));
  }

  private void read(TableFile table) {
    ModelState state = edited.state();
    Object version = edited.version();
    UnaryOperator<String> shortened = text -> FieldNames.withoutFolder(text, table.file());
    Background.run(
        owner,
        IMPORT,
        monitor -> AdjustmentTransfer.read(state.toModel(), table, FieldNames.locale()),
        read -> {
          if (!version.equals(edited.version())) {
            // Taking the copy would lose what was typed meanwhile.
            read(table);
            return;
          }
          edited.replace(IMPORT, read.value());
          Messages.tell(
              owner.getShell(),
              IMPORT,
              shortened.apply(
                  Messages.firstOf(
                      Stream.concat(read.notes().stream(), read.warnings().stream()).toList())));
        },
        faults ->
            Messages.error(
                owner.getShell(),
                IMPORT,
                "Nothing was imported.\n\n"
                    + Messages.firstOf(shortened.apply(faults).lines().toList())));
  }
}
