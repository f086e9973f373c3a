package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.core.run.Run;
import org.canorder.model.EngineGroups;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.model.values.Column;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.Runner;
import org.canorder.ui.CommandIds;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.tables.TableView;
import org.canorder.ui.tables.TextClipboard;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

/** Runs of given levels, so that it is known beforehand which is the dearer. */
class ComparisonTest extends WorkbenchTestCase {
  private static final String ORDER_UP_TO = "Order up to S";

  @Test
  void selectedRunsStandSideBySideAgainstTheChosenReference()
      throws CoreException, IOException, InputException {
    select(run("lean", 0, 20_000), run("rich", 100_000, 20_000));
    Ui.command(CommandIds.COMPARE);
    Ui.waitForText(window, "a year more than lean");
    assertTrue(row("Difference, paired").get(2).startsWith("+"));
    chooseReference(1);
    Ui.waitForText(window, "a year less than rich");

    Ui.turnTo(window, "Items");
    assertEquals(List.of("ESK.205", "Must order s"), cells(table().getItem(0)).subList(0, 2));
    Ui.press(window, "Differences only");
    Ui.waitForJobs();
    assertEquals(ORDER_UP_TO, table().getItem(0).getText(1));
    Ui.find(window, TableView.class).copy();
    String copied = TextClipboard.get().orElseThrow();
    assertEquals("Item\tFigure\tlean\trich (reference)", copied.lines().findFirst().orElseThrow());
    assertEquals(table().getItemCount() + 1, copied.lines().count());
  }

  @Test
  void aChartPaintsAndIsZoomedAndResetByKeyboard()
      throws CoreException, IOException, InputException {
    select(run("lean", 0, 20_000), run("rich", 100_000, 20_000));
    Ui.command(CommandIds.COMPARE);
    Ui.turnTo(window, "Charts");
    ChartViewer chart = Ui.find(window, ChartViewer.class);
    Ui.waitFor("the picture", () -> chart.picture().isPresent());
    Canvas canvas = Ui.find(chart, Canvas.class);
    Painting.assertPaints(canvas);
    for (char key : "+0".toCharArray()) {
      var event = new Event();
      event.character = key;
      canvas.notifyListeners(SWT.KeyDown, event);
      Ui.waitFor(
          "the view after " + key,
          () ->
              chart
                  .picture()
                  .filter(shown -> shown.drawing().view().equals(shown.whole()) == (key == '0'))
                  .isPresent());
    }
  }

  @Test
  void runsOfDifferentProblemsAreSaidToBeSoAndTheInputIsListed()
      throws CoreException, IOException, InputException {
    run("before", 0, 20_000);
    run("later", 0, 500);
    select(project);
    Dialogs.dismiss(() -> Ui.command(CommandIds.COMPARE), "OK");
    Ui.waitForText(window, "later is a run of a different problem than before");
    Ui.turnTo(window, "Inputs");
    assertEquals(1, table().getItemCount());
    assertEquals(Column.GROUP_ORDER_COST.title(), table().getItem(0).getText(1));
    assertEquals("500", table().getItem(0).getText(3));
  }

  @Test
  void aComparisonFollowsItsFilesAndComesBackFromItsSavedState()
      throws CoreException, IOException, InputException {
    IFile rich = run("rich", 100_000, 20_000);
    IFile twin = run("twin", 0, 20_000);
    select(run("lean", 0, 20_000), rich, twin);
    Ui.command(CommandIds.COMPARE);
    Ui.waitForText(window, "twin and lean cost the same, within noise");
    chooseReference(1);
    rich.move(project.getFile("plenty.run").getFullPath(), true, null);
    Ui.waitForText(window, "less than plenty");

    IMemento[] states = page.getEditorState(page.getEditorReferences(), true);
    page.closeAllEditors(false);
    twin.delete(true, null);
    IMemento input = states[0].getChild("input");
    var restored =
        (IEditorInput)
            PlatformUI.getWorkbench()
                .getElementFactory(input.getString("factoryID"))
                .createElement(input);
    page.openEditors(
        new IEditorInput[] {restored},
        new String[] {CommandIds.COMPARISON_EDITOR},
        states,
        IWorkbenchPage.MATCH_NONE,
        0);
    Ui.waitForText(window, "less than plenty");
    assertTrue(Ui.text(window).contains("twin.run has been moved or deleted"));
  }

  @Test
  void withOneRunTheCommandSaysWhatIsNeeded() throws CoreException, IOException, InputException {
    select(run("lean", 0, 20_000));
    assertTrue(
        Dialogs.dismiss(() -> Ui.command(CommandIds.COMPARE), "OK").contains("needs two runs"));
  }

  /** The example's first group under generous levels, with S raised by some units. */
  private IFile run(String name, double extra, double groupOrderCost)
      throws CoreException, IOException, InputException {
    Model model = ModelFiles.load(examplePath("sumerbank.inventory"));
    Column.GROUP_ORDER_COST.set(model.getGroups().get(0).getItems().get(0), groupOrderCost);
    Group group = EngineGroups.of(model, name).get(0);
    Policy policy = Policy.of(group.size(), item -> new Levels(200_000, 250_000, 300_000 + extra));
    var options = new RunOptions(1, 1, Effort.QUICK, OptionalInt.of(200));
    Run run =
        new Runner(options, RunMonitor.NONE).simulate(List.of(group), Map.of(group.name(), policy));
    return write(
        name + ".run",
        new String(RunFiles.toBytes(new StoredRun(model, run, "1", "")), StandardCharsets.UTF_8));
  }

  private void chooseReference(int index) {
    Combo reference = Ui.find(window, Combo.class);
    reference.select(index);
    reference.notifyListeners(SWT.Selection, new Event());
  }

  private Table table() {
    return Ui.find(window, TableView.class).table();
  }

  private List<String> row(String label) {
    return Stream.of(table().getItems())
        .map(ComparisonTest::cells)
        .filter(cells -> cells.contains(label))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> cells(TableItem item) {
    return IntStream.range(0, item.getParent().getColumnCount()).mapToObj(item::getText).toList();
  }
}
