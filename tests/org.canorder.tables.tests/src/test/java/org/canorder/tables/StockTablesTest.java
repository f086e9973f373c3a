package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StockTablesTest {
  private static final List<Group> SHOP =
      List.of(
          new Group(
              "Shop",
              1,
              Stream.of("A", "B", "007")
                  .map(
                      name ->
                          new Item(name, 9, DemandSize.UNIT, 1, 1, 0, ServiceGoal.ofFillRate(0.9)))
                  .toList()));

  @TempDir Path folder;

  @Test
  void thePositionIsOnHandAndOnOrderLessBackorders() throws IOException, InputException {
    Loaded<Stock> stock =
        read(
            "Stock on Monday\n\nItem;On hand;On order;Backorders;Bin\nA;0,1;0,2;;x\nB;1.200;-;50;y\n007;0;10;25;z\n");
    assertEquals(
        Map.of("Shop", Map.of("A", 0.3, "B", 1150.0, "007", -15.0)), stock.value().positions());
    assertEquals(List.of(), stock.value().unknownRows());
  }

  @Test
  void anItemWithoutARowHasNoPositionAndItsLookalikeIsPointedOut()
      throws IOException, InputException {
    Loaded<Stock> stock = read("item,position\nA,5\n7,3\nZ,n/a\n");
    assertEquals(OptionalDouble.empty(), stock.value().position("Shop", "007"));
    assertEquals(List.of("\"7\" in row 3", "\"Z\" in row 4"), stock.value().unknownRows());
    Fixtures.assertFaults(stock.warnings(), "\"7\" in row 3 may mean \"007\"");
  }

  @Test
  void stockOnHandAloneIsReadWithAWarning() throws IOException, InputException {
    Loaded<Stock> stock = read("item,on_hand\nA,5\n");
    assertEquals(OptionalDouble.of(5), stock.value().position("Shop", "A"));
    Fixtures.assertFaults(stock.warnings(), "no column on_order", "no column backorders");
  }

  @Test
  void aPositionBesideItsPartsMustBeTheirSum() {
    Fixtures.assertFaults(
        faults("item,position,on_hand,on_order,backorders\nA,8,5,4,1\nB,5,5,4,1\n007,,1,2,0\n"),
        "row 3, position: it is 5, but on_hand + on_order - backorders is 8");
  }

  @Test
  void allFaultsAreListedAndAnEmptyCellIsNotZero() {
    Fixtures.assertFaults(
        faults(
            "item,on_hand,on_order,backorders\nA,,3,0\nB,$12,0,-4\nA,1,0,0\n007,4006381333931,0,0\n"),
        "row 2, on_hand: the cell is empty",
        "row 3, on_hand: \"$12\" is a sum of money",
        "row 3, backorders: the number is negative",
        "row 4, item: \"A\" already has stock in row 2",
        "row 5, on_hand: \"4006381333931\" is too large");
  }

  @Test
  void aTableOfSomethingElseIsRefused() {
    Fixtures.assertFaults(faults("item,demand\nA,5\n"), "position or on_hand is missing");
    Fixtures.assertFaults(
        faults("group,item,position\nDepot,A,5\n"), "no row is about an item of the run");
  }

  private Loaded<Stock> read(String text) throws IOException, InputException {
    return StockTables.read(
        Files.writeString(folder.resolve("stock.csv"), text), ReadOptions.DETECT, SHOP);
  }

  private List<String> faults(String text) {
    return assertThrows(InputException.class, () -> read(text)).faults();
  }
}
