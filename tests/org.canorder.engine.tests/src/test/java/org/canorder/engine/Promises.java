package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.SimulationResult;

/** Holds levels to their targets in a long simulation of their own. */
final class Promises {
  private Promises() {}

  /** No shortage is measurably above 1.05 times what its target allows. */
  static void assertKept(Group group, Policy policy, double demands) {
    SimulationResult truth =
        Runs.simulator(group).fork("truth").simulate(policy, (int) (demands / group.demandRate()));
    for (int index = 0; index < group.size(); index++) {
      Item item = group.item(index);
      ItemResult result = truth.items().get(index);
      item.goal()
          .maxStockoutProbability()
          .ifPresent(
              allowed ->
                  assertTrue(
                      result.stockoutProbability().low() <= 1.05 * allowed,
                      () -> item + " " + result));
      item.goal()
          .fillRate()
          .ifPresent(
              required ->
                  assertTrue(
                      1 - result.fillRate().high() <= 1.05 * (1 - required),
                      () -> item + " " + result));
    }
  }
}
