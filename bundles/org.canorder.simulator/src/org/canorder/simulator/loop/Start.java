package org.canorder.simulator.loop;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.UnmetDemand;
import org.canorder.simulator.demand.Streams;

/**
 * How a replication begins, with nothing on order.
 *
 * @param time in years, 0 or before
 * @param stocks the net stock of each item
 * @param streams for all chance but that of the demands that are served
 */
public record Start(double time, List<Double> stocks, Streams streams) {
  private static final int CYCLES = 3;
  private static final int CHEAP_DEMANDS = 20_000;

  /** At time 0, with every item at S. */
  public static Start full(Group group, Policy policy, Streams streams) {
    return new Start(
        0,
        policy.levels().stream().map(levels -> held(group, levels.orderUpTo())).toList(),
        streams);
  }

  /** Early enough for the steady state to be reached by time 0. */
  public static Start warmingUp(Group group, Policy policy, double measuredYears, Streams streams) {
    UniformRandomProvider random = streams.open();
    double years = warmUpYears(group, policy, measuredYears, random);
    List<Double> stocks = new ArrayList<>();
    for (int index = 0; index < group.size(); index++) {
      Levels levels = policy.get(index);
      stocks.add(held(group, levels.orderUpTo() - deficit(group.item(index), levels, random)));
    }
    return new Start(-years, stocks, streams);
  }

  /** The length is random, or items with steady cycles would always start in the same phase. */
  private static double warmUpYears(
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

  /** A random point of the item's cycle that its demands could have led to. */
  private static double deficit(Item item, Levels levels, UniformRandomProvider random) {
    double deficit = item.demand() > 0 ? random.nextDouble() * levels.joinGap() : 0;
    double step = item.size().step();
    return step > 0 ? Math.floor(deficit / step) * step : deficit;
  }

  private static double held(Group group, double netStock) {
    return group.unmetDemand() == UnmetDemand.LOST ? Math.max(0, netStock) : netStock;
  }
}
