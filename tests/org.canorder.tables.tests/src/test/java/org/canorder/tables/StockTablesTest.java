package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.canorder.tables.stock.ItemStock;
import org.canorder.tables.stock.StockTables;
import org.canorder.tables.stock.TodaysStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    Loaded<TodaysStock> stock =
        read(
            "Stock on Monday\n\nItem;On hand;On order;Backorders;Bin\nA;0,1;0,2;;x\nB;1.200;-;50;y\n007;0;10;25;z\n");
    assertEquals(Map.of("A", 0.3, "B", 1150.0, "007", -15.0), positionsIn(stock.value()));
    assertEquals(List.of(), stock.value().unknownRows());
  }

  @Test
  void anItemWithoutARowHasNoPositionAndItsLookalikeIsPointedOut()
      throws IOException, InputException {
    Loaded<TodaysStock> stock = read("item,position\nA,5\n7,3\nZ,n/a\nZ,1\n");
    assertEquals(OptionalDouble.empty(), stock.value().position("Shop", "007"));
    assertEquals(List.of("\"7\" in row 3", "\"Z\" in row 4"), stock.value().unknownRows());
    Fixtures.assertFaults(stock.warnings(), "\"7\" in row 3 may mean \"007\"");
  }

  @Test
  void stockOnHandAloneIsReadWithAWarning() throws IOException, InputException {
    Loaded<TodaysStock> stock = read("item,on_hand\nA,5\n");
    assertEquals(OptionalDouble.of(5), stock.value().position("Shop", "A"));
    Fixtures.assertFaults(stock.warnings(), "what is on order", "what is committed or backordered");
  }

  @Test
  void aPositionBesideItsPartsMustBeTheirSum() {
    Fixtures.assertFaults(
        faults("item,position,on_hand,on_order,backorders\nA,8,5,4,1\nB,5,5,4,1\n007,,1,2,0\n"),
        "row 3, position: it is 5, but on_hand + on_order - backorders is 8");
  }

  @Test
  void anEmptyCellIsNotZero() throws IOException, InputException {
    assertEquals(
        Map.of("B", 4.0), positions("item,on_hand,on_order\nA,,3\nB,,3\nB,1,\n007,not stocked,\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SKU,Lot,Qty;A,L1,4;A,L2,6|10",
        "SKU,Bin,On hand,On order;A,1,4,20;A,2,6,20|30",
        "SKU,Warehouse,On hand,Incoming;A,North,4,20;A,South,6,20|50",
        "Item Code,Actual Qty,Reserved Qty,Ordered Qty,Projected Qty;A,10,3,5,12|12",
        "No.,Inventory,Qty. on Purch. Order,Qty. on Sales Order;A,10,5,3|12",
        "Product,Quantity On Hand,Free To Use Quantity,Incoming;[A] Oak peg,10,7,5|12",
        "SKU,Incoming,Unavailable,Committed,Available,On hand;A,5,1,3,6,10|11",
        "No.,Inventory,Qty. on Prod. Order,Qty. on Component Lines;A,10,5,3|12",
        "Variant SKU,Variant Price,Variant Inventory Qty;A,2.50,-3|-3",
        "ID,SKU,In stock?,Stock,Low stock amount;1,A,1,9,2|9",
        "Material,Plant,Storage location,Unrestricted,Value Unrestricted;A,1000,0001,4,80;A,1000,0002,5,100|9",
        "Date,SKU,Stock;2025-01-31,A,9;2025-02-28,A,4|4",
        "SKU,Lot,Qty;A,L1,4;A,L2,6;A Total,,10;Grand Total,,10|10",
        "Stock Summary;Particulars,July;,Closing Balance;,Quantity;A,8|8"
      })
  void listsOfOtherSystemsGiveThePosition(String rows, double position)
      throws IOException, InputException {
    assertEquals(Map.of("A", position), positions(rows.replace(';', '\n')));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Position,SKU,Stock;1,A,0;2,B,0",
        "ID,Type,SKU,Name,Stock,Position;7,simple,A,Peg,0,5;9,simple,B,Pin,0,30",
        "item,on_hand,on_order,position;A,0,0,7;B,0,0,3"
      })
  void aPlaceInTheListIsNoStock(String rows) throws IOException, InputException {
    Loaded<TodaysStock> stock = read(rows.replace(';', '\n'));
    assertEquals(Map.of("A", 0.0, "B", 0.0), positionsIn(stock.value()));
    Fixtures.assertSays(stock.warnings().get(0), "--column position=");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Item,On hand (cases);A,5|single pieces",
        "Item,Lot,Stock status,Qty;A,1,Available,5;A,2,Blocked,4|Stock status!=Blocked",
        "Item,On hand,Allocated;A,5,-2|is negative (row 2)",
        "Item,On hand,Reserved,Reserved for service;A,5,1,2|is not counted"
      })
  void whatBearsOnAPositionIsPointedOut(String rows, String words)
      throws IOException, InputException {
    Fixtures.assertSays(String.join("\n", read(rows.replace(';', '\n')).warnings()), words);
  }

  @Test
  void aLedgerIsNoStockList() {
    Fixtures.assertFaults(
        faults(
            "Posting Date,Entry Type,Item No.,Quantity\n2025-03-01,Purchase,A,50\n2025-03-03,Sale,A,-20\n"),
        "the rows are movements");
  }

  @Test
  void aShopsSortColumnAloneIsRefused() {
    Fixtures.assertFaults(
        faults("ID,Type,SKU,Name,Position\n7,simple,A,Peg,0\n9,simple,B,Pin,0\n"),
        "no column is known to hold the stock on hand");
  }

  @Test
  void whatMayNotBelongTogetherIsQuestioned() throws IOException, InputException {
    Loaded<TodaysStock> stock =
        read(
            "SKU,Warehouse,UoM,On hand\nA,North,Each,1\nA,South,Dozen,2\nB,North,Each,1.25\nB,North,Each,NaN\n");
    Fixtures.assertSays(
        String.join("\n", stock.warnings()),
        "--where Warehouse=North",
        "no figure for the stock of \"B\" in row 5",
        "\"A\" (Each, Dozen)",
        "whole units: \"B\" has 1.25");
  }

  @Test
  void namesMatchAcrossBlanksAndUnicodeForms() throws IOException, InputException {
    var item = new Item("Caf\u00e9 No-1", 9, DemandSize.UNIT, 1, 1, 0, ServiceGoal.ofFillRate(0.9));
    Path file =
        Files.writeString(
            folder.resolve("stock.csv"), "item,position\nCafe\u0301\u00a0No\u20111\u200b,7\n");
    TodaysStock stock =
        StockTables.read(file, ReadOptions.DETECT, List.of(new Group("Shop", 1, List.of(item))))
            .value();
    assertEquals(OptionalDouble.of(7), stock.position("Shop", item.name()));
  }

  @Test
  void lotsInAnyOrderAndAnyColumnsSumToThePlainTotal() throws IOException, InputException {
    for (int seed = 0; seed < 100; seed++) {
      var random = new Random(seed);
      List<String> headers =
          new ArrayList<>(List.of("SKU", "Batch", "On hand", "Reserved", "Price", "Pos."));
      Collections.shuffle(headers, random);
      Map<String, Double> expected = new HashMap<>();
      var text = new StringBuilder(String.join(",", headers));
      for (int row = random.nextInt(30); row >= 0; row--) {
        String item = SHOP.get(0).item(random.nextInt(3)).name();
        int onHand = random.nextInt(500);
        int reserved = random.nextInt(50);
        expected.merge(item, (double) onHand - reserved, Double::sum);
        Map<String, String> cells =
            Map.of(
                "SKU",
                item,
                "Batch",
                "L" + row,
                "On hand",
                Integer.toString(onHand),
                "Reserved",
                Integer.toString(reserved),
                "Price",
                "2.50",
                "Pos.",
                Integer.toString(row));
        text.append(headers.stream().map(cells::get).collect(Collectors.joining(",", "\n", "")));
      }
      assertEquals(expected, positions(text.toString()), text::toString);
    }
  }

  @Test
  void allFaultsAreListed() {
    Fixtures.assertFaults(
        faults(
            "item,on_hand,on_order,backorders\nA,x,3,0\nB,$12,0,-4\nA,1,0,0\n007,4006381333931,0,0\n"),
        "row 2, on_hand: \"x\" is not a number",
        "row 3, on_hand: \"$12\" is a sum of money",
        "row 3, backorders: the number is negative",
        "row 5, on_hand: \"4006381333931\" is too large");
  }

  @Test
  void aTableOfSomethingElseIsRefused() {
    Fixtures.assertFaults(
        faults("item,demand\nA,5\n"), "no column is known to hold the stock on hand");
    Fixtures.assertFaults(
        faults("group,item,position\nDepot,A,5\n"), "no row is about an item of the run");
  }

  private Loaded<TodaysStock> read(String text) throws IOException, InputException {
    return StockTables.read(
        Files.writeString(folder.resolve("stock.csv"), text), ReadOptions.DETECT, SHOP);
  }

  private Map<String, Double> positions(String text) throws IOException, InputException {
    return positionsIn(read(text).value());
  }

  private static Map<String, Double> positionsIn(TodaysStock stock) {
    return stock.items().get("Shop").entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, item -> item.getValue().position()));
  }

  @Test
  void whatIsOnTheShelfIsToldFromWhatIsOnItsWay() throws IOException, InputException {
    assertEquals(
        Map.of("A", new ItemStock(20, -30, 30), "B", new ItemStock(-3, -3, 0)),
        read("item,on_hand,on_order,committed,backorders\nA,0,50,0,30\nB,5,0,8,0\n")
            .value()
            .items()
            .get("Shop"));
    assertEquals(
        Map.of("A", new ItemStock(50, 0, 0)),
        read("item,on_hand,inventory position\nA,0,50\n").value().items().get("Shop"));
  }

  private List<String> faults(String text) {
    return assertThrows(InputException.class, () -> read(text)).faults();
  }
}
