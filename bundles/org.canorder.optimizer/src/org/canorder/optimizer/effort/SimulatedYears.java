package org.canorder.optimizer.effort;

import java.math.BigDecimal;
import java.math.MathContext;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.simulator.loop.Pace;

/** How many years a simulation gets. It depends on the problem and the effort, never on a clock. */
public final class SimulatedYears {
  /** The share of the quick effort for work that is still needed after the analyst said stop. */
  public static final double AFTER_A_STOP = 0.25;

  /** Enough to measure a stock-out probability of 5% to within a fiftieth of itself. */
  private static final double AMPLE_YEARS = 200_000;

  private static final double FEWEST_DEMANDS = 4e6;
  private static final double MOST_YEARS = 2e6;

  /** The cap on work for one item, in demands. It grows with the root of the number of items. */
  private static final double MOST_WORK = 5e7;

  /**
   * Up to so many times the usual work, all policies get the same years, and so the same demand.
   */
  private static final double BEARABLE = 4;

  private static final int FEWEST_YEARS = 8;

  private SimulatedYears() {}

  /**
   * The years for one paced simulation of a group.
   *
   * @param share 1 for a simulation on which a target rests, less for lesser purposes
   */
  public static int of(Group group, Effort effort, double share) {
    double wanted =
        Math.min(MOST_YEARS, Math.max(AMPLE_YEARS, FEWEST_DEMANDS / group.demandRate()));
    double affordable = MOST_WORK * Math.sqrt(group.size()) / new Pace(group).work();
    return rounded(Math.min(wanted, affordable) * effort.scale() * share);
  }

  /** The same for a simulation that serves every demand by itself. */
  public static int unpaced(Group group, Effort effort, double share) {
    return rounded(
        Math.min(AMPLE_YEARS, MOST_WORK * Math.sqrt(group.size()) / group.demandRate())
            * effort.scale()
            * share);
  }

  /** The same for a policy, with {@linkplain #bearable fewer} if it orders very often. */
  public static int of(Group group, Policy policy, Effort effort, double share) {
    return bearable(of(group, effort, share), group, policy);
  }

  /** So many years, or fewer if a policy orders so often that summing its demands gains little. */
  public static int bearable(int years, Group group, Policy policy) {
    var pace = new Pace(group);
    double excess = pace.work(policy) / (BEARABLE * pace.work());
    return excess > 1 ? Math.min(years, rounded(years / excess)) : years;
  }

  private static int rounded(double years) {
    return new BigDecimal(Math.round(Math.max(FEWEST_YEARS, years)))
        .round(new MathContext(2))
        .intValue();
  }
}
