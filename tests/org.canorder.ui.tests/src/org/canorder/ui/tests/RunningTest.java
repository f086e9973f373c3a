package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.canorder.core.Effort;
import org.canorder.core.input.InputException;
import org.canorder.core.run.Run;
import org.canorder.model.EngineGroups;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.plugins.StrategyRegistry;
import org.canorder.ui.CommandIds;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.files.ModelRuns;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.runs.jobs.AnalysisJob;
import org.canorder.ui.runs.jobs.AnalysisQueue;
import org.canorder.ui.runs.jobs.Progress.State;
import org.canorder.ui.tables.TableView;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs and sweeps, started from their dialogs. */
class RunningTest extends WorkbenchTestCase {
  private static final String INDEPENDENT = "Independent";
  private static final String DIRECT = "Direct";
  private static final String FILL_RATE = "fillRate=\"0.95";
  private static final String STOCKOUTS = "maxStockoutProbability=\"0.05";

  private final AnalysisQueue queue = AnalysisQueue.INSTANCE;
  private IFile model;

  @BeforeEach
  void selectTheExample() throws CoreException, IOException {
    queue.clearFinished();
    model = example();
    select(model);
  }

  @AfterEach
  void stopWhatIsLeft() {
    queue.stopAll();
  }

  @Test
  void aRunOpensHasTheRunnersNumbersAndIsMarkedOnceItsModelChanges()
      throws CoreException, InputException, IOException {
    start(CommandIds.OPTIMIZE, Effort.QUICK, INDEPENDENT);
    Ui.waitFor("the run's editor", () -> page.getActiveEditor() != null);
    IFile file = runFiles().get(0);
    assertEquals(file.getName(), page.getActiveEditor().getEditorInput().getName());
    Run expected =
        new Runner(RunOptions.defaults().withEffort(Effort.QUICK), RunMonitor.NONE)
            .optimize(
                EngineGroups.of(WorkspaceFiles.loadModel(model), ""),
                RunRequest.of(StrategyRegistry.load().find("independent").orElseThrow()));
    assertEquals(expected.groups(), WorkspaceFiles.loadRun(file).run().groups());

    select(file);
    edit(item -> item.setDemand(5000.0));
    Ui.waitFor("the mark", this::isMarked);
    example();
    edit(item -> item.setDescription("Words change no result"));
    Ui.waitFor("the mark to go", () -> !isMarked());
  }

  @Test
  void stopKeepsTheBestSoFarAndTheComparisonOpens() throws CoreException, InputException {
    start(CommandIds.OPTIMIZE, Effort.THOROUGH, DIRECT, "Grid", "Schaack");
    List<AnalysisJob> jobs = queue.jobs();
    Ui.waitFor("a cost", () -> !jobs.get(0).progress().costs().isEmpty());
    assertEquals(List.of(State.RUNNING, State.WAITING, State.WAITING), states());
    jobs.get(2).stop();
    Ui.pressTool(window, "Stop");
    Ui.waitFor("the second run", () -> !jobs.get(1).progress().costs().isEmpty());
    Ui.pressTool(window, "Stop All");
    Ui.waitFor("the comparison", () -> page.getActiveEditor() != null);
    assertEquals(CommandIds.COMPARISON_EDITOR, page.getActiveEditor().getSite().getId());
    assertEquals(List.of(State.STOPPED, State.STOPPED, State.CANCELLED), states());
    assertEquals(2, runFiles().size());
    assertTrue(WorkspaceFiles.loadRun(runFiles().get(0)).run().stoppedEarly());
  }

  @Test
  void aRunThatEndsLeavesAHalfTypedCellAlone() throws CoreException, InputException {
    IEditorPart editor = open(model);
    var grid = new EditorDriver(editor, window);
    start(CommandIds.OPTIMIZE, Effort.THOROUGH, DIRECT);
    grid.goTo(Column.DEMAND, 0);
    grid.key(SWT.NONE, SWT.F2);
    Text cell = Ui.find(grid.table(), Text.class);
    cell.setText("12");
    queue.stopAll();
    Ui.waitForText(window, "has ended");
    assertEquals(1, runFiles().size());
    assertEquals(editor, page.getActiveEditor());
    assertFalse(cell.isDisposed());
    assertEquals("1212205", grid.column(Column.DEMAND).get(0));
    cell.notifyListeners(SWT.KeyDown, EditorDriver.keyEvent(SWT.NONE, SWT.ESC));
  }

  @Test
  void aRunFollowsAModelThatIsRenamedMeanwhile() throws CoreException, InputException {
    start(CommandIds.OPTIMIZE, Effort.THOROUGH, DIRECT);
    ModelRuns.rename(model, "cloth.inventory");
    queue.stopAll();
    Ui.waitFor("the run's editor", () -> page.getActiveEditor() != null);
    assertEquals("cloth.inventory", WorkspaceFiles.loadRun(runFiles().get(0)).modelFileName());
  }

  @Test
  void closingDuringARunAsksFirst() {
    start(CommandIds.OPTIMIZE, Effort.THOROUGH, DIRECT);
    String question = Dialogs.dismiss(() -> PlatformUI.getWorkbench().close(), "Keep Working");
    assertTrue(question.contains("best levels so far are saved"), question);
    assertEquals(List.of(State.RUNNING), states());
  }

  @Test
  void aFaultBlocksTheRunAndSaysWhere() throws CoreException, InputException, IOException {
    edit(item -> item.setDemand(-1.0));
    String said = Dialogs.dismiss(() -> Ui.command(CommandIds.OPTIMIZE), "OK");
    assertTrue(said.contains("item 'ESK.205', demand"), said);
    assertEquals(List.of(), states());
  }

  @Test
  void objectionsAndBadSettingsAreShownBeforeRunning()
      throws CoreException, InputException, IOException {
    edit(RunningTest::orderForNothing);
    Dialogs.answer(
        () -> Ui.command(CommandIds.OPTIMIZE),
        dialog -> {
          field(dialog, "12").setText("many");
          Ui.waitForText(dialog, "Rounds must be a whole number from 0 to 100");
          assertFalse(dialog.getDefaultButton().isEnabled());
          tickOnly(dialog, INDEPENDENT);
          Ui.waitForText(dialog, "Not for this model");
          assertFalse(dialog.getDefaultButton().isEnabled());
          Ui.press(dialog, "Cancel");
        });
  }

  @Test
  void costAgainstServiceTargetIsAReadyChoice() {
    start(CommandIds.SWEEP, Effort.QUICK, INDEPENDENT);
    Table table =
        Ui.find(window, TableView.class, view -> view.table().getItemCount() == 5).table();
    assertEquals("20%", table.getItem(0).getText(0));
    assertEquals("1%", table.getItem(4).getText(0));
    ChartViewer chart = Ui.find(Ui.find(window, ScrolledForm.class), ChartViewer.class);
    Ui.waitFor("the chart", () -> chart.picture().isPresent());
  }

  @Test
  void theLastChoicesComeBack() throws CoreException {
    Dialogs.answer(
        () -> Ui.command(CommandIds.OPTIMIZE),
        dialog -> {
          field(dialog, "12").setText("3");
          field(dialog, "1").setText("77");
          tickOnly(dialog, DIRECT, INDEPENDENT);
          effort(dialog).select(Effort.THOROUGH.ordinal());
          Ui.press(dialog, "Calibrate");
          Ui.press(dialog, "Run");
        });
    queue.stopAll();
    Ui.waitForJobs();
    select(model);
    Dialogs.answer(
        () -> Ui.command(CommandIds.OPTIMIZE),
        dialog -> {
          assertEquals(
              List.of(DIRECT, INDEPENDENT),
              Stream.of(Ui.find(dialog, Table.class).getItems())
                  .filter(TableItem::getChecked)
                  .map(row -> row.getText().split(" ")[0])
                  .toList());
          assertEquals(
              List.of("3", "77"),
              Ui.all(dialog, Text.class).stream()
                  .filter(Text::getEditable)
                  .map(Text::getText)
                  .toList());
          assertEquals("Thorough", effort(dialog).getText());
          assertTrue(
              Ui.find(dialog, Button.class, box -> box.getText().endsWith("librate"))
                  .getSelection());
          Ui.press(dialog, "Cancel");
        });
  }

  @Test
  void aRememberedStrategyThatDoesNotSuitGivesWayToTheDefault()
      throws CoreException, InputException, IOException {
    start(CommandIds.OPTIMIZE, Effort.QUICK, INDEPENDENT);
    Ui.waitFor("the run's editor", () -> page.getActiveEditor() != null);
    edit(RunningTest::orderForNothing);
    select(model);
    Dialogs.answer(
        () -> Ui.command(CommandIds.OPTIMIZE),
        dialog -> {
          assertTrue(Ui.find(dialog, Table.class).getItem(0).getChecked());
          assertTrue(dialog.getDefaultButton().isEnabled());
          Ui.press(dialog, "Cancel");
        });
  }

  @Test
  void aSweepRefusesAStrategyThatObjectsToOneGroup() throws CoreException {
    select(
        write(
            ShopRuns.MODEL, ShopRuns.model(2).replace("2\" orderCost=\"10", "2\" orderCost=\"0")));
    Dialogs.answer(
        () -> Ui.command(CommandIds.SWEEP),
        dialog -> {
          Combo input = Ui.find(dialog, Combo.class);
          input.select(input.indexOf(Column.DEMAND.title()));
          input.notifyListeners(SWT.Selection, new Event());
          tickOnly(dialog, DIRECT, INDEPENDENT);
          Ui.press(dialog, "Run");
          Ui.waitForText(dialog, "would fail at every value");
          assertTrue(Ui.text(dialog).contains("Supplier 2: Item Bolt"), Ui.text(dialog));
          Ui.press(dialog, "Cancel");
        });
    assertEquals(List.of(), states());
  }

  @Test
  void theCurveFollowsTheNewestRun() throws CoreException {
    start(CommandIds.OPTIMIZE, Effort.THOROUGH, DIRECT);
    Ui.waitFor("a curve", () -> queue.jobs().get(0).progress().costs().size() > 1);
    queue.stopAll();
    Ui.waitFor("the run's editor", () -> page.getActiveEditor() != null);
    page.closeAllEditors(false);
    ChartViewer curve = Ui.find(window, ChartViewer.class);
    String earlier = Ui.text(curve);
    select(write(ShopRuns.MODEL, ShopRuns.model(1).replace(FILL_RATE, STOCKOUTS)));
    start(CommandIds.OPTIMIZE, Effort.QUICK, INDEPENDENT);
    Ui.waitFor("the second editor", () -> page.getActiveEditor() != null);
    Ui.waitFor(
        "the list to catch up",
        () -> "Done".equals(Ui.find(curve.getParent(), Table.class).getItem(1).getText(1)));
    assertNotEquals(earlier, Ui.text(curve));
  }

  /** The 1981 formulas have no order quantity then. */
  private static void orderForNothing(ModelItem item) {
    item.setItemOrderCost(0.0);
    item.getGroup().setOrderCost(0.0);
  }

  private static Text field(Shell dialog, String text) {
    return Ui.find(dialog, Text.class, field -> text.equals(field.getText()));
  }

  static Combo effort(Shell dialog) {
    return Ui.find(dialog, Combo.class, combo -> combo.indexOf("Quick") == 0);
  }

  static void start(String command, Effort effort, String... strategies) {
    Dialogs.answer(
        () -> Ui.command(command),
        dialog -> {
          tickOnly(dialog, strategies);
          effort(dialog).select(effort.ordinal());
          Ui.press(dialog, "Run");
        });
  }

  static void tickOnly(Shell dialog, String... strategies) {
    Table table = Ui.find(dialog, Table.class);
    for (TableItem row : table.getItems()) {
      boolean wanted = Stream.of(strategies).anyMatch(row.getText()::startsWith);
      if (wanted != row.getChecked()) {
        row.setChecked(wanted);
        Event event = new Event();
        event.item = row;
        event.detail = SWT.CHECK;
        table.notifyListeners(SWT.Selection, event);
      }
    }
  }

  private void edit(Consumer<ModelItem> change) throws CoreException, InputException, IOException {
    Model content = WorkspaceFiles.loadModel(model);
    change.accept(content.getGroups().get(0).getItems().get(0));
    model.write(ModelFiles.toBytes(content), true, false, false, null);
  }

  private List<State> states() {
    return queue.jobs().stream().map(job -> job.progress().state()).toList();
  }

  private List<IFile> runFiles() throws CoreException {
    return WorkspaceFiles.filesIn(project, "run");
  }

  private boolean isMarked() {
    return Stream.of(
            Ui.find(window, Tree.class, tree -> tree.getSelectionCount() > 0).getSelection())
        .anyMatch(row -> row.getText().endsWith(".run (model changed)"));
  }
}
