package org.canorder.ui.history;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.model.inventory.Model;
import org.canorder.report.DisplayTable;
import org.canorder.ui.Background;
import org.canorder.ui.mapping.CleaningFields;
import org.canorder.ui.mapping.FieldNames;
import org.canorder.ui.mapping.FindingsList;
import org.canorder.ui.tables.TableView;
import org.canorder.ui.wizard.ColumnPage;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** What became of every line, the items with their flags, and the choices that change them. */
final class SummaryPage extends ColumnPage {
  private static final int TYPING_MILLIS = 400;
  private static final int FINDING_LINES = 6;

  private final Runnable fitter = this::fitNow;
  private Optional<Fitting> fitting = Optional.empty();
  private Optional<Model> model = Optional.empty();
  private Background background;
  private Label headline;
  private TableView account;
  private CleaningFields cleaning;
  private Cleaning recalled = Cleaning.STANDARD;
  private Text from;
  private Text until;
  private FindingsList findings;
  private TableView items;

  SummaryPage() {
    super(
        "What became of every line",
        "A flag changes nothing by itself. Look at the flagged items, and choose what to leave out.");
    setPageComplete(false);
  }

  @Override
  protected void fill(Composite body) {
    background = new Background(body);
    headline = new Label(body, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(headline);
    Composite row = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    account = new TableView(row);
    cleaning = new CleaningFields(row, 2, this::fitSoon);
    from = cleaning.addField("Fro&m:", 1, "The first day to use");
    until = cleaning.addField("&Until:", 1, "The last day to use");
    CTabFolder tabs = new CTabFolder(body, SWT.FLAT);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(1, convertHeightInCharsToPixels(FINDING_LINES))
        .applyTo(tabs);
    findings = new FindingsList(tabs, convertHeightInCharsToPixels(FINDING_LINES));
    items = new TableView(tabs);
    addTab(tabs, "To look at", findings.control());
    addTab(tabs, "Items and their flags", items);
    tabs.setSelection(0);
  }

  /** Starts on what the pages before have gathered. */
  void fit(Fitting next, Cleaning saved) {
    fitting = Optional.of(next);
    if (!saved.equals(recalled)) {
      recalled = saved;
      cleaning.set(saved);
    }
    from.setMessage(next.source().first().toString());
    until.setMessage(next.source().last().toString());
    headline.setText("");
    account.show(new DisplayTable(List.of()));
    items.show(new DisplayTable(List.of()));
    findings.show(List.of());
    forget();
    fitNow();
  }

  /** The model that is summed up, once the page is complete. */
  Model model() {
    return model.orElseThrow();
  }

  private void forget() {
    background.cancel();
    model = Optional.empty();
    setPageComplete(false);
    setErrorMessage(null);
    setMessage("Cleaning and fitting…");
  }

  private void fitSoon() {
    forget();
    items.getDisplay().timerExec(TYPING_MILLIS, fitter);
  }

  private void fitNow() {
    if (items.isDisposed()) {
      return;
    }
    Fitting work = fitting.orElseThrow();
    try {
      Cleaning chosen = cleaning.read(day(from), day(until));
      background.replace(
          "Fitting demand",
          monitor -> work.fit(chosen, monitor),
          this::show,
          message -> setErrorMessage(FieldNames.withoutFolder(message, work.source().file())));
    } catch (InputException e) {
      setErrorMessage(e.getMessage());
    }
  }

  private void show(Fitting.Result result) {
    model = Optional.of(result.model());
    headline.setText(LegacyActionTools.escapeMnemonics(result.headline()));
    account.show(result.account());
    findings.show(result.findings().isEmpty() ? List.of("Nothing is flagged.") : result.findings());
    items.show(result.items());
    headline.getParent().layout(true, true);
    // Its sentences are longer than a column is usually allowed to be.
    Table lines = account.table();
    lines
        .getColumn(0)
        .setWidth(
            lines.getClientArea().width
                - lines.getColumn(1).getWidth()
                - convertWidthInCharsToPixels(2));
    if (result.runnable()) {
      setMessage(null);
    } else {
      setMessage(
          "The model cannot be run yet, as the top of the list below says.\nSettle that now, or finish and type what is missing into the model.",
          WARNING);
    }
    setPageComplete(true);
  }

  private static Optional<LocalDate> day(Text field) throws InputException {
    String typed = field.getText().strip();
    try {
      return typed.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(typed));
    } catch (DateTimeParseException e) {
      throw new InputException(
          "\"%s\" is not a date. Write one such as %s.".formatted(typed, field.getMessage()), e);
    }
  }

  private static void addTab(CTabFolder tabs, String title, Control content) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(content);
  }
}
