package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.distribution.PoissonDistribution;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.canorder.core.run.Run;
import org.example.silver.SilverStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example of an outside strategy. */
class SilverExampleTest {
  @Test
  void anItemAloneOrdersItsEconomicOrderQuantity() throws InputException {
    Group group = Examples.single(800, 0.02, 50, 2, ServiceGoal.ofFillRate(0.99));
    Levels levels = Runs.solve(group, new SilverStrategy(), Runs.BARE).policy().get(0);
    assertEquals(Math.sqrt(2 * 800 * 50 / 2.0), levels.triggerGap());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void itKeepsItsPromiseOnRandomProblems(int seed) throws InputException {
    Group group = new RandomProblems(seed).group(6, 60);
    Promises.assertKept(group, Runs.solve(group, new SilverStrategy(), Runs.QUICK).policy(), 2e6);
  }

  /** It is written for the first release, which had no such target. */
  @Test
  void itKeepsACycleServiceLevelByItsGapsAndCalibration() throws InputException {
    Group group = Examples.single(100, 0.1, 8, 1, ServiceGoal.ofCycleServiceLevel(0.9));
    Run run = Runs.run(group, new SilverStrategy(), Runs.BARE);
    int mustOrder = new PoissonDistribution(10).inverseCumulativeProbability(0.9);
    assertEquals(
        new Levels(mustOrder, mustOrder, mustOrder + 40), run.solved().get(0).policy().get(0));
    assertTrue(run.method().calibrated());
  }
}
