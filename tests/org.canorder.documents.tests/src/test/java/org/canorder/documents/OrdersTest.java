package org.canorder.documents;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.report.Medium;
import org.canorder.report.order.OrderLine;
import org.canorder.report.order.SupplierOrder;
import org.canorder.report.order.SupplierOrder.Missing;
import org.canorder.report.order.TodaysOrders;
import org.canorder.tables.stock.ItemStock;
import org.canorder.tables.stock.TodaysStock;
import org.canorder.tables.write.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Three items with s = 1,000, c = 1,900 and S = 2,000, whose orders are worked out by hand. */
class OrdersTest {
  private static final List<String> NAMES = List.of("A", "B", "C", "D", "E", "F");
  private static final Levels LEVELS = new Levels(1000, 1900, 2000);

  @TempDir Path folder;

  @Test
  void everyLineHasItsReason() throws IOException, InputException {
    TodaysOrders orders = orders(run("", ""), Missing.SKIP, 1000, 1239.8, 1950);
    assertEquals(
        List.of(
            "A|1000|1000|exactly its must-order point 1,000; triggers the order",
            "B|1239.8|760.2|below its can-order point 1,900; joins the order that A triggered",
            "C|1950|0|which is 50 above its can-order point 1,900"),
        rows(orders));
    assertEquals("Order 2 lines, worth 3,520.40.", headline(orders));
    assertEquals(2, orders.exact(false).rows().size());
  }

  @Test
  void withoutATriggerNothingIsOrderedAndTheNearestItemComesFirst()
      throws IOException, InputException {
    TodaysOrders orders = orders(run("", ""), Missing.SKIP, 2100, 1030, 1500);
    assertEquals(
        "B|1030|0|which is 30 above its must-order point 1,000; would join an order",
        rows(orders).get(0));
    assertEquals(3, orders.suppliers().get(0).waiting().get(0).daysLeft().orElseThrow(), 1e-9);
    assertEquals("No order today.", orders.headline());
  }

  @Test
  void packsAndMinimumsAreExplained() throws IOException, InputException {
    List<String> rows =
        rows(
            orders(
                run(",pack_size,min_order_quantity", ",100,500"), Missing.SKIP, 960, 1700, 1850));
    assertEnds(rows.get(0), "A|960|1000|", "1,040 rounded down to packs of 100");
    assertEnds(
        rows.get(1), "B|1700|500|", "300 raised to the minimum quantity 500, in packs of 100");
    assertEnds(
        rows.get(2), "C|1850|0|", "left out, as 150 is under half of the smallest line, 500");
  }

  @Test
  void anItemThatOnlyFillsTheMinimumValueSaysSo() throws IOException, InputException {
    TodaysOrders orders =
        orders(run(",group_min_order_value", ",2200"), Missing.SKIP, 1000, 1901, 9000);
    assertEnds(
        rows(orders).get(1), "B|1901|100|", "added to reach the minimum order value of 2,200");
  }

  @Test
  void aLineThatIsCutToSpareATruckSaysSo() throws IOException, InputException {
    TodaysOrders orders =
        orders(run(",unit_load,truck_capacity", ",3,4500"), Missing.SKIP, 1000, 1400, 2000);
    assertEnds(rows(orders).get(1), "B|1400|500|", "cut to spare a truck");
    assertEquals(
        "Order 2 lines, worth 3,000.00, a load of 4,500, on 1 truck of 4,500.", headline(orders));
  }

  @Test
  void aMissingItemIsNamedAndNeitherTriggersNorTopsUp() throws IOException, InputException {
    StoredRun run = run(",group_min_order_value", ",6000");
    assertEquals(List.of(), orders(run, Missing.SKIP, 1500, 1500).exact(false).rows());
    TodaysOrders orders = orders(run, Missing.SKIP, 900, 1500);
    assertEnds(rows(orders).get(2), "C|||", "not known whether it is due");
    assertEquals(6000, orders.suppliers().get(0).value(), 100);
    assertEnds(orders.warnings().get(0), "Missing from the stock table", "perhaps due: C.");
  }

  @Test
  void aMissingItemCountsAsZeroOnlyIfAskedAndIsStillNamed() throws IOException, InputException {
    TodaysOrders orders = orders(run("", ""), Missing.ZERO, 2000, 2000);
    assertEnds(
        rows(orders).get(0), "C|0|2000|not in the stock table, taken as 0", "triggers the order");
    assertEnds(orders.warnings().get(0), "Missing from the stock table", "taken as 0: C.");
  }

  @Test
  void anyStockGivesAnOrderWithinTheRulesThatLiftsWhatIsDue() throws IOException, InputException {
    StoredRun run =
        run(
            ",pack_size,min_order_quantity,group_min_order_value,unit_load,truck_capacity",
            ",50,200,3000,2,4000");
    var random = new SplittableRandom(1);
    for (int trial = 0; trial < 500; trial++) {
      double[] positions = random.ints(random.nextInt(1, 4), -300, 2500).asDoubleStream().toArray();
      SupplierOrder order = orders(run, Missing.SKIP, positions).suppliers().get(0);
      assertEquals(
          order.lines().stream().anyMatch(line -> line.position() <= 1000),
          !order.ordered().isEmpty());
      assertTrue(order.ordered().isEmpty() || order.value() >= 3000);
      assertTrue(order.load() <= 4000 * order.trucks());
      for (OrderLine line : order.ordered()) {
        assertTrue(line.quantity() % 50 == 0 && line.quantity() >= 200, line::toString);
      }
      assertTrue(order.lines().stream().allMatch(line -> line.position() + line.quantity() > 1000));
    }
  }

  @Test
  void itemsThatAreLowTogetherMakeAnOrderAndSaySo() throws IOException, InputException {
    TodaysOrders orders = orders(warned(3), Missing.SKIP, 1275, 1200, 1800);
    assertEquals(
        List.of(
            "B is 60% and A 45% of the way to their must-order points; together that makes an order."),
        explanations(orders));
    assertEnds(
        rows(orders).get(1),
        "B|1200|800|",
        "below its warning point 1,500 and 60% of the way to its must-order point; helps to trigger the order");
    assertEnds(
        rows(orders).get(2),
        "C|1800|200|",
        "joins the order that the low items triggered together");
  }

  @Test
  void ofManyLowItemsTheLargestAreNamedAndTheRestSummed() throws IOException, InputException {
    assertEquals(
        List.of(
            "F is 30%, A 24% and C 20% of the way to their must-order points, and 3 more items add 28%; together that makes an order."),
        explanations(orders(warned(6), Missing.SKIP, 1380, 1450, 1400, 1450, 1460, 1350)));
  }

  /** 45% are missing, and each of the two adds 2% a day; the third starts only after 30 days. */
  @Test
  void withoutAnOrderItSaysHowNearOneIs() throws IOException, InputException {
    assertEquals(
        List.of(
            "A is 35% and B 20% of the way to their must-order points; together that is 55% of what makes an order. At mean demand, one is due in about 11 days."),
        explanations(orders(warned(3), Missing.SKIP, 1325, 1400, 1800)));
  }

  @Test
  void sharesThatWouldRoundToAnOrderGetADecimal() throws IOException, InputException {
    MadeUp.assertSays(
        explanations(orders(warned(3), Missing.SKIP, 1251, 1251, 1800)).get(0),
        "A is 49.8% and B 49.8%",
        "that is 99.6% of");
  }

  @Test
  void aLineThatItsCapCutsOrBlocksGivesTheFigures() throws IOException, InputException {
    StoredRun packed = run(",pack_size,max_position", ",100,2000");
    assertEnds(
        rows(orders(packed, Missing.SKIP, 940)).get(0),
        "A|940|1000|",
        "1,060 cut to 1,000, in packs of 100, to stay within its maximum position 2,000");

    TodaysOrders orders =
        orders(run(",pack_size,max_position", ",1100,2000"), Missing.SKIP, 950, 2000, 2000);
    assertEquals(
        "No order, as nothing that is due fits under its maximum position.", headline(orders));
    assertEnds(
        rows(orders).get(0),
        "A|950|0|",
        "cannot be ordered, as the smallest line, 1,100, would take it above its maximum position 2,000");
    MadeUp.assertSays(orders.warnings().get(0), "no line fits under the maximum position: A.");
  }

  @Test
  void anOrderThatCapsKeepUnderTheMinimumValueWaits() throws IOException, InputException {
    TodaysOrders orders =
        orders(
            run(",max_position,group_min_order_value", ",2000,3000"),
            Missing.SKIP,
            1000,
            1950,
            1950);
    assertEquals(
        "An order is due, but it waits, as maximum positions keep it under the minimum order value of 3,000.",
        headline(orders));
    assertEnds(rows(orders).get(0), "A|1000|0|", "is due, but the order waits");
    MadeUp.assertSays(orders.warnings().get(0), "An order from Shop is due, but it waits");
  }

  /**
   * A's own line is worth 2,000. Another 100 units cost about 2.50 to hold, and 9,000 far more than
   * 40.
   */
  @Test
  void anOrderSaysHowItStandsToFreeFreight() throws IOException, InputException {
    TodaysOrders raised =
        orders(run(",group_free_order_value", ",2200"), Missing.SKIP, 1000, 9000, 9000);
    assertEnds(
        rows(raised).get(0),
        "A|1000|1100|",
        "1,000 topped up to 1,100 to reach the free order value of 2,200");
    assertEquals(
        List.of(
            "It is topped up to the free order value of 2,200, which saves the group order cost of 40."),
        explanations(raised));
    assertEnds(freight("", ",1500"), "It reaches the free order value of 1,500", "cost of 40.");
    assertEnds(
        freight("", ",20000"),
        "It is 18,000.00 short of",
        "would cost more than the group order cost of 40.");
    assertEnds(
        freight(",max_position", ",2200,2000"),
        "It is 200.00 short of",
        "leave no room to top it up.");
  }

  @Test
  void levelsWithOrderDaysSaySoEvenIfNothingIsDue() throws IOException, InputException {
    StoredRun run =
        MadeUp.run(
            folder,
            group -> Policy.of(1, item -> LEVELS).withReviewInterval(21.0 / 365),
            "",
            List.of("Shop,A"));
    TodaysOrders orders = orders(run, Missing.SKIP, 1500);
    MadeUp.assertSays(
        orders.tables(orders.suppliers().get(0)).notes().get(0),
        "meant to be used only every 21 days");
  }

  private String freight(String moreColumns, String rules) throws IOException, InputException {
    return explanations(
            orders(
                run(",group_free_order_value" + moreColumns, rules),
                Missing.SKIP,
                1000,
                2000,
                2000))
        .get(0);
  }

  /** With w = 1,500, so that 5 units are 1% of the way. */
  private StoredRun warned(int items) throws IOException, InputException {
    return MadeUp.run(
        folder,
        LEVELS.withWarningPoint(1500),
        "",
        NAMES.stream().limit(items).map("Shop,"::concat).toList());
  }

  private static List<String> explanations(TodaysOrders orders) {
    return orders.tables(orders.suppliers().get(0)).explanations();
  }

  private StoredRun run(String columns, String rules) throws IOException, InputException {
    return MadeUp.run(
        folder,
        LEVELS,
        columns,
        NAMES.stream().limit(3).map(item -> "Shop," + item + rules).toList());
  }

  private static TodaysOrders orders(StoredRun run, Missing rule, double... positions) {
    Map<String, ItemStock> known = new HashMap<>();
    for (int item = 0; item < positions.length; item++) {
      known.put(NAMES.get(item), ItemStock.at(positions[item]));
    }
    return new TodaysOrders(
        run,
        new TodaysStock(Map.of("Shop", known), List.of()),
        rule,
        LocalDate.EPOCH,
        Locale.ROOT,
        Medium.PAGE);
  }

  /** Item, position, quantity and reason, which need not give the position again. */
  private static List<String> rows(TodaysOrders orders) {
    return orders.exact(true).rows().stream()
        .map(
            row ->
                row.stream()
                    .skip(1)
                    .limit(4)
                    .map(Cell::plain)
                    .collect(Collectors.joining("|"))
                    .replaceFirst("\\|at [\\d,.]+, ", "|"))
        .toList();
  }

  private static String headline(TodaysOrders orders) {
    return orders.tables(orders.suppliers().get(0)).headline();
  }

  private static void assertEnds(String text, String start, String end) {
    assertTrue(text.startsWith(start) && text.endsWith(end), text);
  }
}
