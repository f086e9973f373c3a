package org.canorder.optimizer.effort;

import java.math.BigDecimal;
import java.math.MathContext;
import org.canorder.core.Effort;
import org.canorder.core.Group;

/** How many years a simulation gets. It depends on the problem and the effort, never on a clock. */
public final class SimulatedYears {
  /** The share of the quick effort for work that is still needed after the analyst said stop. */
  public static final double AFTER_A_STOP = 0.25;

  /** Enough to measure a stock-out probability of 5% to within a fiftieth of itself. */
  private static final double AMPLE_YEARS = 200_000;

  private static final double FEWEST_DEMANDS = 4e6;
  private static final double MOST_YEARS = 2e6;

  /** The cap on demands for one item. It grows with the root of the number of items. */
  private static final double MOST_DEMANDS = 5e7;

  private static final int FEWEST_YEARS = 8;

  private SimulatedYears() {}

  /**
   * The years for one simulation of a group.
   *
   * @param share 1 for a simulation on which a target rests, less for lesser purposes
   */
  public static int years(Group group, Effort effort, double share) {
    double rate = group.demandRate();
    double wanted = Math.min(MOST_YEARS, Math.max(AMPLE_YEARS, FEWEST_DEMANDS / rate));
    double affordable = MOST_DEMANDS * Math.sqrt(group.size()) / rate;
    double years = Math.max(FEWEST_YEARS, Math.min(wanted, affordable) * effort.scale() * share);
    return new BigDecimal(Math.round(years)).round(new MathContext(2)).intValue();
  }
}
