package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.SimulationResult;

/** Holds levels to their targets in a long simulation of their own. */
public final class Promises {
  private static final double MOST = 1.05;
  private static final double RULED_OUT = 1.15;

  private Promises() {}

  /**
   * No shortage is above 1.05 times what its target allows, and none may be above 1.15 times. A
   * simulation that is too short to show that fails.
   */
  static void assertKept(Group group, Policy policy, double demands) {
    SimulationResult truth =
        Runs.simulator(group).fork("truth").simulate(policy, (int) (demands / group.demandRate()));
    for (int index = 0; index < group.size(); index++) {
      Item item = group.item(index);
      Estimate shortage = shortage(item.goal(), truth.items().get(index));
      assertTrue(
          shortage.mean() <= MOST && shortage.high() <= RULED_OUT,
          () -> item + " is short by " + shortage + " times what is allowed");
    }
  }

  /**
   * The worse of an item's shortages, as a multiple of what its target allows; 0 without a target.
   */
  public static Estimate shortage(ServiceGoal goal, ItemResult result) {
    Estimate served = result.fillRate();
    var unfilled = new Estimate(1 - served.mean(), 1 - served.high(), 1 - served.low());
    Estimate ofYears =
        result
            .stockoutProbability()
            .times(1 / goal.maxStockoutProbability().orElse(Double.POSITIVE_INFINITY));
    Estimate ofUnits = unfilled.times(1 / (1 - goal.fillRate().orElse(Double.NEGATIVE_INFINITY)));
    return new Estimate(
        Math.max(ofYears.mean(), ofUnits.mean()),
        Math.max(ofYears.low(), ofUnits.low()),
        Math.max(ofYears.high(), ofUnits.high()));
  }
}
