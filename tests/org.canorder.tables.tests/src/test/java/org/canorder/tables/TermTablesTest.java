package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.tables.items.ItemTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cycle service levels, maximum positions and free order values in an item table. */
class TermTablesTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cycle_service_level,max_position,group_free_order_value|95%,80,1500",
        "Cycle service level (%),Maximum position,Free order value|95,80,1500",
        "CSL,Shelf capacity,Free shipping over (EUR)|0.95,80,1500",
        "Alpha-Servicegrad,Stock cap,Frachtfrei ab|95 %,80,1500"
      })
  void allThreeAreReadUnderTheirUsualHeaders(String headers, String cells)
      throws IOException, InputException {
    Group group = EngineGroups.of(table(headers, cells).accept().value(), "").get(0);
    assertEquals(ServiceGoal.ofCycleServiceLevel(0.95), group.item(0).goal());
    assertEquals(80, group.item(0).terms().maxPosition());
    assertEquals(1500, group.terms().freeOrderValue());
  }

  @Test
  void aCapOfZeroIsNoneInAnotherSystemsListOnly() throws IOException {
    assertEquals(List.of(), table("fill_rate,Shelf capacity", "0.9,0").faults());
    Fixtures.assertFaults(table("fill_rate,max_position", "0.9,0").faults(), "leave it empty");
  }

  @Test
  void aBareServiceLevelIsAskedAbout() throws IOException {
    List<String> faults = table("Service level (%)", "95").faults();
    Fixtures.assertFaults(faults, "can mean two things");
    Fixtures.assertSays(
        faults.get(0), "fill_rate=Service level", "cycle_service_level=Service level");
  }

  @Test
  void aMaximumStockIsNoCapUnlessTheUserSaysSo() throws IOException, InputException {
    Loaded<Model> loaded = table("fill_rate,Maximum Inventory", "0.9,80").accept();
    assertEquals(0, EngineGroups.of(loaded.value(), "").get(0).item(0).terms().maxPosition());
    Fixtures.assertFaults(loaded.warnings(), "max_position=Maximum Inventory");
  }

  private ItemTables.Preview table(String headers, String cells) throws IOException {
    String text =
        "item,demand,unit_price,holding_rate,item_order_cost,group_order_cost,lead_time_days,%s\nA,1000,10,0.25,0,20,7,%s\n";
    return ItemTables.preview(
        Files.writeString(folder.resolve("items.csv"), text.formatted(headers, cells)),
        ReadOptions.DETECT);
  }
}
