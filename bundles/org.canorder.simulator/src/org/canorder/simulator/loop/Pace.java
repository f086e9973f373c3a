package org.canorder.simulator.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Cycles;
import org.canorder.core.ordering.Lookout;

/**
 * How each item of a group is best simulated, so that fast items do not use up the years that slow
 * ones need: fast items are {@linkplain LeapingLoop summed}, and slow ones {@linkplain Probes
 * probed}. Work is counted in demands that the {@link FastLoop} could serve in the same time.
 */
public final class Pace {
  private static final double WORK_A_SINGLE_DEMAND = 1.5;

  /** Summed items meet other demand under each policy, which a small gain would not be worth. */
  private static final double WORTHWHILE_GAIN = 3;

  private static final double FEWEST_PROBES = 4;
  private static final double MOST_PROBES = 64;
  private static final double PROBES_SHARE_OF_WORK = 0.25;

  private final Group group;
  private final int[] summed;
  private final double work;

  public Pace(Group group) {
    this.group = group;
    double groupCycle = group.demandRate() > 0 ? Cycles.ofGroup(group) : 0;
    double[] works =
        group.items().stream()
            .mapToDouble(
                item -> item.demand() > 0 ? workOf(item, Cycles.ofItem(item, groupCycle)) : 0)
            .toArray();
    double leaping = Arrays.stream(works).sum();
    boolean leaps = WORTHWHILE_GAIN * leaping < group.demandRate();
    summed =
        IntStream.range(0, group.size())
            .filter(
                item -> leaps && works[item] < WORK_A_SINGLE_DEMAND * group.item(item).demandRate())
            .toArray();
    work = leaps ? leaping : group.demandRate();
  }

  /** The work of a simulated year, if orders are about as frequent as is economic. */
  public double work() {
    return work;
  }

  /** The work of a simulated year under a policy, which may order far more often than that. */
  public double work(Policy policy) {
    if (summed.length == 0) {
      return work;
    }
    double review = group.under(policy).terms().reviewInterval();
    double[] quiet = Lookout.quietDeficits(group, policy);
    return IntStream.range(0, group.size())
        .filter(index -> group.item(index).demand() > 0)
        .mapToDouble(
            index -> {
              Item item = group.item(index);
              Levels levels = policy.get(index);
              double quantity = Math.max(levels.triggerGap(), item.terms().leastLine());
              boolean followed =
                  review == 0 && quiet[index] < levels.triggerGap() - item.resolution() / 2;
              return followed
                  ? WORK_A_SINGLE_DEMAND * item.demandRate()
                  : workOf(item, Math.max(quantity / item.demand(), review));
            })
        .sum();
  }

  public boolean sumsItems() {
    return summed.length > 0;
  }

  /** The group whose demands the loops must be served; they draw the rest themselves. */
  public Group served() {
    List<Item> items = new ArrayList<>(group.items());
    for (int index : summed) {
      items.set(index, items.get(index).withDemand(0));
    }
    return group.withItems(items);
  }

  public EventLoop open(Policy policy, Start start) {
    return new ProbedLoop(
        sumsItems()
            ? new LeapingLoop(group, policy, start, summed)
            : new FastLoop(group, policy, start),
        this,
        start.streams().child("probes"));
  }

  Group group() {
    return group;
  }

  /** 0 if the item is not probed. */
  double probesADemand(int index) {
    Item item = group.item(index);
    boolean matters = item.goal().fillRate().isPresent() || item.goal().shortageCost() > 0;
    if (!matters
        || item.demand() == 0
        || group.resamples(item)
        || Arrays.binarySearch(summed, index) >= 0) {
      return 0;
    }
    double affordable = PROBES_SHARE_OF_WORK * work / group.size() / item.demandRate();
    return affordable < FEWEST_PROBES ? 0 : Math.min(MOST_PROBES, affordable);
  }

  /**
   * The less of summing the item and serving its demands singly, with so many years between its
   * orders.
   */
  private double workOf(Item item, double cycle) {
    double singly = WORK_A_SINGLE_DEMAND * item.demandRate();
    if (group.resamples(item)) {
      return singly;
    }
    double aSum = 8 + 4.0 * item.size().observed().size();
    double lumpiness = item.size().meanSquare() / Math.pow(item.size().mean(), 2);
    double anOrder = 8 * aSum + 50 * lumpiness + 0.1 * group.size();
    return Math.min(singly, aSum + anOrder / cycle);
  }
}
