package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.run.Target;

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
    return Target.of(goal).stream()
        .map(target -> target.shortage(result).times(1 / target.allowed(goal)))
        .reduce(
            Estimate.exactly(0),
            (one, other) ->
                new Estimate(
                    Math.max(one.mean(), other.mean()),
                    Math.max(one.low(), other.low()),
                    Math.max(one.high(), other.high())));
  }
}
