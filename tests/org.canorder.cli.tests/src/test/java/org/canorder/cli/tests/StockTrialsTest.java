package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Stock lists, levels and item tables as other systems export them. */
class StockTrialsTest extends TrialsTestCase {
  @Test
  void aStockListMayCallItsItemsSkus() throws IOException {
    Outcome order = order("stock-sku.csv");
    assertEquals(List.of("PEG-1"), order.column("item"));
    assertEquals(50, order.sum("quantity"));
  }

  @Test
  void incomingAndCommittedUnitsCount() throws IOException {
    Outcome order = order("stock-incoming.csv");
    assertEquals(List.of("PEG-2"), order.column("item"));
    assertEquals(55, order.sum("quantity"));
  }

  @Test
  void aSortColumnOrdersNothing() throws IOException {
    assertEquals(List.of(), order("stock-sort-column.csv").saying("\"Position\"").column("item"));
  }

  @Test
  void minAndMaxAreAPolicy() throws IOException {
    Outcome levels =
        canorder.run(
            "simulate",
            trial("pegs.csv"),
            "--policy",
            trial("min-max.csv"),
            "--years",
            "2",
            "--format",
            "csv");
    assertEquals(List.of("12", "12"), levels.column("must_order"));
    assertEquals(List.of("12", "12"), levels.column("can_order"));
    assertEquals(List.of("60", "60"), levels.column("order_up_to"));
  }

  @Test
  void aRowOfUnitsConvertsItsColumns() throws IOException {
    canorder
        .run("convert", trial("units-row.csv"), "items.csv")
        .exiting(0)
        .saying("per month", "weeks");
    var items = new Outcome(0, Files.readString(folder.resolve("items.csv")), "");
    assertEquals(1200, items.sum("demand"));
    assertEquals(2.5, items.sum("unit_price"));
    assertEquals(14, items.sum("lead_time_days"));
  }

  private Outcome order(String stock) throws IOException {
    canorder
        .run(
            "simulate",
            trial("pegs.csv"),
            "--policy",
            trial("pegs.policy.csv"),
            "--years",
            "2",
            "--out",
            "pegs.run")
        .exiting(0);
    return canorder.run("order", "pegs.run", "--stock", trial(stock), "--format", "csv");
  }
}
