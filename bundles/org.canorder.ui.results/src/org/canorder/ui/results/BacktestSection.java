package org.canorder.ui.results;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.canorder.core.input.InputException;
import org.canorder.history.CleanHistory;
import org.canorder.history.Cleaning;
import org.canorder.history.DateOrder;
import org.canorder.history.HistoryOptions;
import org.canorder.history.KeptSales;
import org.canorder.history.SalesHistory;
import org.canorder.report.history.HistorySummary;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.UserOption;
import org.canorder.ui.Pages;
import org.canorder.ui.PathField;
import org.canorder.ui.results.parts.Part;
import org.canorder.ui.results.parts.Shown;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Asks which sales to replay through the run's levels, and shows what came of it. */
final class BacktestSection implements Part {
  private static final int DATE_WIDTH = 95;
  private static final List<String> DATE_ORDERS =
      List.of("Dates as found", "Day first", "Month first", "Year first");
  private static final List<Optional<DateOrder>> ORDERS =
      List.of(
          Optional.empty(),
          Optional.of(DateOrder.DMY),
          Optional.of(DateOrder.MDY),
          Optional.of(DateOrder.YMD));

  private final IFile runFile;
  private final Shown shown;
  private final GroupChoice choice;
  private final boolean hasSales;
  private final LastFile last;
  private final String lastName;
  private Button fromFile;
  private Text from;
  private Text until;
  private Composite fileRow;
  private PathField history;
  private Combo dateOrder;
  private Outlet outlet;

  BacktestSection(IFile runFile, Shown shown, GroupChoice choice) {
    this.runFile = runFile;
    this.shown = shown;
    this.choice = choice;
    hasSales = KeptSales.areIn(shown.stored().inputs());
    last = LastFile.of(runFile, shown.stored(), "history");
    lastName = last.name();
  }

  @Override
  public void create(FormToolkit toolkit, Composite parent) {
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
    from = dateField(toolkit, dates, "From:");
    until = dateField(toolkit, dates, "Until:");
    toolkit.createButton(dates, "Replay", SWT.PUSH).addListener(SWT.Selection, event -> replay());
    fileRow = Pages.row(toolkit, form, 4);
    history = new PathField(fileRow, "Sales history:", SWT.OPEN);
    history.setText(lastName);
    history.onChoice(this::replay);
    dateOrder = new Combo(fileRow, SWT.READ_ONLY);
    dateOrder.setItems(DATE_ORDERS.toArray(String[]::new));
    dateOrder.setToolTipText("How to read a date such as 03/04/25, if the file leaves it open");
    dateOrder.select(0);
    outlet = new Outlet(toolkit, parent);
    switchSource();
  }

  private Text dateField(FormToolkit toolkit, Composite row, String label) {
    toolkit.createLabel(row, label);
    var field = new Text(row, SWT.BORDER);
    field.setMessage("yyyy-mm-dd");
    field.setToolTipText("Leave it empty to replay all");
    field.addListener(SWT.DefaultSelection, event -> replay());
    GridDataFactory.swtDefaults().hint(DATE_WIDTH, SWT.DEFAULT).applyTo(field);
    return field;
  }

  private void switchSource() {
    boolean file = fromFile.getSelection();
    fileRow.setVisible(file);
    GridDataFactory.fillDefaults().exclude(!file).applyTo(fileRow);
    fileRow.requestLayout();
    if (file) {
      outlet.show(
          List.of(
              Part.note(
                  "Choose a CSV or Excel file of sales lines and press Replay, to see what these levels would have cost and how they would have served. Sales that the model was not fitted on are the fairest test.")));
    } else {
      replay();
    }
  }

  private void replay() {
    try {
      Optional<LocalDate> first = date(from, "From");
      Optional<LocalDate> end = date(until, "Until");
      if (first.isPresent() && end.filter(first.get()::isAfter).isPresent()) {
        outlet.refuse("From is after Until. Change one of them.");
      } else if (fromFile.getSelection()) {
        replayFile(new Cleaning(first, end, Set.of(), Set.of(), false));
      } else {
        outlet.await(
            "Replaying the model's sales",
            monitor ->
                BacktestContents.of(shown, KeptSales.of(shown.stored().inputs(), first, end))
                    .parts(
                        choice,
                        "These are the sales that the model was fitted on, so the result is likely to be better than the future's."));
      }
    } catch (InputException e) {
      outlet.refuse(e.getMessage());
    }
  }

  private void replayFile(Cleaning cleaning) throws InputException {
    Path file = history.path(runFile.getProject());
    var options =
        new HistoryOptions(
            ReadOptions.detecting(BacktestSection::name),
            Map.of(),
            ORDERS.get(dateOrder.getSelectionIndex()),
            false);
    outlet.await(
        "Replaying " + file.getFileName(),
        monitor -> {
          CleanHistory sales =
              SalesHistory.read(file, options, rows -> !monitor.isCanceled()).clean(cleaning);
          last.remember(file);
          return BacktestContents.of(shown, sales)
              .parts(choice, new HistorySummary(sales, Shown.LOCALE).reading());
        });
  }

  /** What a message calls this section's field for an option. */
  private static String name(UserOption option, String value) {
    if (option == UserOption.DATE_ORDER) {
      return "“"
          + DATE_ORDERS.get(
              ORDERS.indexOf(Optional.of(DateOrder.valueOf(value.toUpperCase(Locale.ROOT)))))
          + "”";
    }
    return Map.of(UserOption.FROM, "“From”", UserOption.UNTIL, "“Until”")
        .getOrDefault(option, OptionNames.ELSEWHERE.of(option, value));
  }

  private static Optional<LocalDate> date(Text field, String name) throws InputException {
    String typed = field.getText().strip();
    try {
      return typed.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(typed));
    } catch (DateTimeParseException e) {
      throw new InputException(
          name + ": " + typed + " is not a date. Write it as 2025-03-31, or leave it empty.", e);
    }
  }
}
