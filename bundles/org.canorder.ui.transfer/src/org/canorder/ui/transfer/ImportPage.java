package org.canorder.ui.transfer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.report.DisplayTable;
import org.canorder.tables.ReadOptions;
import org.canorder.ui.Background;
import org.canorder.ui.TableView;
import org.canorder.ui.WorkspaceFiles;
import org.canorder.ui.wizard.ColumnPage;
import org.canorder.ui.wizard.DestinationFields;
import org.canorder.ui.wizard.FileField;
import org.canorder.ui.wizard.FindingsList;
import org.canorder.ui.wizard.OpenModel;
import org.canorder.ui.wizard.ReadOptionsFields;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The file, how it is read, what was found in it, and where that is to go. */
final class ImportPage extends ColumnPage {
  private static final int TYPING_MILLIS = 300;
  private static final int WIDTH = 860;
  private static final int TABLE_LINES = 11;
  private static final int FINDING_LINES = 5;

  private final String firstPath;
  private final Optional<OpenModel> open;
  private final Optional<IProject> near;
  private final Runnable reader = this::read;
  private Optional<Reading> reading = Optional.empty();
  private Background background;
  private FileField file;
  private ReadOptionsFields options;
  private TableView preview;
  private FindingsList findings;
  private Button despiteFaults;
  private DestinationFields destination;

  ImportPage(String firstPath, Optional<OpenModel> open, Optional<IProject> near) {
    super(
        "Import items from a table",
        "Choose a CSV file or an Excel workbook with a row for each item, under headers\nsuch as item, demand, holding_cost, item_order_cost, group_order_cost, lead_time_days and fill_rate.");
    this.firstPath = firstPath;
    this.open = open;
    this.near = near;
    setPageComplete(false);
  }

  @Override
  protected void fill(Composite body) {
    background = new Background(body);
    file = new FileField(body, "&Table:", this::readSoon);
    file.offerReadingAgain();
    options = new ReadOptionsFields(body, this::readSoon);
    preview = new TableView(body);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(WIDTH, convertHeightInCharsToPixels(TABLE_LINES))
        .applyTo(preview);
    findings = new FindingsList(body, convertHeightInCharsToPixels(FINDING_LINES));
    despiteFaults = new Button(body, SWT.CHECK);
    despiteFaults.setText(
        "Import in spite of the f&aults; cells that cannot be read count as empty");
    despiteFaults.setEnabled(false);
    despiteFaults.addListener(SWT.Selection, event -> validate());
    GridDataFactory.fillDefaults().applyTo(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
    destination = new DestinationFields(body, open.map(OpenModel::name), near, this::validate);
    file.set(firstPath);
  }

  /** The items, once the page is complete. */
  Model table() {
    return reading.orElseThrow().table();
  }

  DestinationFields destination() {
    return destination;
  }

  private void readSoon() {
    background.cancel();
    reading = Optional.empty();
    validate();
    preview.getDisplay().timerExec(TYPING_MILLIS, reader);
  }

  private void read() {
    if (preview.isDisposed()) {
      return;
    }
    preview.show(new DisplayTable(List.of()));
    findings.show(List.of());
    try {
      file.path().ifPresent(this::read);
    } catch (InputException e) {
      setErrorMessage(e.getMessage());
    }
  }

  private void read(Path path) {
    ReadOptions chosen = options.options(ReadOptionsFields::name);
    setMessage("Reading the table…");
    background.replace(
        "Reading " + path.getFileName(),
        monitor -> Reading.of(path, chosen, open.map(OpenModel::snapshot)),
        this::show,
        this::setErrorMessage);
  }

  private void show(Reading read) {
    reading = Optional.of(read);
    preview.show(read.shown());
    findings.show(read.findings().isEmpty() ? List.of("No faults or warnings.") : read.findings());
    despiteFaults.setSelection(false);
    despiteFaults.setEnabled(read.faults() > 0 && read.hasItems());
    if (read.hasItems()) {
      destination.suggestName(WorkspaceFiles.fileName(read.table().getName()));
    }
    validate();
  }

  private void validate() {
    Optional<String> fault = reading.flatMap(this::fault);
    setErrorMessage(fault.orElse(null));
    setMessage(reading.map(this::summary).orElse(null));
    setPageComplete(reading.isPresent() && fault.isEmpty());
  }

  private Optional<String> fault(Reading read) {
    if (!read.hasItems()) {
      return Optional.of("No items could be read. The reason is below.");
    }
    if (read.faults() > 0 && !despiteFaults.getSelection()) {
      return Optional.of(
          "The table has %s, listed below. Mend the file, or import it in spite of that and mend the model."
              .formatted(read.faults() == 1 ? "a fault" : read.faults() + " faults"));
    }
    return destination.fault();
  }

  private String summary(Reading read) {
    return destination.isOpenModel()
        ? read.effect() + "\nEmpty cells keep the model's values, and no item is removed."
        : read.size();
  }
}
