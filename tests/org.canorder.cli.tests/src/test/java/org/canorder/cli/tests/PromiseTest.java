package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The runs whose targets hold: the default, the grid, calibration and warm starts. */
class PromiseTest extends ProductTestCase {
  @Test
  void calibrationMovesLevelsTogetherUntilNoTargetIsMissed() throws IOException {
    Outcome plain = quick("--strategy=schaack-silver", "--format=csv");
    Outcome calibrated = quick("--strategy=schaack-silver", "--format=csv", "--calibrate");
    assertFalse(calibrated.column("verdict").contains("missed"), calibrated.out());
    assertEquals(plain.column("estimated_cost"), calibrated.column("estimated_cost"));
    double shift = calibrated.sum("must_order") - plain.sum("must_order");
    assertTrue(shift > 0);
    assertEquals(shift, calibrated.sum("order_up_to") - plain.sum("order_up_to"), 1e-3 * shift);
  }

  @Test
  void theDefaultSavesWhatTheBaselineCostsMore() throws IOException {
    JsonObject run = quick("--format=json").json();
    JsonObject baseline =
        run.getAsJsonArray("groups").get(0).getAsJsonObject().getAsJsonObject("baseline");
    assertEquals("direct", run.get("strategy").getAsString());
    assertEquals(mean(baseline, "cost") - mean(run, "cost"), mean(run, "saving"), 0.01);
    assertTrue(run.getAsJsonObject("saving").get("low").getAsDouble() > 0);
  }

  @Test
  void aWarmStartSaysSoAndRaisesNoAlarm() throws IOException {
    quick("--out=a.run").exiting(0);
    assertEquals(
        "", quick("--from=a.run").exiting(0).printing("warm start", "These levels save").err());
  }

  @Test
  void theGridShowsCostAgainstTheCanOrderPoint() throws IOException {
    quick("--strategy=grid", "--iterations").exiting(0).printing("against c as a share", "lowest");
  }

  private Outcome quick(String... options) throws IOException {
    return canorder.run(
        Stream.concat(Stream.of("optimize", SUMERBANK, "--effort=quick"), Stream.of(options))
            .toArray(String[]::new));
  }

  private static double mean(JsonObject owner, String figure) {
    return owner.getAsJsonObject(figure).get("mean").getAsDouble();
  }
}
