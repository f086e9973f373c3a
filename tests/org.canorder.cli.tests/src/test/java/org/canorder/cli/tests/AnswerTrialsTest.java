package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small models on which a plausible answer is a wrong one. */
class AnswerTrialsTest extends TrialsTestCase {
  /** One unit of SLOW3 serves under 80% of its demand; two serve 97%. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aSparePartBesideAFastItemGetsItsSecondUnit(int seed) throws IOException {
    Outcome run =
        canorder.run(
            "optimize",
            trial("slow-beside-fast.csv"),
            "--effort=quick",
            "--format=csv",
            "--seed=" + seed);

    assertEquals(2, run.numbers("order_up_to")[2]);
    assertEquals("met", run.column("verdict").get(2));
  }

  @Test
  void slowItemsAreNotOverstockedForWantOfEvidence() throws IOException {
    Outcome run =
        canorder.run("optimize", trial("slow-overstocked.csv"), "--effort=quick", "--format=csv");

    assertTrue(run.sum("cost") <= simulate("slow-overstocked").sum("cost"), run.out());
  }

  @Test
  void withoutAGroupCostNoItemJoinsAnother() throws IOException {
    Outcome run =
        canorder.run("optimize", trial("no-group-cost.csv"), "--effort=quick", "--format=csv");

    assertEquals(run.column("must_order"), run.column("can_order"));
  }

  @Test
  void theBaselineIsNoDearerThanOtherIndependentLevelsUnderTheSameReviews() throws IOException {
    JsonObject run =
        canorder
            .run(
                "simulate",
                trial("monthly-review.csv"),
                "--policy",
                trial("monthly-review.policy.csv"),
                "--effort=quick",
                "--format=json")
            .json();

    assertEquals(7062, run.getAsJsonObject("cost").get("mean").getAsDouble(), 10);
    assertTrue(run.getAsJsonObject("saving").get("mean").getAsDouble() <= 0, run::toString);
  }

  /** The mean position is 2,010.5, and 30 days of ten units are under way. */
  @Test
  void ordersThatFollowEachOtherCloselyStillTakeTheirMeanLeadTime() throws IOException {
    assertEquals(1710.5, simulate("varying-lead").sum("mean_stock"), 2);
  }

  @ParameterizedTest
  @CsvSource({"backordered, 0.6", "lost, 0.8"})
  void aBacktestLosesOrBackordersAsTheModelSays(String unmetDemand, double fillRate)
      throws IOException {
    String table =
        Files.readString(Path.of(trial("pegs.csv")))
            .replace("fill_rate", "fill_rate,unmet_demand")
            .replace(",0.9", ",0.9," + unmetDemand);

    assertEquals(fillRate, backtest(table).numbers("fill_rate")[0], 1e-9);
  }

  @Test
  void anItemThatSoldThoughItsModelHasNoDemandGetsItsRealFillRate() throws IOException {
    Outcome backtest =
        backtest(Files.readString(Path.of(trial("pegs.csv"))).replace("PEG-1,365", "PEG-1,0"));

    assertEquals(0.6, backtest.numbers("fill_rate")[0], 1e-9);
    assertEquals("missed", backtest.column("verdict").get(0));
  }

  @Test
  void aShopThatLosesSalesOrdersForItsEmptyShelves() throws IOException {
    String model =
        write(
            "shop.csv",
            Files.readString(Path.of(trial("deep-must-order.csv")))
                .replace("pack_size", "pack_size,unmet_demand")
                .replaceAll("(?m)(\\d)$", "$1,lost"));
    String stock = write("stock.csv", "item,on_hand\nSCREW,0\nVALVE,0\nPIPE,250\n");
    canorder.forLongRuns().run("optimize", model, "--effort=quick", "--out=shop.run").exiting(0);

    assertTrue(
        canorder
            .run("order", "shop.run", "--stock", stock, "--format=csv")
            .column("item")
            .containsAll(List.of("SCREW", "VALVE")));
  }

  @Test
  void aShortCheckSaysWhatItCouldNotJudge() throws IOException {
    String model = write("rare.csv", COLUMNS + "G,RARE,0.01,100,5,50,180,,0.999\n");
    String levels = write("levels.csv", "item,must_order,can_order,order_up_to\nRARE,0,0,1\n");

    Outcome run =
        canorder
            .run("simulate", model, "--policy", levels, "--years=2")
            .exiting(0)
            .printing("too little evidence");

    assertFalse(run.out().contains("No target is missed"), run.out());
  }

  private Outcome simulate(String name) throws IOException {
    return canorder.run(
        "simulate",
        trial(name + ".csv"),
        "--policy",
        trial(name + ".policy.csv"),
        "--effort=quick",
        "--format=csv");
  }

  private Outcome backtest(String table) throws IOException {
    return canorder.run(
        "backtest",
        write("pegs.csv", table),
        "--policy",
        trial("pegs.policy.csv"),
        "--history",
        trial("pegs.sales.csv"),
        "--format=csv");
  }
}
