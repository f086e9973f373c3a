package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.canorder.core.Effort;
import org.canorder.core.Levels;
import org.canorder.core.SalesLines;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.ui.CommandIds;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.files.FileDialogs;
import org.canorder.ui.files.ModelRuns;
import org.canorder.ui.files.SavedFiles;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.junit.jupiter.api.Test;

/** Today's order, the backtest and the report, on the made-up shop's closed forms. */
class HandOverTest extends WorkbenchTestCase {
  private static final Levels TEN = new Levels(0, 0, 10);
  private static final String STOCK = "stock.csv";
  private static final String HEADER = "group,item,position\n";
  private static final String REPLAY = "Replay";
  private static final String WRITE = "Write";

  @Test
  void anOrderHasAReasonAndNamesUnknownAndMissingItems() throws Exception {
    write(STOCK, HEADER + "Supplier 1,Bolt,5\nSupplier 2,Bolt,-3\nSupplier 2,Nut,1\n");
    openOrder(save(ShopRuns.model(3), TEN));
    assertEquals("Supplier 2", cell("Group"));
    assertEquals("13", cell("Quantity"));
    assertTrue(cell("Reason").contains("must-order point"), cell("Reason"));
    String said = Ui.text(window);
    assertTrue(said.matches("(?s).*Unknown to the run, and ignored: [^\n]*Nut.*"), said);
    assertTrue(said.contains("Bolt (Supplier 3)"), said);
    Ui.press(window, "Items that the table lacks");
    Ui.waitForText(window, "2 orders");
  }

  @Test
  void theLinesOfAllSuppliersComeFirst() throws Exception {
    write(STOCK, HEADER + "Supplier 1,Bolt,-1\nSupplier 2,Bolt,5\nSupplier 3,Bolt,-3\n");
    openOrder(save(ShopRuns.model(3), TEN));
    assertEquals(
        List.of("Supplier 1 Bolt 11", "Supplier 3 Bolt 13"),
        Stream.of(Ui.find(form(), Table.class).getItems())
            .map(row -> String.join(" ", row.getText(0), row.getText(1), row.getText(2)))
            .toList());
  }

  @Test
  void theChosenGroupIsTheSameOnEveryPage() throws Exception {
    write(STOCK, HEADER + "Supplier 1,Bolt,0\n");
    write(
        "sales.csv",
        "date,supplier,item,quantity\n2025-01-01,Supplier 1,Bolt,5\n2025-03-01,Supplier 2,Bolt,5\n");
    turnTo(save(ShopRuns.model(2), TEN), "Summary");
    chooseGroup(1);
    Ui.turnTo(window, "Backtest");
    Ui.waitForText(window, "Sales history");
    Ui.all(form(), Text.class).get(2).setText("sales.csv");
    Ui.press(window, REPLAY);
    Ui.waitForText(window, "Items of Supplier 2");
    chooseGroup(0);
    Ui.waitForText(window, "Items of Supplier 1");

    Ui.turnTo(window, "Today");
    Ui.find(form(), Text.class).setText(STOCK);
    Ui.press(window, "Reload");
    Ui.waitForText(window, "Order from Supplier 1");
    Table suppliers = Ui.find(form(), Table.class, table -> table.getSelectionCount() == 1);
    suppliers.setSelection(1);
    suppliers.notifyListeners(SWT.Selection, new Event());
    Ui.turnTo(window, "Backtest");
    Ui.waitForText(window, "Items of Supplier 2");
    assertEquals("Supplier 2", groups().getText());
  }

  @Test
  void savingStartsInTheProjectAndSaysWhereTheFileWent() throws Exception {
    open(save(ShopRuns.model(1), TEN));
    Path file = FileDialogs.saveFolder().resolve("order.csv");
    String said =
        Dialogs.dismiss(
            () -> SavedFiles.write(window, "Export", monitor -> Files.writeString(file, HEADER)),
            "Not Now");
    assertTrue(said.contains("Saved as " + file), said);
    assertTrue(project.getFile("order.csv").exists());
  }

  @Test
  void whatASavedFileLeavesOutIsToldWithItsPlace() {
    var saved = new SavedFiles.Saved(Path.of("items.csv"), List.of("It holds no variants."));
    String said =
        Dialogs.dismiss(
            () -> SavedFiles.writeWithRemarks(window, "Export", monitor -> saved), "Not Now");
    assertTrue(said.contains("Saved as items.csv") && said.contains("no variants"), said);
  }

  @Test
  void levelsWithoutASearchSayNothingOfEstimates() throws Exception {
    IFile model =
        write(
            ShopRuns.MODEL,
            ShopRuns.model(1).replace("fillRate=\"0.95", "maxStockoutProbability=\"0.05"));
    select(model);
    RunningTest.start(CommandIds.OPTIMIZE, Effort.QUICK, "Independent");
    Ui.waitForText(window, "Cost a year");
    Ui.turnTo(window, "Iterations");
    Ui.waitForJobs();
    assertEquals(List.of(), Ui.all(form(), ChartViewer.class));
    assertFalse(Ui.text(form()).contains("own estimates"));
  }

  @Test
  void reloadingFollowsTheStockTableAndAFaultLeavesNothingToExport() throws Exception {
    write(STOCK, HEADER + "Supplier 1,Bolt,5\n");
    openOrder(save(ShopRuns.model(1), TEN));
    Ui.waitForText(window, "No order");
    write(STOCK, HEADER + "Supplier 1,Bolt,0\n");
    Ui.press(window, "Reload");
    assertEquals("10", cell("Quantity"));
    assertTrue(exportButton().isEnabled());
    write(STOCK, HEADER + "Supplier 1,Bolt,many\n");
    Ui.press(window, "Reload");
    Ui.waitForText(window, "row 2");
    assertFalse(exportButton().isEnabled());
  }

  @Test
  void aStockColumnIsChosenOnceAndSavedWithTheModel() throws Exception {
    write(STOCK, "SKU,Left\nBolt,-2\n");
    openOrder(save(ShopRuns.model(1), TEN));
    Ui.waitForText(window, "no column is known to hold the stock on hand");
    Dialogs.answer(
        () -> Ui.press(window, "Columns"),
        dialog -> {
          Mapping.assign(dialog, "stock on hand", "Left");
          Ui.waitForText(dialog, "These are the first rows");
          Ui.press(dialog, "OK");
        });
    assertEquals("12", cell("Quantity"));
    Ui.waitForJobs();

    IFile model = project.getFile(ShopRuns.MODEL);
    page.closeAllEditors(false);
    IFile run = ModelRuns.save(model, ShopRuns.simulated(model, new Levels(0, 0, 20)));
    turnTo(run, "Today");
    assertEquals("22", cell("Quantity"));
    String printed =
        Product.run(
            "order",
            run.getLocation().toOSString(),
            "--stock",
            project.getFile(STOCK).getLocation().toOSString(),
            "--format",
            "csv");
    assertTrue(printed.contains("Bolt,-2,22"), printed);
  }

  @Test
  void theNextRunOfAModelFindsItsStockTable() throws Exception {
    write(STOCK, HEADER + "Supplier 1,Bolt,0\n");
    openOrder(save(ShopRuns.model(1), TEN));
    assertEquals("10", cell("Quantity"));
    page.closeAllEditors(false);
    turnTo(save(ShopRuns.model(1), new Levels(0, 0, 20)), "Today");
    assertEquals("20", cell("Quantity"));
  }

  /** Of 10 in stock, a sale of 20 gets half and one of 5 gets all: 15 of 25. */
  @Test
  void aHistoryFileIsReplayedWithinItsDates() throws Exception {
    replayFile("2025-01-01,Bolt,20\n2025-03-01,Bolt,5\n");
    assertReplays();
  }

  @Test
  void datesThatCanBeReadInTwoWaysAreAskedAbout() throws Exception {
    replayFile("01/02/2025,Bolt,20\n01/04/2025,Bolt,5\n");
    Ui.waitForText(window, "Choose “Day first”");
    Ui.find(form(), Combo.class).select(1);
    Ui.press(window, REPLAY);
    Ui.waitForText(window, "from 2025-02-01 to 2025-04-01");
  }

  @Test
  void theModelsOwnSalesAreReplayedAtOnce() throws Exception {
    IFile file = write(ShopRuns.MODEL, ShopRuns.model(1));
    Model model = WorkspaceFiles.loadModel(file);
    model.setHistoryStart("2025-01-01");
    model.setHistoryDays(60);
    model
        .getGroups()
        .get(0)
        .getItems()
        .get(0)
        .setSales(new SalesLines(0, new double[] {0, 59}, 20, 5));
    file.write(ModelFiles.toBytes(model), true, false, false, null);
    turnTo(ModelRuns.save(file, ShopRuns.simulated(file, TEN)), "Backtest");
    assertReplays();
    replay("2026-01-01", "");
    Ui.waitForText(window, "run from 2025-01-01 to 2025-03-01, and none is in the chosen dates");
  }

  @Test
  void aRunsReportIsAPageInItsProject() throws Exception {
    IFile run = save(ShopRuns.model(1), TEN);
    open(run);
    report(dialog -> Ui.press(dialog, WRITE));
    String html = project.getFile(WorkspaceFiles.nameOf(run) + ".html").readString();
    assertTrue(html.contains("<svg") && html.contains("Bolt"));
  }

  @Test
  void aComparisonsReportCanBeAWorkbook() throws Exception {
    select(save(ShopRuns.model(1), TEN), save(ShopRuns.model(1), new Levels(0, 0, 20)));
    Ui.command(CommandIds.COMPARE);
    Ui.waitForText(window, "Findings");
    report(
        dialog -> {
          Ui.press(dialog, "Excel");
          Text name =
              Ui.find(dialog, Text.class, field -> field.getText().endsWith("Comparison.xlsx"));
          name.setText("nowhere/both");
          Ui.press(dialog, WRITE);
          Ui.waitForText(dialog, "There is no folder");
          name.setText("both");
          Ui.press(dialog, WRITE);
        });
    try (var workbook = new ZipFile(project.getFile("both.xlsx").getLocation().toFile())) {
      assertTrue(workbook.stream().anyMatch(entry -> "xl/workbook.xml".equals(entry.getName())));
    }
  }

  @Test
  void aReportWithoutARunSaysWhatIsNeeded() {
    assertTrue(Dialogs.dismiss(() -> Ui.command(CommandIds.REPORT), "OK").contains("needs a run"));
  }

  private void replayFile(String lines) throws Exception {
    write("sales.csv", "date,item,quantity\n" + lines);
    turnTo(save(ShopRuns.model(1), TEN), "Backtest");
    Ui.waitForText(window, "Sales history");
    Ui.all(form(), Text.class).get(2).setText("sales.csv");
    Ui.press(window, REPLAY);
  }

  private void assertReplays() {
    assertEquals("60.00%", cell("Fill"));
    Painting.assertPaints(Ui.find(form(), ChartViewer.class, chart -> chart.picture().isPresent()));
    replay("", "2025-02-01");
    assertEquals("50.00%", cell("Fill"));
    replay("2025-02-01", "");
    assertEquals("100.00%", cell("Fill"));
    replay("February", "");
    Ui.waitForText(window, "From: February is not a date");
  }

  private void replay(String from, String until) {
    Ui.all(form(), Text.class).get(0).setText(from);
    Ui.all(form(), Text.class).get(1).setText(until);
    Ui.press(window, REPLAY);
  }

  private void report(Consumer<Shell> user) {
    var declined = new AtomicBoolean();
    Dialogs.answer(
        () -> Ui.press(window, "Report"),
        dialog -> {
          user.accept(dialog);
          Dialogs.dismissNext("Not Now", declined);
        });
    Ui.waitFor("the offer to open the report", declined::get);
  }

  private IFile save(String content, Levels levels) throws Exception {
    IFile model = write(ShopRuns.MODEL, content);
    return ModelRuns.save(model, ShopRuns.simulated(model, levels));
  }

  private void turnTo(IFile run, String tab) throws PartInitException {
    open(run);
    Ui.waitForText(window, "Cost a year");
    Ui.turnTo(window, tab);
  }

  private void openOrder(IFile run) throws PartInitException {
    turnTo(run, "Today");
    Ui.find(form(), Text.class).setText(STOCK);
    Ui.press(window, "Reload");
  }

  private Combo groups() {
    return Ui.find(form(), Combo.class, combo -> combo.indexOf("Supplier 1") >= 0);
  }

  private void chooseGroup(int index) {
    groups().select(index);
    groups().notifyListeners(SWT.Selection, new Event());
  }

  private ScrolledForm form() {
    return Ui.find(window, ScrolledForm.class);
  }

  private Button exportButton() {
    return Ui.find(window, Button.class, button -> button.getText().startsWith("Export Order"));
  }

  /** The first cell under a heading that starts so, once a table has one. */
  private String cell(String heading) {
    return Ui.firstCell(form(), heading);
  }
}
