package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** From the example's sales to levels, and back through them. */
class SalesHistoryTest extends ProductTestCase {
  private static final String SALES = Shell.example("sales.csv");

  @Test
  void theExampleIsFittedOptimisedAndReplayed() throws IOException {
    Outcome fit =
        canorder.run(
            "fit",
            SALES,
            "--items",
            Shell.example("sales-items.csv"),
            "--exclude",
            "POST",
            "--demand",
            "resampled",
            "--out",
            "shop.inventory",
            "--format",
            "csv");
    assertEquals(Files.readAllLines(Path.of(SALES)).size() - 1, fit.sum("lines_read"));
    Outcome levels =
        canorder.run(
            "optimize",
            "shop.inventory",
            "--effort",
            "quick",
            "--out",
            "shop.run",
            "--format",
            "csv");
    Outcome replay =
        canorder.run(
            "backtest",
            "shop.inventory",
            "--policy",
            "shop.run",
            "--history",
            SALES,
            "--format",
            "csv",
            "--chart",
            "tea.svg",
            "--item",
            "TEA-01");
    assertEquals(levels.column("order_up_to"), replay.column("order_up_to"));
    assertEquals(levels.out().lines().findFirst(), replay.out().lines().findFirst());
    assertEquals(levels.sum("cost"), replay.sum("cost"), 0.2 * levels.sum("cost"));
    assertTrue(Files.readString(folder.resolve("tea.svg")).contains("<svg"));
  }

  @Test
  void anItemThatTheTableLacksGetsOneNoteWithBothWaysOut() throws IOException {
    canorder
        .run("fit", SALES, "--items", Shell.example("sales-items.csv"), "--out", "post.inventory")
        .exiting(0)
        .saying("POST is not in the item table", "--exclude", "--default");
  }

  @Test
  void aFitWithoutCostsIsSavedAndSaysWhatItLacks() throws IOException {
    canorder
        .run("fit", SALES, "--out", "shop.inventory")
        .exiting(0)
        .printing("orders that were cancelled")
        .printing("supplier (as group)")
        .saying(
            "There is no lead time for any item",
            "--default lead_time_days=",
            "Saved shop.inventory");
    canorder
        .run("fit", SALES, "--out", "shop.inventory", "--default", "fill_rate=98")
        .refusing("--default fill_rate=98", "95%");
  }
}
