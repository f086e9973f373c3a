package org.canorder.ui.runs.dialogs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.sweep.SweepPlan;
import org.canorder.sweep.Variation;
import org.canorder.tables.DecimalMark;
import org.canorder.ui.runs.jobs.SweepJob;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks which input to vary, over which values, and with which strategies. */
public final class SweepDialog extends AnalysisDialog {
  /** Of its window. */
  public static final String TITLE = "Sensitivity";

  private static final int CHOOSER_LINES = 16;
  private static final String CHANGES = "-50%; -25%; +0%; +25%; +50%";
  private static final String SERVICE_LEVELS = "90%; 95%; 97%; 98%; 99%";
  private static final String STOCKOUTS = "20%; 10%; 5%; 2%; 1%";

  private final List<Column> columns;
  private Combo input;
  private Text values;
  private Text items;

  /** The first choice is the kind of service target that the model uses. */
  public SweepDialog(Shell parent, RunnableModel runnable) {
    super(parent, TITLE, runnable);
    List<ModelItem> all =
        runnable.model().getGroups().stream().flatMap(group -> group.getItems().stream()).toList();
    Column target =
        Stream.of(Column.FILL_RATE, Column.CYCLE_SERVICE_LEVEL)
            .filter(column -> all.stream().anyMatch(item -> column.get(item).isPresent()))
            .findFirst()
            .orElse(Column.MAX_STOCKOUT_PROBABILITY);
    columns = Stream.concat(Stream.of(target), Variation.COLUMNS.stream()).toList();
  }

  @Override
  void createFields(Composite body) {
    setTitle(
        "See what one input does to the cost of "
            + LegacyActionTools.escapeMnemonics(runnable.file().getName()));
    Composite grid = DialogFields.grid(body);
    DialogFields.label(grid, "&Vary:");
    input = DialogFields.sized(DialogFields.choice(grid, "Cost against service target"));
    Variation.COLUMNS.forEach(column -> input.add(column.title()));
    DialogFields.paragraph(grid, "The model itself is not changed.", 1);
    DialogFields.label(grid, "Va&lues:");
    values = DialogFields.sized(new Text(grid, SWT.BORDER));
    DialogFields.paragraph(grid, "Values such as 500; 800, or changes such as -20%; +20%.", 1);
    DialogFields.label(grid, "&Items:");
    items = DialogFields.sized(new Text(grid, SWT.BORDER));
    items.setMessage("All items");
    DialogFields.paragraph(grid, "To vary only some, name them with semicolons between.", 1);
    createChooser(body, CHOOSER_LINES);
    DialogFields.alignNames(grid, createWorkFields(body));
    suggest();
    input.addListener(SWT.Selection, event -> suggest());
    values.addModifyListener(event -> validate());
    items.addModifyListener(event -> validate());
  }

  @Override
  String advice(int ticked) {
    return "%s at %d values, which makes %d runs."
        .formatted(column().title(), typedValues().size(), ticked * typedValues().size());
  }

  @Override
  Optional<String> fault() {
    if (typedValues().size() < 2) {
      return Optional.of("Give at least two values, with semicolons between them.");
    }
    try {
      variation(column(), typedValues(), typedItems());
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e.faults().get(0));
    }
  }

  @Override
  Preparation preparation(List<RunRequest> requests, RunOptions options) {
    Column column = column();
    List<String> steps = typedValues();
    List<String> names = typedItems();
    String modelName = runnable.file().getName();
    return () -> {
      SweepPlan plan =
          SweepPlan.of(variation(column, steps, names), runnable.model().getGroups(), modelName);
      for (RunRequest request : requests) {
        checkSuited(request.strategy(), plan);
      }
      return List.of(new SweepJob(modelName, plan, requests, options));
    };
  }

  /** A value has a cost only if every group has one. */
  private static void checkSuited(InstalledStrategy strategy, SweepPlan plan)
      throws InputException {
    List<String> refusals =
        plan.points().stream()
            .flatMap(
                point ->
                    point.groups().stream()
                        .flatMap(group -> objection(strategy, group).stream())
                        .limit(1))
            .toList();
    if (refusals.size() == plan.points().size()) {
      throw new InputException(
          "Untick " + strategy.name() + ", which would fail at every value. " + refusals.get(0));
    }
  }

  /** The last line of a refusal, since the dialog has room for two. */
  private static Optional<String> objection(InstalledStrategy strategy, Group group) {
    return Runner.refusal(strategy, group)
        .flatMap(reason -> reason.lines().reduce((earlier, later) -> later))
        .map(line -> group.name() + ": " + line.strip());
  }

  private void suggest() {
    input.setToolTipText(column().help());
    items.setEnabled(column().scope() == Column.Scope.ITEM);
    values.setText(
        switch (column()) {
          case FILL_RATE, CYCLE_SERVICE_LEVEL -> SERVICE_LEVELS;
          case MAX_STOCKOUT_PROBABILITY -> STOCKOUTS;
          default -> CHANGES;
        });
  }

  private Column column() {
    return columns.get(input.getSelectionIndex());
  }

  /** A comma before a space is never part of a number. */
  private List<String> typedValues() {
    return parts(values.getText(), ";|,\\s|(?<=%),");
  }

  private List<String> typedItems() {
    return items.getEnabled() ? parts(items.getText(), ";") : List.of();
  }

  private static List<String> parts(String text, String separator) {
    return Stream.of(text.split(separator)).map(String::strip).filter(s -> !s.isEmpty()).toList();
  }

  private static Variation variation(Column column, List<String> steps, List<String> names)
      throws InputException {
    DecimalMark mark = DecimalMark.of(Locale.getDefault(Locale.Category.FORMAT));
    return Variation.of(column, steps, mark, names);
  }
}
