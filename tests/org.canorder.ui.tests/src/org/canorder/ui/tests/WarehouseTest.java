package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.canorder.core.Effort;
import org.canorder.core.Levels;
import org.canorder.core.input.InputException;
import org.canorder.core.run.Run;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.plugins.StrategyRegistry;
import org.canorder.ui.CommandIds;
import org.canorder.ui.files.ModelRuns;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.runs.jobs.AnalysisQueue;
import org.canorder.ui.runs.jobs.LiveCurve;
import org.canorder.ui.runs.jobs.RunJob;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.Section;
import org.junit.jupiter.api.Test;

/** Models of many groups: the summary by supplier, and runs that go on after a stop. */
class WarehouseTest extends WorkbenchTestCase {
  private static final String BY_SUPPLIER = "By supplier";
  private static final String SECOND = "Supplier 2";
  private static final String PACKS = "packs of 5";

  @Test
  void aRunOpensOnItsSuppliersAndLeadsToOneWithItsRules() throws Exception {
    open(run(10));
    openCostliestSupplier();
    Ui.waitForText(window, "Levels and service: " + SECOND);
    assertTrue(Ui.text(window).contains(PACKS), Ui.text(window));
  }

  @Test
  void theWarehousePageGoesWhenTheRunIsReplacedByOneOfASingleGroup() throws Exception {
    IFile file = run(10);
    FormEditor editor = (FormEditor) open(file);
    Ui.waitForText(window, BY_SUPPLIER);
    StoredRun single =
        ShopRuns.simulated(write(ShopRuns.MODEL, ShopRuns.model(1)), new Levels(0, 0, 10));
    file.write(RunFiles.toBytes(single), true, false, false, null);
    Ui.waitForText(window, "1 of 1 met");
    assertEquals(0, editor.getActivePage());
    assertEquals("Summary", editor.getActivePageInstance().getTitle());
  }

  @Test
  void aComparisonOpensOnItsSuppliersAndLeadsToOneWithItsRules() throws Exception {
    select(run(10), run(20));
    Ui.command(CommandIds.COMPARE);
    openCostliestSupplier();
    Ui.waitForText(window, PACKS);
    assertTrue(
        Ui.all(window, Combo.class).stream().anyMatch(list -> SECOND.equals(list.getText())));
  }

  @Test
  void aStoppedRunGoesOnToTheResultOfAnUnbrokenOne() throws Exception {
    IFile file = write(ShopRuns.MODEL, ShopRuns.model(10));
    RunJob stopped = submit(file);
    // A job is held to one thread here, so by the second group's search the first is finished.
    Ui.waitFor(
        "a finished group", () -> !List.of("", "Supplier 1").contains(stopped.progress().group()));
    stopped.stop();
    finish(stopped);
    assertTrue(stopped.progress().note().startsWith("Run it again"), stopped.progress().note());
    RunJob resumed = submit(file);
    Run wentOn = finish(resumed);
    assertTrue(resumed.progress().note().endsWith("from the last try"), resumed.progress().note());
    RunJob unbroken = submit(file);
    assertEquals(finish(unbroken).groups(), wentOn.groups());
    assertFalse(unbroken.progress().note().contains("last try"), "the journal is gone");
    AnalysisQueue.INSTANCE.clearFinished();
  }

  @Test
  void theLiveCurveStaysWithOneGroupAndThenShowsAllOfTheNext() {
    var curve = new LiveCurve();
    assertEquals(Optional.of(List.of(9.0)), curve.step("A", 9));
    assertEquals(Optional.empty(), curve.step("B", 90));
    assertEquals(Optional.of(List.of(9.0, 8.0)), curve.step("A", 8));
    curve.finish("A");
    assertEquals(Optional.of(List.of(90.0, 80.0)), curve.step("B", 80));
  }

  @Test
  void theLiveCurveLeavesAGroupThatNeverFinishes() {
    var curve = new LiveCurve();
    curve.step("Failed", 1);
    assertTrue(IntStream.range(0, 200).anyMatch(step -> curve.step("B", step).isPresent()));
  }

  /** Three suppliers, of which the second costs most and has packs. */
  private IFile run(int upTo) throws Exception {
    String content =
        ShopRuns.model(3)
            .replaceFirst(
                "(Supplier 2\" orderCost=)\"10\">(\\s*<items)", "$1\"50\">$2 packSize=\"5\"");
    IFile model = write(ShopRuns.MODEL, content);
    return ModelRuns.save(model, ShopRuns.simulated(model, new Levels(0, 0, upTo)));
  }

  private void openCostliestSupplier() {
    Section section = Ui.find(window, Section.class, some -> BY_SUPPLIER.equals(some.getText()));
    Table table = Ui.find(section, Table.class);
    assertEquals(SECOND, table.getItem(0).getText(0));
    assertEquals("Total", table.getItem(3).getText(0));
    table.select(0);
    table.notifyListeners(SWT.DefaultSelection, new Event());
  }

  private static RunJob submit(IFile file) throws InputException {
    Model model = WorkspaceFiles.loadModel(file);
    var job =
        new RunJob(
            file,
            model,
            EngineGroups.of(model, ""),
            RunRequest.of(StrategyRegistry.load().find("direct").orElseThrow()),
            new RunOptions(7, 1, Effort.QUICK, OptionalInt.empty()));
    AnalysisQueue.INSTANCE.submit(List.of(job));
    return job;
  }

  private static Run finish(RunJob job) throws InputException {
    Ui.waitFor("the run's end", () -> job.progress().state().isOver());
    return WorkspaceFiles.loadRun(job.file().orElseThrow()).run();
  }
}
