package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One item with unit Poisson demand, whose best levels under each term can be worked out exactly.
 */
class TermTrialsTest extends TrialsTestCase {
  @ParameterizedTest
  @CsvSource({"free-freight.csv, 12, 162, 171.33", "max-position.csv, 17, 80, 392.36"})
  void theBestLevelsAreFound(String file, String must, String upTo, double cost)
      throws IOException {
    Outcome run = optimize(file);
    assertEquals(List.of(must), run.column("must_order"));
    assertEquals(List.of(upTo), run.column("order_up_to"));
    assertEquals(cost, run.sum("cost"), 0.003 * cost);
  }

  /**
   * Demand in the lead time is Poisson with mean 19.18: at most 26 in 94.7% of cycles, and 27 in
   * 96.6%.
   */
  @Test
  void aCycleServiceLevelGivesTheTextbooksReorderPoint() throws IOException {
    Outcome run = optimize("cycle-service.csv");
    assertEquals(List.of("27"), run.column("must_order"));
    assertEquals(0.966, run.sum("cycle_service_level"), 0.005);
    assertEquals(List.of("0.95"), run.column("target_cycle_service_level"));
  }

  @Test
  void warningPointsAndReviewDaysSurviveEveryKindOfFile() throws IOException {
    String levels =
        write(
            "levels.csv",
            "item,must_order,can_order,order_up_to,warning_point,review_days\nPEG-1,-40,60,90,45.5,3\n");
    Outcome given = simulate(levels, "--out=given.run");
    assertEquals(List.of("45.5"), given.column("warning_point"));
    assertEquals(List.of("3"), given.column("review_days"));
    assertEquals(given.out(), simulate("given.run", "--out=result.xlsx").out());
    assertEquals(given.out(), simulate("result.xlsx", "--out=result.csv").out());
  }

  @Test
  void anOrdersRowsGiveTheUrgencyAndWhetherTheFreightIsFree() throws IOException {
    String levels =
        write("levels.csv", "item,must_order,order_up_to,warning_point\nPEG-1,10,170,30\n");
    canorder
        .run(
            "simulate",
            trial("free-freight.csv"),
            "--policy",
            levels,
            "--years=20",
            "--out=free.run")
        .exiting(0);
    Outcome order =
        canorder.run(
            "order",
            "free.run",
            "--stock",
            write("stock.csv", "item,position\nPEG-1,5\n"),
            "--format=csv");
    order.exiting(0).printing("quantity,reason,urgency,free", "PEG-1,5,165,", ",1.25,yes");
  }

  @Test
  void theTermsComeFromDefaultsAndFromTablesWithoutPrices() throws IOException {
    String items = write("items.csv", "item,max_position\nPEG-1,900\n");
    fit(trial("pegs.sales.csv"), "--items", items, "--default=group_free_order_value=500")
        .exiting(0);
    canorder
        .run(
            "import",
            write("terms.csv", "item,group_free_order_value,cycle_service_level\nPEG-1,750,90%\n"),
            "--into",
            MODEL)
        .exiting(0);
    String model = Files.readString(folder.resolve(MODEL));
    for (String value :
        List.of("maxPosition=\"900\"", "freeOrderValue=\"750\"", "cycleServiceLevel=\"0.9\"")) {
      assertTrue(model.contains(value), model);
    }
  }

  @Test
  void aSweepReplacesTheOtherTargetAndKeepsACapWhole() throws IOException {
    sweep("cycle_service_level=90%").saying("in place of their fill_rate");
    sweep("max_position=-1%").saying("rounded down");
  }

  private Outcome sweep(String variation) throws IOException {
    return canorder
        .run(
            "sweep",
            trial("max-position.csv"),
            "--vary",
            variation,
            "--effort=quick",
            "--years=20",
            "--format=csv")
        .exiting(0);
  }

  private Outcome optimize(String file) throws IOException {
    return canorder.run("optimize", trial(file), "--effort=quick", "--format=csv");
  }

  private Outcome simulate(String policy, String out) throws IOException {
    return canorder
        .run(
            "simulate",
            trial("cycle-service.csv"),
            "--policy",
            policy,
            "--years=20",
            "--format=csv",
            out)
        .exiting(0);
  }
}
