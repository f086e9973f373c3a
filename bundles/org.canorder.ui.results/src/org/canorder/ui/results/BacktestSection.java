package org.canorder.ui.results;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canorder.analysis.Backtesting;
import org.canorder.analysis.Recall;
import org.canorder.analysis.SalesChoices;
import org.canorder.core.input.InputException;
import org.canorder.history.HistoryOptions;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.cleaning.KeptSales;
import org.canorder.model.inventory.Model;
import org.canorder.report.history.HistorySummary;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;
import org.canorder.tables.dates.DateOrder;
import org.canorder.ui.Background;
import org.canorder.ui.DateField;
import org.canorder.ui.Icons;
import org.canorder.ui.Pages;
import org.canorder.ui.files.LastFile;
import org.canorder.ui.files.PathField;
import org.canorder.ui.mapping.FieldNames;
import org.canorder.ui.mapping.SalesDialog;
import org.canorder.ui.parts.Part;
import org.canorder.ui.parts.PartSlot;
import org.canorder.ui.results.parts.RunTableChoices;
import org.canorder.ui.results.parts.ShownRun;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Asks which sales to replay through the run's levels, and shows what came of it. */
final class BacktestSection implements Part {

  private static final List<String> DATE_ORDERS =
      List.of("Dates as found", "Day first", "Month first", "Year first");
  private static final List<Optional<DateOrder>> ORDERS =
      List.of(
          Optional.empty(),
          Optional.of(DateOrder.DMY),
          Optional.of(DateOrder.MDY),
          Optional.of(DateOrder.YMD));

  private final IFile runFile;
  private final ShownRun shown;
  private final GroupChoice choice;
  private final Runnable rolling;
  private final boolean hasSales;
  private final LastFile last;
  private final String lastName;
  private final RunTableChoices saved;
  private Optional<SalesChoices> chosen = Optional.empty();
  private Button fromFile;
  private DateField from;
  private DateField until;
  private Composite fileRow;
  private PathField history;
  private Combo dateOrder;
  private PartSlot slot;

  BacktestSection(IFile runFile, ShownRun shown, GroupChoice choice, Runnable rolling) {
    this.rolling = rolling;
    this.runFile = runFile;
    this.shown = shown;
    this.choice = choice;
    hasSales = KeptSales.areIn(shown.stored().inputs());
    last = LastFile.of(runFile, shown.stored(), "history");
    lastName = last.name();
    saved = new RunTableChoices(runFile, shown.stored(), TableKind.SALES);
  }

  @Override
  public void create(FormToolkit toolkit, Composite parent) {
    if (hasSales) {
      offerRolling(toolkit, parent);
    }
    Composite form = Pages.row(toolkit, parent, 1);
    Composite choices = Pages.wrappingRow(toolkit, form);
    Button kept = toolkit.createButton(choices, "The model's own sales", SWT.RADIO);
    kept.setEnabled(hasSales);
    kept.setSelection(hasSales);
    fromFile = toolkit.createButton(choices, "A history file", SWT.RADIO);
    fromFile.setSelection(!hasSales);
    fromFile.addListener(SWT.Selection, event -> switchSource());
    Composite dates = toolkit.createComposite(choices);
    GridLayoutFactory.fillDefaults().numColumns(5).spacing(Pages.MARGIN / 2, 0).applyTo(dates);
    from = dateField(dates, "From:");
    until = dateField(dates, "Until:");
    toolkit.createButton(dates, "Replay", SWT.PUSH).addListener(SWT.Selection, event -> replay());
    fileRow = Pages.row(toolkit, form, 1);
    history = new PathField(Pages.row(toolkit, fileRow, 4), "Sales history:", SWT.OPEN);
    history.setText(lastName);
    history.offerSeveral();
    history.onEdit(() -> chosen = Optional.empty());
    history.onChoice(this::replay);
    Composite reading = Pages.wrappingRow(toolkit, fileRow);
    Button columns = toolkit.createButton(reading, FieldNames.BUTTON, SWT.PUSH);
    columns.setToolTipText("See and choose how the sales are read, if not as the model's own were");
    columns.addListener(SWT.Selection, event -> askForColumns());
    dateOrder = new Combo(reading, SWT.READ_ONLY);
    dateOrder.setItems(DATE_ORDERS.toArray(String[]::new));
    dateOrder.setToolTipText("How to read a date such as 03/04/25, if the file leaves it open");
    dateOrder.select(0);
    slot = new PartSlot(toolkit, parent);
    switchSource();
  }

  private void offerRolling(FormToolkit toolkit, Composite parent) {
    Composite row = Pages.row(toolkit, parent, 2);
    Button button = toolkit.createButton(row, "Rolling Backtest…", SWT.PUSH);
    button.setImage(Icons.ROLLING.image());
    button.addListener(SWT.Selection, event -> rolling.run());
    ((GridData)
                Pages.note(
                        toolkit,
                        row,
                        "The fair test, with no sight of the future. Below, sales are replayed through this run's levels.")
                    .getLayoutData())
            .verticalAlignment =
        SWT.CENTER;
  }

  private DateField dateField(Composite row, String label) {
    var field = new DateField(row, label);
    field.control().setToolTipText("Leave it empty to replay all");
    field.control().addListener(SWT.DefaultSelection, event -> replay());
    return field;
  }

  private void switchSource() {
    boolean file = fromFile.getSelection();
    fileRow.setVisible(file);
    GridDataFactory.fillDefaults().exclude(!file).applyTo(fileRow);
    fileRow.requestLayout();
    if (file) {
      slot.show(
          List.of(
              Part.note(
                  "Choose a CSV or Excel file of sales lines and press Replay, to see what these levels would have cost and how they would have served. Sales that the model was not fitted on are the fairest test.")));
    } else {
      replay();
    }
  }

  private void replay() {
    try {
      Optional<LocalDate> first = from.read();
      Optional<LocalDate> end = until.read();
      if (first.isPresent() && end.filter(first.get()::isAfter).isPresent()) {
        slot.refuse("From is after Until. Change one of them.");
      } else if (fromFile.getSelection()) {
        replayFiles(first, end);
      } else {
        slot.await(
            "Replaying the model's sales",
            monitor ->
                new BacktestContents(shown, Backtesting.of(shown.stored()).keptSales(first, end))
                    .parts(
                        choice,
                        "These are the sales that the model was fitted on, so the result is likely to be better than the future's."));
      }
    } catch (InputException e) {
      slot.refuse(e.getMessage());
    }
  }

  private void replayFiles(Optional<LocalDate> first, Optional<LocalDate> end)
      throws InputException {
    List<Path> files = history.paths(runFile.getProject());
    Background.Task<SalesChoices> choices = choicesFor(files);
    var order =
        new HistoryOptions(
            ReadOptions.detecting(BacktestSection::name),
            ORDERS.get(dateOrder.getSelectionIndex()),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            false);
    var dates = new Cleaning(first, end, Set.of(), Set.of(), false);
    slot.await(
        "Replaying " + files.get(0).getFileName(),
        monitor -> {
          SalesChoices given = choices.run(monitor);
          HistoryBacktest backtest =
              Backtesting.of(shown.stored())
                  .files(
                      files,
                      new SalesChoices(order.over(given.reading()), dates.over(given.cleaning())),
                      rows -> !monitor.isCanceled());
          last.remember(files);
          return new BacktestContents(shown, backtest)
              .parts(choice, new HistorySummary(backtest.history(), ShownRun.LOCALE).reading());
        });
  }

  private Background.Task<SalesChoices> choicesFor(List<Path> files) {
    Optional<SalesChoices> given = chosen;
    Background.Task<Model> model = saved.model();
    return monitor ->
        given.isPresent()
            ? given.get()
            : Recall.sales(model.run(monitor), files, SalesChoices.none(BacktestSection::name))
                .value();
  }

  private void askForColumns() {
    try {
      List<Path> files = history.paths(runFile.getProject());
      Background.run(
          fileRow,
          "Reading " + files.get(0).getFileName(),
          choicesFor(files),
          first -> askForColumns(files, first),
          slot::refuse);
    } catch (InputException e) {
      slot.refuse(e.getMessage());
    }
  }

  private void askForColumns(List<Path> files, SalesChoices first) {
    Optional<SalesChoices> given =
        new SalesDialog(fileRow.getShell(), files, first, Recall.itemsOf(shown.stored().inputs()))
            .askAll();
    if (given.isPresent() && !fileRow.isDisposed()) {
      chosen = given;
      replay();
    }
  }

  /** What a message calls this section's field for an option. */
  private static String name(UserOption option, String value) {
    boolean onPage =
        Set.of(UserOption.DATE_ORDER, UserOption.FROM, UserOption.UNTIL).contains(option);
    return (onPage ? FieldNames.ON_PAGE : FieldNames.BEHIND_BUTTON).of(option, value);
  }
}
