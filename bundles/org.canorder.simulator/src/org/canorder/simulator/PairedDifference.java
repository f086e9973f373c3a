package org.canorder.simulator;

import java.util.Arrays;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.SimulationResult;
import org.canorder.simulator.loop.Ratios;

/** The difference in cost between two simulations, with the noise that they share taken out. */
public final class PairedDifference {
  private PairedDifference() {}

  /**
   * The first total cost a year less the second. Replications are paired by number, which is valid
   * for any two simulations and sharp for those on the same demand.
   */
  public static Estimate of(SimulationResult first, SimulationResult second) {
    Estimate firstCost = first.costs().total();
    Estimate secondCost = second.costs().total();
    double difference = firstCost.mean() - secondCost.mean();
    int count = first.replicationCosts().size();
    if (count != second.replicationCosts().size() || count < 2) {
      return Estimate.around(difference, firstCost.plus(secondCost).halfWidth());
    }
    double[] differences = new double[count];
    Arrays.setAll(
        differences,
        index -> first.replicationCosts().get(index) - second.replicationCosts().get(index));
    double[] weights = new double[count];
    Arrays.fill(weights, 1);
    return Estimate.around(difference, new Ratios(count).of(differences, weights).halfWidth());
  }
}
