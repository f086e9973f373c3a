package org.canorder.optimizer.effort;

import org.canorder.core.Policy;
import org.canorder.simulator.Calibration;
import org.canorder.simulator.Margin;
import org.canorder.simulator.Simulator;

/** Calibrations that are long enough for the items that matter to the cost. */
public final class Calibrations {
  /**
   * At standard effort, a margin that costs more than this share of the cost is worth more years.
   */
  private static final double COSTLY_MARGIN = 0.005;

  private static final int TIMES_LONGER = 6;

  private Calibrations() {}

  /**
   * A calibration of so many years itself, or a longer one if its doubts are dear. They are where a
   * slow item gets a whole unit more because it saw few demands.
   *
   * @param work that the years stand for, as a multiple of the standard; less work accepts more
   *     doubt
   */
  public static Calibration sharpened(
      Calibration first, Simulator simulator, Policy policy, int years, double work) {
    double cost = first.candidate(Margin.NONE).estimatedCost().orElseThrow();
    return first.costUncertainty() > COSTLY_MARGIN / Math.sqrt(work) * cost
        ? Calibration.of(simulator.fork("longer"), policy, TIMES_LONGER * years)
        : first;
  }
}
