package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.model.ModelDifferences;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.ui.CommandIds;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.files.ModelAccess;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The wizard that fits a sales history, and the demand page. All sales here are made up. */
class HistoryTest extends WorkbenchTestCase {
  private static final String SALES =
      "date,item,qty\n2025-01-01,A,4\n2025-01-02,B,900\n2025-01-03,B,-900\n2025-01-04,B,1\n2025-01-05,A,0\n2025-12-31,A,6\n";

  @TempDir Path folder;

  @Test
  void salesBecomeAModelOnceEveryLineIsAccountedFor() throws IOException, InputException {
    importing(
        SALES,
        wizard -> {
          Ui.press(wizard, "Next");
          assertFalse(
              Ui.find(wizard, Button.class, button -> button.getText().contains("Finish"))
                  .isEnabled());
          field(wizard, Column.LEAD_TIME_DAYS.help()).setText("14");
          Ui.press(wizard, "Next");
          Ui.waitForText(wizard, "Read 6 lines of 2 items");
          assertEquals(
              List.of("3", "1", "1", "1"),
              Stream.of(Ui.find(wizard, Table.class).getItems())
                  .map(row -> row.getText(1))
                  .toList());
          assertTrue(Ui.text(wizard).contains("cannot be run yet"));
          assertFalse(Ui.text(wizard).contains("--"), "an option of the command line is named");
          Ui.press(wizard, "Finish");
        });
    ModelItem item =
        WorkspaceFiles.loadModel(project.getFile("sales.inventory"))
            .getGroups()
            .get(0)
            .getItems()
            .get(0);
    assertEquals(10, item.getDemand(), 1e-9);
    assertEquals(14, item.getLeadTimeDays());
  }

  @Test
  void whetherCustomersWaitIsAskedInPlainWordsAndKeptByTheNextImport() throws IOException {
    importing(
        SALES,
        wizard -> {
          toSummary(wizard);
          Ui.waitForText(wizard, "give the answer “the sale is lost” on the page before");
          assertFalse(Ui.text(wizard).contains("unmet_demand"));
          Ui.press(wizard, "< Back");
          Mapping.choose(wizard, "the sale is lost");
          Ui.press(wizard, "Next");
          Ui.waitForText(wizard, "When an item is sold out, the sale is lost.");
          Ui.press(wizard, "Finish");
        });
    Ui.waitFor("the model", () -> page.getActiveEditor().getAdapter(ModelAccess.class) != null);
    ModelAccess access = page.getActiveEditor().getAdapter(ModelAccess.class);
    importing(
        SALES,
        wizard -> {
          Ui.press(wizard, "Next");
          Ui.press(wizard, "Into the open model");
          assertEquals(
              "the sale is lost",
              Ui.find(wizard, Combo.class, list -> list.indexOf("customers wait") >= 0).getText());
          Ui.press(wizard, "Next");
          Ui.press(wizard, "Finish");
        });
    assertEquals(UnmetDemand.LOST, access.snapshot().getGroups().get(0).getUnmetDemand());
  }

  @Test
  void theOrderOfDayAndMonthIsAskedForIfNoDateSettlesIt() throws IOException {
    importing(
        "date,item,qty\n01/02/2025,A,4\n03/09/2025,A,6\n",
        wizard -> {
          Ui.press(wizard, "Next");
          Ui.waitForText(wizard, "Choose “Day first” if it is 2025-02-01");
          Ui.press(wizard, "Month first");
          toSummary(wizard);
          Ui.waitForText(wizard, "2025-01-02 to 2025-03-09");
          Ui.press(wizard, "Cancel");
        });
  }

  @Test
  void itIsNotAskedForIfADateBeyondThePreviewSettlesIt() throws IOException {
    importing(
        "date,item,qty\n" + "01/02/2025,A,4\n".repeat(150) + "25/09/2025,A,6\n",
        wizard -> {
          Ui.waitForText(wizard, "These are the first rows");
          assertFalse(Ui.text(wizard).contains("Day first"));
          toSummary(wizard);
          Ui.waitForText(wizard, "2025-02-01 to 2025-09-25");
          Ui.press(wizard, "Cancel");
        });
  }

  @Test
  void aColumnIsAssignedByHandAndAnUnreadableLineLeftOutOnRequest() throws IOException {
    importing(
        SALES.replace("qty", "gone") + "2025-06-01,A,many\n",
        wizard -> {
          Ui.waitForText(wizard, "no column is known to hold the quantity");
          Mapping.assign(wizard, "quantity", "gone");
          Ui.press(wizard, "Next");
          Ui.waitForText(wizard, "sales.csv, row 8, gone");
          Ui.press(wizard, "Leave out unreadable");
          toSummary(wizard);
          Ui.waitForText(wizard, "Read 7 lines");
          Ui.press(wizard, "Cancel");
        });
  }

  @Test
  void aLedgersSignAndWarehouseAreChosenOnceForAllItsExports() throws IOException {
    String ledger =
        "date,item,qty,Plant\n2025-01-01,A,-4,South\n2025-02-01,A,90,South\n2025-03-03,A,-50,North\n2025-12-31,A,-6,South\n";
    importing(
        ledger,
        wizard -> {
          Mapping.keepRows(wizard, "Plant", "South");
          Ui.press(wizard, "Next");
          Ui.waitForText(wizard, "as in a stock ledger");
          Mapping.choose(wizard, "Negative, as in a ledger");
          toSummary(wizard);
          Ui.press(wizard, "Finish");
        });
    Ui.waitFor("the model", () -> page.getActiveEditor().getAdapter(ModelAccess.class) != null);
    ModelAccess access = page.getActiveEditor().getAdapter(ModelAccess.class);
    assertEquals(10, firstItem(access.snapshot()).getDemand(), 1e-9);

    importing(
        ledger + "2025-06-01,A,-20,South\n",
        wizard -> {
          Ui.press(wizard, "Next");
          Ui.press(wizard, "Into the open model");
          Ui.press(wizard, "Next");
          Ui.press(wizard, "Finish");
        });
    assertEquals(30, firstItem(access.snapshot()).getDemand(), 1e-9);
  }

  @Test
  void anItemThatIsLeftOutDoesNotReachTheModel() throws IOException, InputException {
    importing(
        SALES,
        wizard -> {
          toSummary(wizard);
          Ui.waitForText(wizard, "Fitted 2 items");
          Ui.find(wizard, Text.class, text -> "item; item".equals(text.getMessage())).setText("A");
          Ui.press(wizard, "Finish");
        });
    assertEquals(
        "B", firstItem(WorkspaceFiles.loadModel(project.getFile("sales.inventory"))).getName());
  }

  @Test
  void anItemThatTheTableLacksGetsOneNoteWithBothWaysOut() throws IOException {
    importing(
        Files.readString(examplePath("sales.csv")),
        wizard -> {
          Ui.press(wizard, "Next");
          Ui.waitForText(wizard, "table, if any");
          Ui.all(
                  Ui.find(wizard, Button.class, button -> button.getText().contains("rowse"))
                      .getParent(),
                  Text.class)
              .get(0)
              .setText(examplePath("sales-items.csv").toString());
          Ui.press(wizard, "Next");
          Ui.waitForText(wizard, "Fitted 14 items");
          List<String> notes =
              Ui.text(wizard).lines().filter(line -> line.startsWith("•")).toList();
          assertEquals(5, notes.size(), notes.toString());
          assertTrue(
              notes
                  .get(0)
                  .contains("POST is not in the item table. Leave it out with “Without”, or"),
              notes.get(0));
          assertTrue(notes.get(1).contains("sales that they had not seen"), notes.get(1));
          assertTrue(notes.get(2).contains("TEA-04 and CUP-03. Their rate"), notes.get(2));
          assertTrue(notes.get(3).contains("CUP-02 by CUP-03"), notes.get(3));
          assertTrue(notes.get(4).contains("assumed to wait"), notes.get(4));
          Ui.press(wizard, "Cancel");
        });
  }

  @Test
  void fittingAgainKeepsEditsAndIsUndoneInOneStep() throws IOException {
    ModelAccess access = fit(SALES, "Forecast");
    access.change("Typing", model -> firstItem(model).setLeadTimeDays(21.0));
    Model before = access.snapshot();
    importing(
        SALES + "2025-06-01,A,20\n",
        wizard -> {
          Ui.press(wizard, "Next");
          field(wizard, Column.LEAD_TIME_DAYS.help()).setText("14");
          Ui.press(wizard, "Into the open model");
          Ui.press(wizard, "Next");
          Ui.press(wizard, "Finish");
        });
    assertEquals(30, firstItem(access.snapshot()).getDemand(), 1e-9);
    assertEquals(21, firstItem(access.snapshot()).getLeadTimeDays());
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertTrue(ModelDifferences.between(before, access.snapshot()).isEmpty());
  }

  @Test
  void theDemandPageDrawsAResampledItemAndWarnsOfItsTrend() throws IOException {
    ModelAccess access =
        fit(
            IntStream.range(0, 364)
                .mapToObj(day -> LocalDate.of(2025, 1, 1).plusDays(day) + ",A," + (1 + day / 30))
                .collect(Collectors.joining("\n", "date,item,qty\n", "\n")),
            "Resampled");
    Ui.turnTo(window, "Demand");
    Ui.waitForText(window, "Demand rises");
    Ui.waitFor(
        "both charts",
        () ->
            Ui.all(window, ChartViewer.class).stream()
                    .filter(chart -> chart.picture().isPresent())
                    .count()
                == 2);
    Ui.command(IWorkbenchCommandConstants.EDIT_DELETE);
    assertEquals("A", firstItem(access.snapshot()).getName(), "the grid was edited out of sight");
  }

  @Test
  void theDemandPageSaysSoIfThereAreNoSales() throws CoreException, IOException {
    open(example());
    Ui.turnTo(window, "Demand");
    Ui.waitForText(window, "This model has no sales");
  }

  private ModelAccess fit(String sales, String demand) throws IOException {
    importing(
        sales,
        wizard -> {
          Ui.press(wizard, "Next");
          Mapping.choose(wizard, demand);
          Ui.press(wizard, "Next");
          Ui.press(wizard, "Finish");
        });
    Ui.waitFor("the model", () -> page.getActiveEditor().getAdapter(ModelAccess.class) != null);
    return page.getActiveEditor().getAdapter(ModelAccess.class);
  }

  private void importing(String sales, Consumer<Shell> user) throws IOException {
    Path file = Files.writeString(folder.resolve("sales.csv"), sales);
    Dialogs.answer(
        () -> Ui.command(CommandIds.IMPORT_HISTORY),
        wizard -> {
          Ui.find(wizard, Text.class, Text::getEditable).setText(file.toString());
          user.accept(wizard);
        });
  }

  private static void toSummary(Shell wizard) {
    Ui.press(wizard, "Next");
    Ui.waitForText(wizard, "Costs, lead times and targets");
    Ui.press(wizard, "Next");
  }

  private static Text field(Shell wizard, String tip) {
    return Ui.find(wizard, Text.class, text -> tip.equals(text.getToolTipText()));
  }

  private static ModelItem firstItem(Model model) {
    return model.getGroups().get(0).getItems().get(0);
  }
}
