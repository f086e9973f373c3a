package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.canorder.core.Group;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.Column;
import org.canorder.tables.items.ItemMerge;
import org.canorder.tables.items.ItemTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The columns {@code unmet_demand} and {@code min_must_order} of an item table. */
class LostSalesTablesTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "lost, LOST",
    "LOST, LOST",
    "Lost sales, LOST",
    "lost_sale, LOST",
    "The sale is lost, LOST",
    "No backorders, LOST",
    "backordered, BACKORDERED",
    "Back-ordered, BACKORDERED",
    "BACK ORDER, BACKORDERED",
    "backlog, BACKORDERED",
    "Customers wait, BACKORDERED"
  })
  void theUsualSpellingsAreRead(String written, UnmetDemand meant)
      throws IOException, InputException {
    assertEquals(
        meant,
        EngineGroups.of(table(",", written + ",").accept().value(), "").get(0).unmetDemand());
  }

  @Test
  void otherWordsAreRefusedWithTheFix() throws IOException {
    Fixtures.assertFaults(
        table("yes,", "lots,").faults(), "Write one of backordered, lost.", "Did you mean lost?");
  }

  @Test
  void aGroupHasOneAnswer() throws IOException {
    assertEquals(List.of(), table("lost,", "Lost sales,").faults());
    Fixtures.assertFaults(
        table("lost,", "wait,").faults(),
        "row 3, unmet_demand: backordered differs from lost in row 2");
  }

  @Test
  void aLeastPointOfZeroOrBelowIsKept() throws IOException, InputException {
    Group group = EngineGroups.of(table(",0", ",-3").accept().value(), "").get(0);
    assertEquals(OptionalDouble.of(0), group.item(0).minMustOrder());
    assertEquals(OptionalDouble.of(-3), group.item(1).minMustOrder());
  }

  @Test
  void anImportListsItsChangesInWords() throws IOException {
    Model model = table("backordered,", ",2").model();
    assertEquals(
        List.of(
            new ItemMerge.Change("North", "", Column.UNMET_DEMAND, "backordered", "lost"),
            new ItemMerge.Change("North", "B", Column.MIN_MUST_ORDER, "2", "0")),
        ItemMerge.into(model, table("lost,", ",0").model()).changes());
    assertEquals(UnmetDemand.LOST, model.getGroups().get(0).getUnmetDemand());
  }

  /** Two items of one group, given the last two cells of each. */
  private ItemTables.Preview table(String first, String second) throws IOException {
    String text =
        "group,item,demand,holding_cost,item_order_cost,group_order_cost,lead_time_days,fill_rate,unmet_demand,min_must_order\n"
            + "North,A,100,2,5,50,7,0.9,"
            + first
            + "\nNorth,B,200,3,5,50,7,0.9,"
            + second
            + "\n";
    return ItemTables.preview(
        Files.writeString(folder.resolve("items.csv"), text), ReadOptions.DETECT);
  }
}
