package org.canorder.documents;

import static org.canorder.documents.MadeUp.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.canorder.core.Levels;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.report.Headline;
import org.canorder.report.Medium;
import org.canorder.report.order.OrderOverview;
import org.canorder.report.order.SupplierOrder.Missing;
import org.canorder.report.order.TodaysOrders;
import org.canorder.tables.stock.ItemStock;
import org.canorder.tables.stock.TodaysStock;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Orders from levels of s = −36, c = 10 and S = 100, which leave an empty shelf undue. */
class SoldOutTest {
  private static final ItemStock EMPTY = ItemStock.at(0);

  @TempDir Path folder;

  @Test
  void eachKindOfShortageIsNamedAndComesFirst() throws IOException, InputException {
    TodaysOrders orders =
        orders(
            run(4),
            ItemStock.at(1),
            new ItemStock(40, 40, 10),
            new ItemStock(50, 0, 0),
            new ItemStock(-20, -30, 30));
    assertEquals(
        List.of(
            "Sold out, and not on today's order: I3 (30 owed, 10 on order).",
            "Sold out until what is on order arrives: I2 (50 on order).",
            "Owed to customers though in stock, and not on today's order: I1 (10 owed)."),
        orders.shortages().subList(0, 3));
    assertSays(orders.shortages().get(3), "must-order point below 0");
    assertEquals(
        List.of("I3", "I2", "I1", "I0"),
        orders.exact(true).rows().stream().map(row -> row.get(1).plain()).toList());
  }

  @Test
  void noHeadlineSaysThatNothingIsDueWithoutTheEmptyShelves() throws IOException, InputException {
    StoredRun run = run(2);
    TodaysOrders orders = orders(run, EMPTY, EMPTY);
    var overview = new OrderOverview(orders, run, Locale.ROOT);
    assertEquals("No order today, though 2 items are sold out.", orders.headline());
    assertSays(orders.tables(orders.suppliers().get(0)).headline(), "though 2 items are sold out");
    assertEquals("Though 2 items are sold out", overview.size().detail());
    assertEquals(Headline.Tone.BAD, overview.leftShort().orElseThrow().tone());
  }

  @Test
  void whatIsOrderedOrHasNoDemandNeedsNoWarning() throws IOException, InputException {
    assertEquals(List.of(), orders(run(2), ItemStock.at(-36), EMPTY).shortages());
    StoredRun idle =
        MadeUp.withGroups(run(1), group -> group.withItems(List.of(group.item(0).withDemand(0))));
    assertEquals("No order today.", orders(idle, EMPTY).headline());
  }

  @Test
  void aLongListIsAbridgedAndWholeInTheWorkbook() throws IOException, InputException {
    TodaysOrders orders = orders(run(30), Collections.nCopies(30, EMPTY).toArray(ItemStock[]::new));
    assertSays(orders.shortages().get(0), "I19 and 10 more");
    Path file = folder.resolve("order.xlsx");
    orders.write(file, false);
    try (var workbook = new ReadableWorkbook(file.toFile())) {
      assertSays(
          workbook.findSheet("Notes").orElseThrow().read().toString(), "Sold out, and not on");
      assertEquals(
          30,
          workbook.findSheet("Not ordered").orElseThrow().read().stream()
              .filter(row -> row.toString().contains("sold out; "))
              .count());
    }
  }

  @Test
  void backordersUnderLostSalesArePointedOut() throws IOException, InputException {
    var owed = new ItemStock(-40, -40, 40);
    StoredRun lost = MadeUp.withGroups(run(1), group -> group.withUnmetDemand(UnmetDemand.LOST));
    assertSays(orders(lost, owed).warnings().get(0), "for lost sales", "I0 (40 owed)");
    assertFalse(orders(run(1), owed).warnings().toString().contains("lost sales"));
  }

  private StoredRun run(int items) throws IOException, InputException {
    return MadeUp.run(
        folder,
        new Levels(-36, 10, 100),
        "",
        IntStream.range(0, items).mapToObj(item -> "Shop,I" + item).toList());
  }

  private static TodaysOrders orders(StoredRun run, ItemStock... items) {
    Map<String, ItemStock> stock = new HashMap<>();
    for (ItemStock item : items) {
      stock.put("I" + stock.size(), item);
    }
    return new TodaysOrders(
        run,
        new TodaysStock(Map.of("Shop", stock), List.of()),
        Missing.SKIP,
        LocalDate.EPOCH,
        Locale.ROOT,
        Medium.PAGE);
  }
}
