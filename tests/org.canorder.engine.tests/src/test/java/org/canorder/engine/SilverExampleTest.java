package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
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
}
