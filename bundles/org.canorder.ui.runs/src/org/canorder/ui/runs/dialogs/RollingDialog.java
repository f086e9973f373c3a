package org.canorder.ui.runs.dialogs;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.canorder.analysis.Recall;
import org.canorder.analysis.RollingBacktesting;
import org.canorder.analysis.SalesChoices;
import org.canorder.analysis.TableFile;
import org.canorder.core.Plan;
import org.canorder.core.SalesCalendar;
import org.canorder.core.input.InputException;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.cleaning.KeptSales;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.Histories;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.tables.Loaded;
import org.canorder.tables.TableKind;
import org.canorder.tables.policy.PolicyTables;
import org.canorder.ui.Background;
import org.canorder.ui.DateField;
import org.canorder.ui.files.PathField;
import org.canorder.ui.mapping.FieldNames;
import org.canorder.ui.mapping.SalesDialog;
import org.canorder.ui.runs.jobs.RollingJob;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks on which sales to replay the whole method, from when, and beside which levels. */
public final class RollingDialog extends AnalysisDialog {
  /** Of its window. */
  public static final String TITLE = "Rolling Backtest";

  private static final int CHOOSER_LINES = 9;
  private static final int MOST_DAYS = 366;

  private final Optional<SalesCalendar> kept;
  private Optional<SalesChoices> chosen = Optional.empty();
  private PathField sales;
  private TableField present;
  private DateField from;
  private Text every;

  /** It starts on the model's own sales, if that keeps any. */
  public RollingDialog(Shell parent, RunnableModel runnable) {
    super(parent, TITLE, runnable);
    kept =
        Histories.calendar(runnable.model()).filter(calendar -> KeptSales.areIn(runnable.model()));
  }

  @Override
  void createFields(Composite body) {
    setTitle(
        "What would Canorder have done for "
            + LegacyActionTools.escapeMnemonics(runnable.file().getName())
            + "?");
    Composite files = DialogFields.fileGrid(body);
    sales = new PathField(files, "Sa&les:", SWT.OPEN);
    sales.allowSeveral();
    sales.setHint(
        kept.map(
                calendar ->
                    "The model's own, from "
                        + calendar.start()
                        + " to "
                        + calendar.next().minusDays(1))
            .orElse("A file of sales"));
    sales.onEdit(
        () -> {
          chosen = Optional.empty();
          validate();
        });
    Button columns = new Button(files, SWT.PUSH);
    columns.setText(FieldNames.BUTTON);
    columns.setToolTipText("See and choose how the sales are read, if not as the model's own were");
    columns.setEnabled(false);
    columns.addListener(SWT.Selection, event -> askForColumns());
    sales.onEdit(() -> columns.setEnabled(!sales.text().isEmpty()));
    present = new TableField(files, "&Present levels:", TableKind.POLICY, runnable, this::validate);
    present.setHint(
        "If you like, a table of your own levels, or of each item's minimum and maximum");

    Composite grid = DialogFields.grid(body);
    from = new DateField(grid, "&From:");
    DialogFields.sized(from.control()).addModifyListener(event -> validate());
    DialogFields.paragraph(grid, "If empty, the last year, but at most half of the sales.", 1);
    DialogFields.label(grid, "Days &between refits:");
    every = DialogFields.sized(new Text(grid, SWT.BORDER));
    every.setText(Integer.toString(RollingBacktesting.USUAL_DAYS));
    every.addModifyListener(event -> validate());
    DialogFields.paragraph(grid, "How often you would add the sales and set levels.", 1);

    createChooser(body, CHOOSER_LINES);
    DialogFields.alignNames(files, grid, createWorkFields(body));
    // A field with the focus hides its hint.
    every.setFocus();
  }

  @Override
  String advice(int ticked) {
    return "Forecast and levels are made anew at each refit, from the sales known that morning, and compared with the textbook rule.";
  }

  @Override
  Optional<String> fault() {
    if (sales.text().isEmpty() && kept.isEmpty()) {
      return Optional.of("The model keeps no sales. Choose a file of them.");
    }
    String days = every.getText().strip();
    if (!days.matches("0*[1-9][0-9]{0,2}") || Integer.parseInt(days) > MOST_DAYS) {
      return Optional.of(
          "Give the days between refits as a whole number from 1 to " + MOST_DAYS + ".");
    }
    try {
      from.read();
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e.getMessage());
    }
  }

  @Override
  Preparation preparation(List<RunRequest> requests, RunOptions options) throws InputException {
    RollingJob.Sales source = source(from.read());
    Optional<TableField.Reading> levels = present.file().map(present::choices);
    int days = Integer.parseInt(every.getText().strip());
    return () -> {
      Loaded<Map<String, Plan>> plans =
          levels.isPresent() ? read(levels.get().find()) : new Loaded<>(Map.of(), List.of());
      return requests.stream()
          .map(
              request ->
                  new RollingJob(
                      runnable.file().getName(),
                      new RollingBacktesting(
                          runnable.model(),
                          runnable.groups(),
                          request,
                          options,
                          days,
                          plans.value()),
                      source,
                      plans.warnings()))
          .toList();
    };
  }

  private Loaded<Map<String, Plan>> read(Loaded<TableFile> table) throws InputException {
    return table.then(
        PolicyTables.readPlans(table.value().file(), table.value().options(), runnable.groups()));
  }

  private RollingJob.Sales source(Optional<LocalDate> first) throws InputException {
    if (sales.text().isEmpty()) {
      return (backtesting, monitor) -> backtesting.keptSales(first, Optional.empty(), monitor);
    }
    List<Path> files = DialogFields.existing(sales, runnable);
    Optional<SalesChoices> given = chosen;
    var dates = new Cleaning(first, Optional.empty(), Set.of(), Set.of(), false);
    return (backtesting, monitor) -> {
      SalesChoices choices = given.isPresent() ? given.get() : recall(backtesting.model(), files);
      return backtesting.files(
          files,
          new SalesChoices(choices.reading(), dates.over(choices.cleaning())),
          lines -> !monitor.isCancelled(),
          monitor);
    };
  }

  private void askForColumns() {
    try {
      List<Path> files = DialogFields.existing(sales, runnable);
      Optional<SalesChoices> given = chosen;
      Background.run(
          every,
          "Reading " + files.get(0).getFileName(),
          monitor -> given.isPresent() ? given.get() : recall(runnable.model(), files),
          first ->
              chosen =
                  new SalesDialog(getShell(), files, first, Recall.itemsOf(runnable.model()))
                      .askAll()
                      .or(() -> given),
          this::setErrorMessage);
    } catch (InputException e) {
      setErrorMessage(e.getMessage());
    }
  }

  private static SalesChoices recall(Model model, List<Path> files) throws InputException {
    return Recall.sales(model, files, SalesChoices.none(FieldNames.BEHIND_BUTTON)).value();
  }
}
