package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the analyst has once said about an export holds for the next one. */
class SavedChoicesTest extends TrialsTestCase {
  private static final String LEDGER =
      """
      Booked;Art;Moved;Depot;Paid
      02/01/2025;PEG-1;-5;South;01/01/2025
      03/02/2025;PEG-1;-4;South;01/01/2025
      04/02/2025;PEG-1;100;South;01/01/2025
      05/03/2025;PEG-1;-9;North;01/01/2025
      06/03/2025;POST;-1;South;01/01/2025
      """;

  @Test
  void nextWeeksExportItsBacktestAndItsStockNeedNoOptions() throws IOException {
    fit(
            write("week1.csv", LEDGER),
            "--column",
            "date=Booked",
            "--column",
            "item=Art",
            "--column",
            "quantity=Moved",
            "--where",
            "Depot=South",
            "--sales-sign",
            "negative",
            "--date-order",
            "dmy",
            "--exclude",
            "POST")
        .exiting(0);

    write(
        "week2.csv",
        LEDGER + "10/03/2025;PEG-1;-7;South;01/01/2025\n11/03/2025;PEG-2;-2;South;01/01/2025\n");
    Outcome fit =
        canorder
            .run("fit", "week2.csv", "--out", MODEL, "--format", "csv")
            .saying("choices saved in the model");
    assertEquals(List.of("PEG-1", "PEG-2", "POST"), fit.column("item"));
    assertArrayEquals(new double[] {16, 2, 0}, fit.numbers("units_kept"));

    // The new item got the saved defaults, or the model could not be run.
    write("levels.csv", "SKU,Min,Max\nPEG-1,12,60\nPEG-2,12,60\n");
    canorder
        .run("simulate", MODEL, "--policy", "levels.csv", "--years", "2", "--out", "shop.run")
        .exiting(0);
    canorder
        .run("backtest", MODEL, "--policy", "shop.run", "--history", "week2.csv")
        .exiting(0)
        .printing("2025-01-02 to 2025-03-11", "4 kept");

    write("monday.csv", "Art;Depot;Left\nPEG-1;South;10\nPEG-1;North;500\nPEG-2;South;50\n");
    canorder.run("order", "shop.run", "--stock", "monday.csv").refusing("--column on_hand=Left");
    assertEquals(50, order("monday.csv", "--column", "on_hand=Left").sum("quantity"));
    assertEquals(
        57,
        order(
                write(
                    "tuesday.csv",
                    "Art;Depot;Left\nPEG-1;South;3\nPEG-1;North;500\nPEG-2;South;50\n"))
            .sum("quantity"));
  }

  @Test
  void anExportOfAnotherLayoutIsNotReadWithTheOldSign() throws IOException {
    fit(trial("ledger.csv"), "--sales-sign", "negative").exiting(0);
    Outcome fit =
        canorder.run("fit", trial("shop-order-lines.csv"), "--out", MODEL, "--format", "csv");
    assertEquals(70, fit.saying("laid out otherwise").sum("units_kept"));
  }

  @Test
  void choicesCanBeForgotten() throws IOException {
    fit(trial("warehouses.csv"), "--where", "warehouse=South").exiting(0);
    assertEquals(
        84,
        canorder
            .run(
                "fit",
                trial("warehouses.csv"),
                "--out",
                MODEL,
                "--forget-choices",
                "--format",
                "csv")
            .sum("units_kept"));
    assertEquals(
        84,
        canorder
            .run("fit", trial("warehouses.csv"), "--out", MODEL, "--format", "csv")
            .sum("units_kept"));
  }

  private Outcome order(String stock, String... options) throws IOException {
    return canorder.run(
        Stream.concat(
                Stream.of("order", "shop.run", "--stock", stock, "--format", "csv"),
                Stream.of(options))
            .toArray(String[]::new));
  }
}
