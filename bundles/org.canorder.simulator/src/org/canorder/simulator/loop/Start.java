package org.canorder.simulator.loop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.UnmetDemand;
import org.canorder.core.ordering.Cycles;
import org.canorder.simulator.demand.Streams;

/**
 * How a replication begins.
 *
 * @param time in years, 0 or before
 * @param positions of each item
 * @param underWay for each item, the part of its position that is yet to arrive, the soonest first
 * @param streams for all chance but that of the demands that are served
 */
public record Start(
    double time, List<Double> positions, List<List<Delivery>> underWay, Streams streams) {
  private static final int CYCLES = 3;
  private static final int CHEAP_DEMANDS = 20_000;
  private static final int MOST_UNDER_WAY = 4096;

  /** At time 0, with every item at S and nothing on order. */
  public static Start full(Group group, Policy policy, Streams streams) {
    return new Start(
        0,
        IntStream.range(0, group.size())
            .mapToObj(item -> held(group, group.item(item), policy.get(item).orderUpTo()))
            .toList(),
        Collections.nCopies(group.size(), List.of()),
        streams);
  }

  /** Early enough for the steady state to be reached by time 0. */
  public static Start warmingUp(Group group, Policy policy, double measuredYears, Streams streams) {
    return warmingUp(
        group, policy, streams, Math.max(measuredYears / 4, CHEAP_DEMANDS / group.demandRate()));
  }

  /** The same for a single year, which is repeated too often to afford a long warm-up. */
  public static Start beforeAYear(Group group, Policy policy, Streams streams) {
    return warmingUp(group, policy, streams, 0.25);
  }

  private static Start warmingUp(
      Group group, Policy policy, Streams streams, double affordableYears) {
    UniformRandomProvider random = streams.open();
    double years = warmUpYears(group, policy, affordableYears, random);
    List<Double> positions = new ArrayList<>();
    List<List<Delivery>> underWay = new ArrayList<>();
    for (int index = 0; index < group.size(); index++) {
      Item item = group.item(index);
      Levels levels = policy.get(index);
      positions.add(held(group, item, levels.orderUpTo() - deficit(item, levels, random)));
      underWay.add(
          group.unmetDemand() == UnmetDemand.LOST
              ? pipeline(item, levels, positions.get(index), -years)
              : List.of());
    }
    return new Start(-years, positions, underWay, streams);
  }

  /** The length is random, or items with steady cycles would always start in the same phase. */
  private static double warmUpYears(
      Group group, Policy policy, double affordable, UniformRandomProvider random) {
    double leadTime = 0;
    double cycle =
        group.turnover() > 0
            ? Math.max(group.terms().minOrderValue(), group.terms().freeOrderValue())
                / group.turnover()
            : 0;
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

    return leadTime
        + Math.min(CYCLES * (cycle + group.under(policy).terms().reviewInterval()), affordable)
            * (1 + random.nextDouble());
  }

  /**
   * A random point of the item's cycle that its demands could have led to. A slow item's pack can
   * outlast any warm-up.
   */
  private static double deficit(Item item, Levels levels, UniformRandomProvider random) {
    if (item.demand() == 0) {
      return 0;
    }
    double step = item.size().step();
    double joins = Cycles.deficitAtJoining(item, levels);
    double beforeOrder =
        item.terms().leastLine() > 0 && step > 0 ? Math.ceil(joins / step) * step : joins;
    double pack = item.terms().packSize();
    double line =
        Math.max(
            item.terms().leastLine(),
            pack > 0 ? pack * Math.rint(beforeOrder / pack) : beforeOrder);
    double deficit = beforeOrder - line + random.nextDouble() * line;
    return step > 0 ? Math.floor(deficit / step) * step : deficit;
  }

  /**
   * Orders spread evenly over the lead time. With lost sales, stock that starts all on hand is sold
   * and ordered again in one bunch, which takes very many lead times to disperse.
   */
  private static List<Delivery> pipeline(Item item, Levels levels, double position, double time) {
    double units = Math.min(position, item.demand() * item.leadTime());
    double line =
        Math.max(levels.triggerGap(), Math.max(item.terms().leastLine(), item.size().mean()));
    double quantity = line * Math.max(1, Math.ceil(units / line / MOST_UNDER_WAY));
    double whole =
        item.size().step() > 0
            ? Math.ceil(quantity / item.size().step()) * item.size().step()
            : quantity;
    int count = (int) (units / whole);
    return IntStream.range(0, count)
        .mapToObj(order -> new Delivery(time + item.leadTime() * (order + 0.5) / count, whole))
        .toList();
  }

  private static double held(Group group, Item item, double wanted) {
    double netStock = Math.min(wanted, item.terms().ceiling());
    return group.unmetDemand() == UnmetDemand.LOST ? Math.max(0, netStock) : netStock;
  }
}
