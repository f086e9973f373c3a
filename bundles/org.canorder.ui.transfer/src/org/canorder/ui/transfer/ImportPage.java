package org.canorder.ui.transfer;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.canorder.model.inventory.Model;
import org.canorder.report.DisplayTable;
import org.canorder.tables.ReadOptions;
import org.canorder.ui.Background;
import org.canorder.ui.TableView;
import org.canorder.ui.WorkspaceFiles;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The file, how it is read, what was found in it, and where that is to go. */
final class ImportPage extends WizardPage {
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
  private Text file;
  private ReadOptionsFields options;
  private TableView preview;
  private FindingsList findings;
  private Button despiteFaults;
  private DestinationFields destination;

  ImportPage(String firstPath, Optional<OpenModel> open, Optional<IProject> near) {
    super("import");
    this.firstPath = firstPath;
    this.open = open;
    this.near = near;
    setTitle("Import items from a table");
    setDescription(
        "Choose a CSV file or an Excel workbook with a row for each item, under headers\nsuch as item, demand, holding_cost, item_order_cost, group_order_cost, lead_time_days and fill_rate.");
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    initializeDialogUnits(parent);
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 8).applyTo(body);
    background = new Background(body);
    createFileRow(body);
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
    setControl(body);
    file.setText(firstPath);
  }

  /** The items, once the page is complete. */
  Model table() {
    return reading.orElseThrow().table();
  }

  DestinationFields destination() {
    return destination;
  }

  private void createFileRow(Composite body) {
    Composite row = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    new Label(row, SWT.NONE).setText("&Table:");
    file = new Text(row, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(file);
    file.addModifyListener(event -> readSoon());
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("B&rowse…");
    setButtonLayoutData(browse);
    browse.addListener(SWT.Selection, event -> browse());
    Button again = new Button(row, SWT.PUSH);
    again.setText("Read A&gain");
    again.setToolTipText("After you have mended the file");
    setButtonLayoutData(again);
    again.addListener(SWT.Selection, event -> readSoon());
  }

  private void browse() {
    var dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setText(getWizard().getWindowTitle());
    dialog.setFilterNames("Tables (CSV, Excel)", "All files");
    dialog.setFilterExtensions("*.csv;*.CSV;*.tsv;*.txt;*.xlsx;*.XLSX", "*");
    Optional.ofNullable(dialog.open()).ifPresent(file::setText);
  }

  private void readSoon() {
    background.cancel();
    reading = Optional.empty();
    validate();
    file.getDisplay().timerExec(TYPING_MILLIS, reader);
  }

  private void read() {
    if (file.isDisposed()) {
      return;
    }
    preview.show(new DisplayTable(List.of()));
    findings.show(List.of());
    // Windows puts quotation marks round a copied path.
    String typed = file.getText().strip().replaceAll("^\"(.*)\"$", "$1");
    if (typed.isEmpty()) {
      return;
    }
    try {
      Path path = Path.of(typed).toAbsolutePath();
      ReadOptions chosen = options.options();
      setMessage("Reading the table…");
      background.replace(
          "Reading " + path.getFileName(),
          monitor -> Reading.of(path, chosen, open.map(OpenModel::snapshot)),
          this::show,
          this::setErrorMessage);
    } catch (InvalidPathException e) {
      setErrorMessage("That is not the name of a file: " + e.getReason() + ".");
    }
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
