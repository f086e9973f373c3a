package org.canorder.simulator.loop;

import org.apache.commons.rng.UniformRandomProvider;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Policy;

/** How a replication starts, so that it is in its steady state when measuring begins. */
public final class WarmUp {
  private static final int CYCLES = 3;
  private static final int CHEAP_DEMANDS = 20_000;

  private WarmUp() {}

  /** The length is random, or items with steady cycles would always start in the same phase. */
  public static double years(
      Group group, Policy policy, double measuredYears, UniformRandomProvider random) {
    double leadTime = 0;
    double cycle = group.turnover() > 0 ? group.terms().minOrderValue() / group.turnover() : 0;
    for (int index = 0; index < group.size(); index++) {
      Item item = group.item(index);
      if (item.demand() > 0) {
        leadTime = Math.max(leadTime, item.leadTime() + 2 * item.terms().leadTimeDeviation());
        cycle =
            Math.max(
                cycle,
                (policy.get(index).triggerGap() + item.size().mean() + item.terms().leastLine())
                    / item.demand());
      }
    }
    double affordable = Math.max(measuredYears / 4, CHEAP_DEMANDS / group.demandRate());
    return leadTime
        + Math.min(CYCLES * (cycle + group.terms().reviewInterval()), affordable)
            * (1 + random.nextDouble());
  }

  /** Each item starts at a random point of its cycle that its demands could have led to. */
  public static double[] deficits(Group group, Policy policy, UniformRandomProvider random) {
    double[] deficits = new double[group.size()];
    for (int index = 0; index < group.size(); index++) {
      Item item = group.item(index);
      double deficit = item.demand() > 0 ? random.nextDouble() * policy.get(index).joinGap() : 0;
      double step = item.size().step();
      deficits[index] = step > 0 ? Math.floor(deficit / step) * step : deficit;
    }
    return deficits;
  }
}
