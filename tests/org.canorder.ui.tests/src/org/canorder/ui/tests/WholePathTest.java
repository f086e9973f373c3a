package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canorder.core.Effort;
import org.canorder.core.input.InputException;
import org.canorder.core.run.Run;
import org.canorder.model.values.Column;
import org.canorder.ui.CommandIds;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.runs.jobs.AnalysisJob;
import org.canorder.ui.runs.jobs.AnalysisQueue;
import org.canorder.ui.tables.TableView;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

/** An analyst's way from the welcome page to a comparison, and on to the command line. */
class WholePathTest extends WorkbenchTestCase {
  private final IFile model = workspace.getProject("Example").getFile("sumerbank.inventory");

  @Test
  void fromTheExampleToAComparisonAndBack() throws CoreException, InputException {
    startWith("Open the Sümerbank example");
    editPasteUndoAndSave();
    List<IFile> runs = runThreeStrategiesAndStopOne();
    assertComparisonOf(runs);

    page.closeAllEditors(false);
    assertEquals("150000", new EditorDriver(open(model), window).column(Column.DEMAND).get(1));
    for (IFile run : runs) {
      assertEquals(CommandIds.RUN_EDITOR, open(run).getSite().getId());
      Ui.waitForJobs();
      Painting.assertPaints(Ui.find(editorArea(), TableView.class).table());
    }
    select(runs.toArray(IFile[]::new));
    Ui.command(CommandIds.COMPARE);
    assertComparisonOf(runs);
  }

  @Test
  void theWorkbenchAndTheCommandLineAgreeAndOpenEachOthersRuns()
      throws CoreException, InputException, IOException {
    startWith("Open the Sümerbank example");
    RunningTest.start(CommandIds.OPTIMIZE, Effort.QUICK, "Schaack");
    waitForEditor(CommandIds.RUN_EDITOR);
    IFile ours = runs().get(0);
    IFile theirs = model.getProject().getFile("theirs.run");
    Product.run(
        "optimize",
        path(model),
        "--strategy",
        "schaack-silver",
        "--effort",
        "quick",
        "--out",
        path(theirs));
    theirs.refreshLocal(IResource.DEPTH_ZERO, null);

    Run run = WorkspaceFiles.loadRun(ours).run();
    assertEquals(1, run.solved().size());
    assertEquals(run.groups(), WorkspaceFiles.loadRun(theirs).run().groups());
    String cost = String.format(Locale.UK, "%,.0f", run.cost().mean());
    String compared = Product.run("compare", path(ours), path(theirs));
    assertTrue(compared.contains(cost), compared);
    page.closeAllEditors(false);
    open(theirs);
    Ui.waitForText(editorArea(), cost);
  }

  @Test
  void aModelWithFillRatesRunsAllSixStrategiesSideBySide() throws CoreException, IOException {
    AnalysisQueue.INSTANCE.clearFinished();
    open(
        write(
            "teas.inventory",
            """
      <inventory:Model xmlns:inventory="urn:canorder:inventory" formatVersion="2" name="Teas">
        <groups name="Supplier" orderCost="60">
          <items name="A" demand="60" holdingCost="20" itemOrderCost="4" leadTimeDays="7" fillRate="0.9"/>
          <items name="B" demand="40" holdingCost="20" itemOrderCost="4" leadTimeDays="7" fillRate="0.9"/>
        </groups>
      </inventory:Model>
      """));
    RunningTest.start(
        CommandIds.OPTIMIZE,
        Effort.QUICK,
        "Direct",
        "Grid",
        "Group",
        "Independent",
        "Periodic",
        "Schaack");
    waitForEditor(CommandIds.COMPARISON_EDITOR);

    Table sideBySide = Ui.find(editorArea(), TableView.class).table();
    assertEquals("Comparison of 6 runs", page.getActiveEditor().getTitle());
    assertEquals(
        2,
        Stream.of(sideBySide.getColumns())
            .filter(column -> column.getText().contains("calibrated"))
            .count());
    assertTrue(
        Stream.of(sideBySide.getItems()).anyMatch(row -> "Order every".equals(row.getText(0))));
    int width = Stream.of(sideBySide.getColumns()).limit(7).mapToInt(TableColumn::getWidth).sum();
    assertTrue(width < 1000, () -> "The runs take " + width + " pixels");
  }

  @Test
  void aNewModelOpensWithAnEmptyGroup() {
    Ui.command("org.canorder.commands.welcome");
    Dialogs.dismiss(() -> Ui.press(window, "New model"), "OK");
    waitForEditor(CommandIds.MODEL_EDITOR);
    assertEquals(List.of(), new EditorDriver(page.getActiveEditor(), window).column(Column.ITEM));
  }

  private void startWith(String offer) {
    AnalysisQueue.INSTANCE.clearFinished();
    Ui.command("org.canorder.commands.welcome");
    Ui.press(window, offer);
    waitForEditor(CommandIds.MODEL_EDITOR);
  }

  private void editPasteUndoAndSave() throws InputException {
    EditorDriver grid = new EditorDriver(page.getActiveEditor(), window);
    Painting.assertPaints(grid.table());
    grid.goTo(Column.DEMAND, 1);
    grid.type("150000");
    grid.goTo(Column.DEMAND, 0);
    grid.paste("1000000\n200000\n");
    assertEquals(List.of("1000000", "200000"), grid.column(Column.DEMAND).subList(0, 2));
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(List.of("1212205", "150000"), grid.column(Column.DEMAND).subList(0, 2));
    Ui.command(IWorkbenchCommandConstants.FILE_SAVE);
    Ui.waitFor("the save", () -> !page.getActiveEditor().isDirty());
    assertEquals(
        150_000, WorkspaceFiles.loadModel(model).getGroups().get(0).getItems().get(1).getDemand());
  }

  private List<IFile> runThreeStrategiesAndStopOne() throws CoreException, InputException {
    RunningTest.start(CommandIds.OPTIMIZE, Effort.STANDARD, "Direct", "Independent", "Schaack");
    AnalysisJob first = AnalysisQueue.INSTANCE.jobs().get(0);
    Ui.waitFor("a first cost", () -> !first.progress().costs().isEmpty());
    Ui.pressTool(window, "Stop");
    waitForEditor(CommandIds.COMPARISON_EDITOR);
    List<String> stopped = new ArrayList<>();
    for (IFile file : runs()) {
      Run run = WorkspaceFiles.loadRun(file).run();
      if (run.stoppedEarly()) {
        stopped.add(run.method().strategyId());
      }
    }
    assertEquals(List.of("direct"), stopped);
    assertEquals(3, runs().size());
    return runs();
  }

  private void assertComparisonOf(List<IFile> runs) {
    waitForEditor(CommandIds.COMPARISON_EDITOR);
    Table sideBySide = Ui.find(editorArea(), TableView.class).table();
    assertEquals(
        runs.size(),
        Stream.of(sideBySide.getColumns())
            .filter(column -> column.getText().matches("(?s).*(Direct|Independent|Schaack).*"))
            .count());
    Painting.assertPaints(sideBySide);
    Ui.turnTo(editorArea(), "Charts");
    ChartViewer chart = Ui.find(editorArea(), ChartViewer.class);
    Ui.waitFor("the chart", () -> chart.picture().isPresent());
    Painting.assertPaints(Ui.find(chart, Canvas.class));
  }

  private void waitForEditor(String id) {
    Ui.waitFor(
        id,
        () ->
            page.getActiveEditor() != null && id.equals(page.getActiveEditor().getSite().getId()));
    Ui.waitForJobs();
  }

  /** The active editor's tab folder, without the views around it. */
  private Control editorArea() {
    String title = page.getActiveEditor().getTitle();
    return Ui.find(
        window,
        CTabFolder.class,
        tabs -> tabs.getSelection() != null && title.equals(tabs.getSelection().getText()));
  }

  private List<IFile> runs() throws CoreException {
    return WorkspaceFiles.filesIn(model.getProject(), "run");
  }

  private static String path(IFile file) {
    return file.getLocation().toOSString();
  }
}
