package org.canorder.ui.transfer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canorder.analysis.Recall;
import org.canorder.analysis.TableFile;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.report.DisplayTable;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.TableKind;
import org.canorder.ui.Background;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.mapping.FieldNames;
import org.canorder.ui.mapping.MappingPanel;
import org.canorder.ui.tables.TableView;
import org.canorder.ui.wizard.ColumnPage;
import org.canorder.ui.wizard.DestinationFields;
import org.canorder.ui.wizard.FileField;
import org.canorder.ui.wizard.OpenModel;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The file, how it is read, what was found in it, and where that is to go. */
final class ImportPage extends ColumnPage implements MappingPanel.Owner {
  private static final int TYPING_MILLIS = 300;
  private static final String ITEMS = "Items as they were read";

  private final String firstPath;
  private final Optional<OpenModel> open;
  private final Optional<IProject> near;
  private final Runnable opener = this::openFile;
  private Optional<Path> path = Optional.empty();
  private Optional<ImportedTable> imported = Optional.empty();
  private Background background;
  private FileField file;
  private MappingPanel panel;
  private TableView outcome;
  private Button despiteFaults;
  private DestinationFields destination;

  ImportPage(String firstPath, Optional<OpenModel> open, Optional<IProject> near) {
    super(
        "Import items from a table",
        "Choose a CSV file or an Excel workbook with a row for each item. A new model needs demand, costs,\nlead time and a target; for the open model, the item and one more column will do.");
    this.firstPath = firstPath;
    this.open = open;
    this.near = near;
    setPageComplete(false);
  }

  @Override
  protected void fill(Composite body) {
    background = new Background(body);
    file = new FileField(body, "&Table:", this::openSoon);
    file.offerReadingAgain();
    panel =
        new MappingPanel(
            body,
            TableKind.ITEMS,
            open.map(model -> Recall.itemsOf(model.snapshot())).orElse(Set.of()),
            this);
    outcome = panel.addTab(ITEMS);

    despiteFaults = new Button(body, SWT.CHECK);
    despiteFaults.setText(
        "Import in spite of the f&aults; cells that cannot be read count as empty");
    despiteFaults.setEnabled(false);
    despiteFaults.addListener(SWT.Selection, event -> validate());
    destination =
        new DestinationFields(body, open.map(OpenModel::name), near, this::destinationChanged);
    file.set(firstPath);
  }

  /** The model to be, once the page is complete. */
  Model model() {
    return imported.orElseThrow().result().model();
  }

  DestinationFields destination() {
    return destination;
  }

  @Override
  public void changed() {
    background.cancel();
    imported = Optional.empty();
    outcome.show(new DisplayTable(List.of()));
    validate();
  }

  @Override
  public void previewed(boolean usable) {
    changed();
    var table = new TableFile(path.orElseThrow(), panel.options());
    Optional<Model> target =
        open.filter(model -> destination.isOpenModel()).map(OpenModel::snapshot);
    setMessage("Reading the table…");
    background.replace(
        "Reading " + table.file().getFileName(),
        monitor -> ImportedTable.of(table, target),
        this::show,
        this::setErrorMessage);
  }

  private void openSoon() {
    changed();
    outcome.getDisplay().timerExec(TYPING_MILLIS, opener);
  }

  private void openFile() {
    if (outcome.isDisposed()) {
      return;
    }
    try {
      Optional<Path> typed = file.path();
      if (typed.equals(path) && panel.hasFile()) {
        panel.previewSoon();
        return;
      }
      path = typed;
      panel.clear();
      typed
          .map(named -> new TableFile(named, ReadOptions.detecting(FieldNames.ON_PAGE)))
          .ifPresent(
              plain ->
                  panel.open(
                      monitor ->
                          open.isPresent()
                              ? Recall.table(open.get().snapshot(), TableKind.ITEMS, plain).value()
                              : plain));
    } catch (InputException e) {
      setErrorMessage(e.getMessage());
    }
  }

  private void destinationChanged() {
    if (panel.hasFile()
        && imported
            .map(read -> read.result().merge().isPresent() != destination.isOpenModel())
            .orElse(true)) {
      panel.previewSoon();
    } else {
      validate();
    }
  }

  private void show(ImportedTable read) {
    imported = Optional.of(read);
    outcome.show(read.shown());
    panel.say(read.findings().isEmpty() ? List.of("No faults or warnings.") : read.findings());
    despiteFaults.setSelection(false);
    despiteFaults.setEnabled(read.faults() > 0 && read.result().hasItems());
    if (read.result().hasItems()) {
      panel.turnTo(outcome, read.result().merge().isPresent() ? "Changes to the model" : ITEMS);
      destination.suggestName(WorkspaceFiles.fileName(read.result().table().getName()));
    }
    validate();
  }

  private void validate() {
    Optional<String> fault = imported.flatMap(this::fault);
    setErrorMessage(fault.orElse(null));
    setMessage(imported.map(ImportedTable::summary).orElse(null));
    setPageComplete(imported.isPresent() && fault.isEmpty());
  }

  private Optional<String> fault(ImportedTable read) {
    if (!read.result().hasItems()) {
      return Optional.of("No items could be read. The reason is below.");
    }
    if (read.faults() > 0 && !despiteFaults.getSelection()) {
      return Optional.of(
          "The table has %s, listed below. Mend the file, or import it in spite of that and mend the model.%s"
              .formatted(
                  read.faults() == 1 ? "a fault" : read.faults() + " faults",
                  open.isPresent() && !destination.isOpenModel()
                      ? "\nIf it only changes some cells of the open model, choose that below."
                      : ""));
    }
    return destination.fault();
  }
}
