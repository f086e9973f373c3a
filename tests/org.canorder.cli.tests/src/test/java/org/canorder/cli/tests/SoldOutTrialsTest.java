package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Large packs make it cheap to let customers wait, so empty shelves need not be due. */
class SoldOutTrialsTest extends TrialsTestCase {
  private static final String MODEL_TABLE = trial("deep-must-order.csv");

  @Test
  void aBackorderedItemIsOrderedOrNamed() throws IOException {
    canorder.run("optimize", MODEL_TABLE, "--effort=quick", "--out=deep.run").exiting(0);
    Outcome order = order("csv");
    for (String item : List.of("SCREW", "VALVE")) {
      assertTrue(
          order.column("item").contains(item)
              || order
                  .err()
                  .lines()
                  .anyMatch(line -> line.startsWith("Warning: Sold out") && line.contains(item)),
          order.err());
    }
  }

  @Test
  void everyFormatWarnsOfWhatIsLeftSoldOut() throws IOException {
    String levels =
        write(
            "levels.csv",
            "item,must_order,can_order,order_up_to\nSCREW,-500,0,1000\nVALVE,-36,0,50\nPIPE,30,100,300\n");
    canorder
        .run("simulate", MODEL_TABLE, "--policy", levels, "--years=200", "--out=deep.run")
        .exiting(0)
        .printing("2 items have a must-order point below 0", "min_must_order", "unmet_demand");
    for (String format : List.of("table", "csv", "json")) {
      order(format)
          .saying(
              "Warning: Sold out, and not on today's order: SCREW (400 owed) and VALVE (30 owed).");
    }
    order("table").printing("though 2 items are sold out");
    assertEquals(2, order("json").json().getAsJsonArray("short").size());
  }

  private Outcome order(String format) throws IOException {
    return canorder
        .run("order", "deep.run", "--stock", trial("deep-must-order.stock.csv"), "--format", format)
        .exiting(0);
  }
}
