package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.Effort;
import org.canorder.core.SalesLines;
import org.canorder.model.EngineGroups;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.validation.Fault;
import org.canorder.model.validation.Validation;
import org.canorder.model.values.DemandKind;
import org.canorder.ui.CommandIds;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.files.ModelAccess;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.runs.jobs.AnalysisQueue;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

/**
 * A forecast model in the workbench. Its one made-up item sells 10 every day, and so 3,640 in 52
 * weeks.
 */
class ForecastTest extends WorkbenchTestCase {
  private static final LocalDate START = LocalDate.of(2025, 1, 6);
  private static final int DAYS = 210;
  private static final String DEMAND = "Demand";
  private static final String NEXT = "Next 52";
  private static final String OK = "OK";

  @Test
  void anAdjustmentMovesTheForecastAndIsUndone() throws Exception {
    open(model());
    Ui.turnTo(window, DEMAND);
    Ui.waitForText(window, "no season can be known");
    Painting.assertPaints(Ui.find(window, ChartViewer.class, chart -> chart.picture().isPresent()));
    waitForForecastOf(3640);

    Dialogs.answer(
        () -> Ui.pressTool(window, "Add adjustment…"),
        dialog -> {
          Mapping.choose(dialog, "Extra quantity");
          type(dialog, "2025-10-01", "2025-09-01", "1000");
          Ui.press(dialog, OK);
          Ui.waitForText(dialog, "ends before it starts");
          type(dialog, "2025-10-01", "2025-10-10");
          Ui.press(dialog, OK);
        });
    waitForForecastOf(4640);

    Dialogs.answer(
        () -> Ui.pressTool(window, "Edit…"),
        dialog -> {
          Mapping.choose(dialog, "Bolt");
          Mapping.choose(dialog, "Own forecast");
          Ui.press(dialog, OK);
        });
    waitForForecastOf(4540);
    assertEquals("Bolt", cell("For"));

    Ui.pressTool(window, "Remove");
    waitForForecastOf(3640);
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    waitForForecastOf(4640);
    assertEquals("Whole group", cell("For"));
  }

  @Test
  void theKindOfDemandIsChosenInOneStep() throws Exception {
    IEditorPart editor = open(model());
    Ui.turnTo(window, DEMAND);

    Mapping.choose(window, "Resampled");
    Ui.waitForText(window, "no clear sign of extra variance");
    ModelGroup group = editor.getAdapter(ModelAccess.class).snapshot().getGroups().get(0);
    assertEquals(DemandKind.RESAMPLED, DemandKind.of(group));
    assertEquals(
        List.of(), Validation.of(group.getModel()).stream().filter(Fault::isError).toList());

    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    waitForForecastOf(3640);
    assertFalse(editor.isDirty());
  }

  @Test
  void theWeeklyOrderChangesNothingUntilAllItsFilesAreSoundAndEndsOnTheOrder() throws Exception {
    IFile model = model();
    String before = model.readString();
    write(
        "week.csv",
        IntStream.range(DAYS, DAYS + 7)
            .mapToObj(day -> START.plusDays(day) + ",Bolt,10")
            .collect(Collectors.joining("\n", "date,item,quantity\n", "\n")));
    write("stock.csv", "item,on_hand\nBolt,many\n");
    select(model);
    AnalysisQueue.INSTANCE.clearFinished();
    var told = new AtomicBoolean();

    Dialogs.answer(
        () -> Ui.command(CommandIds.WEEKLY),
        dialog -> {
          type(dialog, "week.csv", "nowhere.csv");
          Ui.press(dialog, "Start");
          Ui.waitForText(dialog, "There is no file");
          type(dialog, "week.csv", "stock.csv");
          Ui.press(dialog, "Start");
          Dialogs.dismissNext(OK, told);
        });
    Ui.waitFor("the refusal", told::get);
    assertTrue(AnalysisQueue.INSTANCE.jobs().get(0).progress().note().contains("row 2"));
    assertEquals(before, model.readString());

    write("stock.csv", "item,on_hand\nBolt,-5\n");
    select(model);
    Dialogs.answer(() -> Ui.command(CommandIds.WEEKLY), dialog -> Ui.press(dialog, "Start"));
    Ui.waitForText(window, "Order from Supplier 1");
    assertEquals(DAYS + 7, WorkspaceFiles.loadModel(model).getHistoryDays());
    Ui.waitForText(window, "The sales behind these levels are old");

    Ui.find(window, Text.class, text -> "today".equals(text.getMessage())).setText("2025-08-12");
    Ui.press(window, "Reload");
    Ui.waitForText(window, "those of the plan for 2025-08-12");
    assertFalse(Ui.text(window).contains("are old"));

    Ui.turnTo(window, "Summary");
    Ui.waitForText(window, "On held-out sales");
    Ui.turnTo(window, "Plan");
    Painting.assertPaints(
        Ui.find(
            window,
            ChartViewer.class,
            chart ->
                chart
                    .picture()
                    .filter(drawn -> drawn.drawing().chart().title().startsWith("Levels of Bolt"))
                    .isPresent()));
  }

  /** Levels of 1,000 and 2,000 never run out in a lead time that sells 70. */
  @Test
  void theRollingBacktestAnswersInASentenceBesideThePresentLevels() throws Exception {
    write("levels.csv", "item,min,max\nBolt,1000,2000\n");
    select(model());

    Dialogs.answer(
        () -> Ui.command(CommandIds.ROLLING),
        dialog -> {
          type(dialog, "", "levels.csv", "2025-06-02", "0");
          Ui.waitForText(dialog, "days between refits");
          type(dialog, "", "levels.csv", "2025-06-02", "14");
          RunningTest.effort(dialog).select(Effort.QUICK.ordinal());
          Ui.press(dialog, "Run");
        });

    Ui.waitForText(window, "From 2025-06-02 to 2025-08-03, Canorder would have served");
    Ui.waitForText(window, "Every 14 days");
    TableItem present = Ui.tableWith(window, "Levels").getItem(2);
    assertEquals(
        List.of("Present levels", "100.0%"), List.of(present.getText(0), present.getText(1)));
    Ui.turnTo(window, "Items");
    assertEquals("630", cell("Units"));
  }

  @Test
  void theWholesalerExampleOpensWithAForecastAndNoFault() throws Exception {
    Ui.command("org.canorder.commands.welcome");
    Ui.press(window, "Open the wholesaler example");
    Ui.turnTo(window, DEMAND);

    Ui.waitForText(window, "repeating the year before");
    assertEquals(
        3,
        EngineGroups.of(page.getActiveEditor().getAdapter(ModelAccess.class).snapshot(), "")
            .size());
  }

  private IFile model() throws Exception {
    IFile file = write(ShopRuns.MODEL, ShopRuns.model(1));
    Model model = WorkspaceFiles.loadModel(file);
    model.setHistoryStart(START.toString());
    model.setHistoryDays(DAYS);
    model.getGroups().get(0).setForecast(true);
    ModelItem item = model.getGroups().get(0).getItems().get(0);
    item.setDemand(3650.0);
    item.setLeadTimeDays(7.0);
    item.setSales(
        new SalesLines(
            0,
            IntStream.range(0, DAYS).asDoubleStream().toArray(),
            IntStream.range(0, DAYS).mapToDouble(day -> 10).toArray()));
    file.write(ModelFiles.toBytes(model), true, false, false, null);
    return file;
  }

  /** Within a hundredth, which is less than the adjustments differ by. */
  private void waitForForecastOf(double units) {
    Ui.waitFor(
        "a forecast of " + units,
        () -> Math.abs(Double.parseDouble(cell(NEXT).replaceAll("\\D", "")) - units) < units / 100);
  }

  /** Fills the first fields. */
  private static void type(Shell dialog, String... texts) {
    List<Text> fields = Ui.all(dialog, Text.class).stream().filter(Text::getEditable).toList();
    IntStream.range(0, texts.length).forEach(index -> fields.get(index).setText(texts[index]));
  }

  private String cell(String heading) {
    return Ui.firstCell(window, heading);
  }
}
