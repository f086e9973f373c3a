package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The Sümerbank problem from end to end, against the thesis and a separate simulator. */
class ThesisTest extends ProductTestCase {
  @Test
  void independentControlGivesThePublishedTable() throws IOException {
    Outcome run =
        canorder.run(
            "optimize", SUMERBANK, "--strategy=independent", "--effort=quick", "--format=csv");
    assertWithin(2e-4, run.numbers("must_order"), 116_754, 14_390, 46_295, 83_840, 89_457, 30_933);
    assertWithin(
        2e-4, run.numbers("order_up_to"), 173_294, 30_625, 73_020, 120_915, 123_870, 52_596);
    assertEquals(9_562_604, run.sum("estimated_cost"), 2e-4 * 9_562_604);
  }

  @Test
  void validateShowsThePublishedDerivedFigures() throws IOException {
    Outcome figures = canorder.run("validate", SUMERBANK, "--format=csv");
    assertWithin(2e-4, figures.numbers("eoq"), 62_675, 17_032, 29_281, 41_235, 38_958, 23_430);
    assertEquals(0.1667, figures.numbers("group_maximum_possible_saving")[0], 2e-4);
  }

  @Test
  void schaackSilverReachesThePublishedEstimateAndMissesItsTargets() throws IOException {
    Outcome run =
        canorder.run(
            "optimize", SUMERBANK, "--strategy=schaack-silver", "--effort=quick", "--format=json");
    JsonObject json = run.saying("Warning: All 6 targets are missed").json();
    assertEquals(8_532_801, json.get("estimated_cost").getAsDouble(), 0.01 * 8_532_801);
    assertEquals(6, json.getAsJsonObject("verdicts").get("missed").getAsInt());
  }

  @Test
  void theDefaultTableSaysPlainlyThatTargetsAreMissedAndFitsATerminal() throws IOException {
    Outcome run =
        canorder.run(
            "optimize", SUMERBANK, "--strategy=schaack-silver", "--effort=quick", "--details");
    run.exiting(0)
        .printing(
            "Eskişehir",
            "ESK.722",
            "Simulated cost:",
            "own estimate",
            "All 6 targets are missed",
            "--calibrate",
            "Mean stock");
    assertTrue(run.out().lines().allMatch(line -> line.length() <= 110), run.out());
    assertFalse(run.out().startsWith("\n") || run.out().endsWith("\n\n"));
    assertFalse(run.err().contains("\r"), "There is no progress bar without a terminal");
  }

  @Test
  void theIterationTableShowsEachItemInEachIteration() throws IOException {
    Outcome run =
        canorder.run(
            "optimize",
            SUMERBANK,
            "--strategy=schaack-silver",
            "--set=iterations=2",
            "--years=100",
            "--iterations");
    String iterations =
        run.exiting(0).out().substring(run.out().indexOf("No."), run.out().indexOf("own terms"));
    assertTrue(
        iterations.lines().filter(line -> line.contains("ESK.214")).count() >= 2, iterations);
  }

  @Test
  void simulatingThe1981PolicyAgreesWithASeparateSimulator() throws IOException {
    String policy = Shell.example("reference/sumerbank-1981-joint.policy.csv");
    Outcome run =
        canorder.run("simulate", SUMERBANK, "--policy", policy, "--years=40000", "--format=csv");
    assertTrue(
        run.out()
            .startsWith(
                "group,item,must_order,can_order,order_up_to,cost,stockout_probability,fill_rate,verdict,estimated_cost,"));
    assertEquals(8_910_000, run.sum("cost"), 0.001 * 8_910_000);
    assertArrayEquals(
        new double[] {0.151, 0.214, 0.221, 0.152, 0.188, 0.277},
        run.numbers("stockout_probability"),
        0.01);
  }

  @Test
  void outputIsTheSameForAnyThreadCountAndLocale() throws IOException {
    String[] args = {
      "optimize", SUMERBANK, "--effort=quick", "--details", "--iterations", "--threads=1"
    };
    Outcome plain = canorder.run(args).exiting(0);
    args[args.length - 1] = "--threads=2";
    assertEquals(plain, canorder.withJavaOptions("-Duser.language=de -Duser.country=DE").run(args));
    assertEquals(
        plain, canorder.withJavaOptions("-Duser.language=tr -Dfile.encoding=ISO-8859-9").run(args));
  }

  private static void assertWithin(double share, double[] actual, double... published) {
    assertEquals(published.length, actual.length);
    for (int item = 0; item < published.length; item++) {
      assertEquals(published[item], actual[item], share * published[item]);
    }
  }
}
