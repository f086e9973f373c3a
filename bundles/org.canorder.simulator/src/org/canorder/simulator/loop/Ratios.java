package org.canorder.simulator.loop;

import org.apache.commons.math3.distribution.TDistribution;
import org.canorder.core.result.Estimate;

/** Intervals for a ratio of totals, such as units short to units demanded, from replications. */
public final class Ratios {
  private final double quantile;

  public Ratios(int replications) {
    quantile =
        replications < 2
            ? 0
            : new TDistribution(null, replications - 1).inverseCumulativeProbability(0.975);
  }

  /**
   * The ratio of the sums, with the delta method's interval. The denominators must not all be 0.
   */
  public Estimate of(double[] numerators, double[] denominators) {
    int count = numerators.length;
    double numerator = 0;
    double denominator = 0;
    for (int index = 0; index < count; index++) {
      numerator += numerators[index];
      denominator += denominators[index];
    }
    double ratio = numerator / denominator;
    double squares = 0;
    for (int index = 0; index < count; index++) {
      double residual = numerators[index] - ratio * denominators[index];
      squares += residual * residual;
    }
    return Estimate.around(
        ratio, quantile * Math.sqrt(squares * count / Math.max(1, count - 1)) / denominator);
  }
}
