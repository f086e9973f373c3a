package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.files.ModelRuns;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.tables.TextClipboard;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

class RunEditorTest extends WorkbenchTestCase {
  private static final Levels TEN = new Levels(0, 0, 10);
  private static final String WHAT_IF = "What if";
  private static final int UP_TO = 3;

  private IFile model;
  private IFile file;
  private IEditorPart editor;

  @Test
  void showsTheCostTheVerdictAndEveryPage() throws Exception {
    openRun(1, TEN);
    Ui.waitForText(window, "1 of 1 met");
    assertTrue(Ui.text(window).matches("(?s).*\n11[01]\\.\\d\\d EUR\n.*"), Ui.text(window));
    Ui.turnTo(window, "Stock over time");
    ChartViewer chart = Ui.find(window, ChartViewer.class, viewer -> viewer.picture().isPresent());
    Painting.assertPaints(chart);
    turnTo("Details", "Stock and service");
    turnTo("Iterations", "did not come from a search");
    turnTo("Inputs", "Settings");
  }

  @Test
  void aMissedTargetStandsOut() throws Exception {
    openRun(1, new Levels(-5, -5, 5));
    Ui.waitForText(window, "1 of 1 missed");
    assertTrue(Ui.text(window).contains("Bolt runs out more than its target allows."));
  }

  @Test
  void aStoppedRunAndAFailedGroupAreNoticed() throws Exception {
    StoredRun whole = ShopRuns.simulated(write(ShopRuns.MODEL, ShopRuns.model(2)), TEN);
    Run run = whole.run();
    List<GroupRun> groups =
        List.of(
            run.groups().get(0), new GroupRun.Failed(run.groups().get(1).group(), "Not reached."));
    Run stopped = new Run(run.method(), run.seed(), run.effort(), true, run.elapsed(), groups);
    open(
        ModelRuns.save(
            project.getFile(ShopRuns.MODEL),
            new StoredRun(whole.inputs(), stopped, "0.1.0", ShopRuns.MODEL)));
    Ui.waitForText(window, "stopped early");
    assertTrue(Ui.text(window).contains("No levels for Supplier 2. Not reached."));
  }

  @Test
  void theChosenGroupHoldsOnEveryPage() throws Exception {
    openRun(3, TEN);
    turnTo("Summary", "Levels and service");
    Combo groups = Ui.find(window, Combo.class);
    groups.select(2);
    groups.notifyListeners(SWT.Selection, new Event());
    turnTo("Details", "Orders: Supplier 3");
    assertEquals("Supplier 3", Ui.find(window, Combo.class).getText());
  }

  @Test
  void anUnreadableFileSaysWhyAndIsShownOnceMended() throws Exception {
    open(write("runs/broken.run", "<oops"));
    Ui.waitForText(window, "broken.run");
    assertFalse(Ui.text(window).contains("Exception"));
    StoredRun run = ShopRuns.simulated(write(ShopRuns.MODEL, ShopRuns.model(1)), TEN);
    project.getFile("runs/broken.run").write(RunFiles.toBytes(run), true, false, false, null);
    Ui.waitForText(window, "1 of 1 met");
  }

  @Test
  void followsItsFileAndItsModel() throws Exception {
    openRun(1, TEN);
    write(ShopRuns.MODEL, ShopRuns.model(1).replace("demand=\"100\"", "demand=\"120\""));
    Ui.waitForText(window, "shop.inventory has changed since this run");
    IFile renamed = project.getFile("runs/renamed.run");
    file.move(renamed.getFullPath(), true, null);
    Ui.waitFor("the new name", () -> "renamed".equals(editor.getTitle()));
    renamed.delete(true, null);
    Ui.waitFor("the editor to close", () -> page.getEditorReferences().length == 0);
    assertTrue(model.exists());
  }

  @Test
  void editedLevelsAreKeptAsTheRunThatSimulatingThemGives() throws Exception {
    openRun(2, TEN);
    type(UP_TO, "20");
    Ui.press(window, "Simulate");
    // One of two groups goes from 111 to 71, which saves 40 of 222.
    Ui.waitForText(window, "% cheaper");
    assertTrue(Ui.text(window).matches("(?s).*\n(17\\.9|18\\.[01])% cheaper\n.*"), Ui.text(window));
    Ui.press(window, "Keep as Run");
    assertFalse(editor.isDirty());
    List<GroupRun.Solved> kept = keptRun().solved();
    assertEquals(
        ShopRuns.simulated(model, new Levels(0, 0, 20)).run().solved().get(0), kept.get(0));
    assertEquals(WorkspaceFiles.loadRun(file).run().solved().get(1), kept.get(1));
  }

  @Test
  void faultyLevelsAreFlaggedAndCanBeUndoneOrReset() throws Exception {
    openRun(1, TEN);
    Table grid = type(1, "15");
    assertTrue(grid.getItem(0).getText(5).contains("Out of order"));
    Ui.press(window, "Simulate");
    Ui.waitForText(window, "Bolt of Supplier 1: Out of order");
    type(1, "many");
    assertTrue(grid.getItem(0).getText(5).contains("not a number"));
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("15", grid.getItem(0).getText(1));
    Ui.press(window, "Reset");
    assertEquals("0", grid.getItem(0).getText(1));
    assertFalse(editor.isDirty());
  }

  @Test
  void aWarningPointAndOrderDaysAreTypedCheckedAndKept() throws Exception {
    openRun(1, TEN);
    Table grid = type(UP_TO + 1, "11");
    assertTrue(grid.getItem(0).getText(5).contains("Keep s ≤ w ≤ S"));
    paste(grid, "1\t2\t30\t5\n");
    Text days =
        Ui.find(
            window,
            Text.class,
            field -> "Look at the stock only this often".equals(field.getToolTipText()));
    days.setText("soon");
    Ui.waitForText(window, "Type the days between orders");
    days.setText("21");
    Ui.press(window, "Keep as Run");

    assertEquals(
        new Policy(List.of(new Levels(1, 2, 30, 5)), 21.0 / 365),
        keptRun().solved().get(0).policy());
  }

  @Test
  void anEditKeepsTheRunsWarningPoint() throws Exception {
    openRun(1, TEN.withWarningPoint(4));
    type(UP_TO, "20");
    Ui.press(window, "Keep as Run");

    assertEquals(new Levels(0, 0, 20, 4), keptRun().solved().get(0).policy().get(0));
  }

  @Test
  void closingOffersToKeepEditedLevels() throws Exception {
    openRun(1, TEN);
    type(UP_TO, "20");
    Dialogs.dismiss(() -> page.closeEditor(editor, true), "Cancel");
    assertEquals(1, page.getEditorReferences().length);
    Dialogs.dismiss(() -> page.closeEditor(editor, true), "Keep as Run");
    assertEquals(0, page.getEditorReferences().length);
    assertEquals(71, keptRun().cost().mean(), 0.5);
  }

  @Test
  void editedLevelsOutliveTheirFile() throws Exception {
    openRun(1, TEN);
    type(UP_TO, "20");
    file.delete(true, null);
    Ui.waitForText(window, "has been changed or deleted");
    assertTrue(editor.isDirty());
  }

  @Test
  void aRenamedModelKeepsItsRunsAndTheirEditedLevels() throws Exception {
    IFile other = write("other.inventory", ShopRuns.model(1));
    StoredRun ofOther = ShopRuns.simulated(other, TEN);
    IFile stranger =
        ModelRuns.save(
            other, new StoredRun(ofOther.inputs(), ofOther.run(), "0.1.0", other.getName()));
    openRun(1, TEN);
    Run before = WorkspaceFiles.loadRun(file).run();
    type(UP_TO, "20");

    select(model);
    Dialogs.answer(
        () -> Ui.command(IWorkbenchCommandConstants.FILE_RENAME),
        dialog -> {
          Ui.find(dialog, Text.class).setText("store");
          Ui.press(dialog, "OK");
        });
    Ui.waitForJobs();
    assertEquals(before, WorkspaceFiles.loadRun(file).run());
    assertEquals("other.inventory", WorkspaceFiles.loadRun(stranger).modelFileName());
    assertTrue(editor.isDirty());
    assertFalse(Ui.text(window).contains("changed or deleted"));

    write("store.inventory", ShopRuns.model(1).replace("demand=\"100\"", "demand=\"120\""));
    turnTo("Summary", "store.inventory has changed since this run");
  }

  @Test
  void aBlockIsPastedWhollyOrNotAtAllAndUndoneInOneStep() throws Exception {
    openRun(1, TEN);
    Table grid = type(1, "0");
    paste(grid, "1\t2\t30\r\n");
    assertEquals(List.of("1", "2", "30"), levelsIn(grid));

    paste(grid, "3\t4\t40\n5\t6\t50\n");
    Ui.waitForText(window, "Nothing was pasted. Line 2 falls below the last item.");
    paste(grid, "Nut\t3\t4\t40\n");
    Ui.waitForText(window, "Supplier 1 has no item \"Nut\"");
    assertEquals(List.of("1", "2", "30"), levelsIn(grid));

    paste(grid, "order_up_to\tcost\titem\n1,200\t9\tBolt\n");
    assertEquals(List.of("1", "2", "1,200"), levelsIn(grid));
    Ui.command(IWorkbenchCommandConstants.EDIT_COPY);
    String copied = TextClipboard.get().orElseThrow();
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertFalse(editor.isDirty());
    paste(grid, copied);
    assertEquals(List.of("1", "2", "1,200"), levelsIn(grid));
  }

  private static void paste(Table grid, String text) {
    TextClipboard.set(text);
    grid.notifyListeners(SWT.FocusIn, new Event());
    Ui.command(IWorkbenchCommandConstants.EDIT_PASTE);
    Ui.waitForJobs();
  }

  private static List<String> levelsIn(Table grid) {
    return IntStream.rangeClosed(1, UP_TO).mapToObj(grid.getItem(0)::getText).toList();
  }

  private void openRun(int groups, Levels levels) throws Exception {
    model = write(ShopRuns.MODEL, ShopRuns.model(groups));
    file = ModelRuns.save(model, ShopRuns.simulated(model, levels));
    editor = open(file);
    Ui.waitForText(window, "Cost a year");
  }

  private void turnTo(String tab, String expected) {
    Ui.turnTo(window, tab);
    Ui.waitForText(window, expected);
  }

  /** Types into the first row of the what-if grid: Enter opens it, and Tab moves along. */
  private Table type(int column, String text) {
    turnTo(WHAT_IF, "Your levels");
    Table grid =
        Ui.find(
            window,
            Table.class,
            table ->
                table.getColumnCount() > 1 && "Must order s".equals(table.getColumn(1).getText()));
    grid.getItem(0).getText();
    grid.setSelection(0);
    var enter = new Event();
    enter.keyCode = SWT.CR;
    grid.notifyListeners(SWT.KeyDown, enter);
    for (int passed = 1; passed < column; passed++) {
      Ui.find(grid, Text.class).traverse(SWT.TRAVERSE_TAB_NEXT, new Event());
    }
    Text field = Ui.find(grid, Text.class);
    field.setText(text);
    field.notifyListeners(SWT.DefaultSelection, new Event());
    Ui.settle();
    return grid;
  }

  private Run keptRun() throws Exception {
    List<IFile> runs = new ArrayList<>(WorkspaceFiles.filesIn(project, RunFiles.EXTENSION));
    runs.remove(file);
    assertEquals(1, runs.size());
    return WorkspaceFiles.loadRun(runs.get(0)).run();
  }
}
