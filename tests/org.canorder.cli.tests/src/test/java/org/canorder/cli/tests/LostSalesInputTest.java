package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How the commands are told that sales are lost, and how low a must-order point may be. */
class LostSalesInputTest extends ProductTestCase {
  private static final String MODEL = "shop.inventory";
  private static final String SALES =
      "date,item,qty,supplier\n2025-01-01,A,4,North\n2025-03-01,A,4,North\n";
  private static final String ITEMS =
      "group,item,demand,holding_cost,item_order_cost,group_order_cost,lead_time_days,fill_rate,unmet_demand,min_must_order\nNorth,A,40,2,5,50,7,0.9,";

  @Test
  void aFitSaysWhatItAssumedAndHowToChangeIt() throws IOException {
    String said = fit(SALES);
    assertTrue(said.contains("Customers are assumed to wait"), said);
    assertTrue(said.contains("give --default unmet_demand=lost."), said);
    assertTrue(fit(SALES, "unmet_demand=lost").contains("sold out, the sale is lost. To change"));
  }

  @Test
  void theAnswerHoldsForTheNextExportAndItsNewSuppliers() throws IOException {
    fit(SALES, "unmet_demand=Lost sales", "min_must_order=2");
    assertFalse(fit(SALES + "2025-03-02,B,1,South\n").contains("assumed"));
    String model = Files.readString(folder.resolve(MODEL));
    assertEquals(
        2, model.lines().filter(line -> line.contains("unmetDemand=\"lost\"")).count(), model);
    assertEquals(
        2, model.lines().filter(line -> line.contains("minMustOrder=\"2\"")).count(), model);
  }

  @Test
  void aDefaultLeavesAGroupsOwnAnswerAndSaysSo() throws IOException {
    fit(SALES, "unmet_demand=lost");
    String said = fit(SALES + "2025-03-02,B,1,South\n", "unmet_demand=backordered");
    assertTrue(said.contains("The default for unmet demand only fills empty cells"), said);
    assertTrue(said.contains("customers wait in 1 group and the sale is lost in 1 group"), said);
  }

  @Test
  void withLostSalesABackorderCostKeepsNoDefaultTargetOut() throws IOException {
    fit(SALES, "backorder_cost=5");
    fit(SALES, "unmet_demand=lost", "fill_rate=0.9");
    assertTrue(Files.readString(folder.resolve(MODEL)).contains("fillRate=\"0.9\""));
  }

  @Test
  void anUnknownAnswerIsRefused() throws IOException {
    canorder
        .run("fit", write("sales.csv", SALES), "--out", MODEL, "--default", "unmet_demand=no")
        .refusing("unmet_demand=no", "Write one of backordered, lost.");
  }

  @Test
  void aSweepTakesLeastPointsBelowZero() throws IOException {
    Outcome sweep =
        canorder
            .run(
                "sweep",
                write("items.csv", ITEMS + ",-4\n"),
                "--vary",
                "min_must_order=-3,0,+50%",
                "--effort",
                "quick",
                "--format",
                "csv")
            .exiting(0);
    assertArrayEquals(new double[] {-3, 0, -6}, sweep.numbers("value"));
  }

  @Test
  void aComparisonNamesTheAnswersAsATableDoes() throws IOException {
    write("levels.csv", "item,must_order,order_up_to\nA,3,40\n");
    for (String word : List.of("backordered", "lost")) {
      canorder
          .run(
              "simulate",
              write(word + ".csv", ITEMS + word + ",\n"),
              "--policy",
              "levels.csv",
              "--years",
              "20",
              "--out",
              word + ".run")
          .exiting(0);
    }
    Outcome compared = canorder.run("compare", "backordered.run", "lost.run").exiting(0);
    assertTrue(prose(compared).contains("is lost instead of backordered"), compared.out());
  }

  private String fit(String sales, String... defaults) throws IOException {
    List<String> words = new ArrayList<>(List.of("fit", write("sales.csv", sales), "--out", MODEL));
    for (String given : defaults) {
      words.addAll(List.of("--default", given));
    }
    return prose(canorder.run(words.toArray(String[]::new)).exiting(0));
  }

  private static String prose(Outcome outcome) {
    return outcome.out().replaceAll("\\s+", " ");
  }
}
