package org.canorder.simulator.demand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.ordering.StandIns;

/**
 * Compound Poisson demand that changes from week to week. Before time 0 it is that of the first
 * week.
 */
public final class WeeklyDemand implements DemandSource {

  /**
   * An item with more demands a day gets so many sums a day instead, with the same mean and
   * variance.
   */
  private static final int MOST_A_DAY = 4;

  private record Demand(double time, int item, double size) {}

  private final List<Group> weeks;
  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential exponential;
  private final double start;
  private final double end;
  private final List<Demand> drawn = new ArrayList<>();
  private int handedOut;
  private int week;

  /** Each week has the demand of a steady group, whose sizes are unit, geometric or exponential. */
  public WeeklyDemand(List<Group> weeks, Streams streams, double start, double end) {
    this.weeks = weeks;
    random = streams.open();
    exponential = ZigguratSampler.Exponential.of(random);
    this.start = start;
    this.end = end;
    week = (int) Math.floor(start * Group.DAYS_A_YEAR / 7);
  }

  @Override
  public boolean next(Demands block) {
    block.count = 0;
    while (block.count < block.times.length && (handedOut < drawn.size() || timeOf(week) < end)) {
      if (handedOut == drawn.size()) {
        drawWeek();
      } else {
        Demand demand = drawn.get(handedOut);
        block.add(demand.time(), demand.item(), demand.size());
        handedOut++;
      }
    }
    return block.count > 0;
  }

  private void drawWeek() {
    drawn.clear();
    handedOut = 0;
    Group group = weeks.get(Math.max(0, Math.min(weeks.size() - 1, week)));
    double from = Math.max(start, timeOf(week));
    week++;
    double to = Math.min(end, timeOf(week));
    for (int index = 0; index < group.size(); index++) {
      Item item = group.item(index);
      if (item.demandRate() > MOST_A_DAY * Group.DAYS_A_YEAR) {
        drawSums(item, index, from, to);
      } else if (item.demand() > 0) {
        drawSingles(item, index, from, to);
      }
    }
    drawn.sort(Comparator.comparingDouble(Demand::time));
  }

  private void drawSingles(Item item, int index, double from, double to) {
    double gap = 1 / item.demandRate();
    double mean = item.size().mean();
    boolean whole = item.size().isWholeUnits();
    double scale = whole ? -1 / Math.log1p(-1 / mean) : mean;
    for (double time = from + gap * exponential.sample();
        time < to;
        time += gap * exponential.sample()) {
      double size = scale * exponential.sample();
      drawn.add(new Demand(time, index, whole ? 1 + Math.floor(size) : size));
    }
  }

  private void drawSums(Item item, int index, double from, double to) {
    double gap = 1.0 / MOST_A_DAY / Group.DAYS_A_YEAR;
    boolean whole = item.size().isWholeUnits();
    // Rounding at random adds a sixth to the variance.
    double scale = StandIns.dispersion(item) - (whole ? 1 / (6 * item.demand() * gap) : 0);
    var sums =
        AhrensDieterMarsagliaTsangGammaSampler.of(random, item.demand() * gap / scale, scale);
    for (double time = from + gap * random.nextDouble(); time < to; time += gap) {
      double size = whole ? Math.floor(sums.sample() + random.nextDouble()) : sums.sample();
      if (size > 0) {
        drawn.add(new Demand(time, index, size));
      }
    }
  }

  private static double timeOf(int week) {
    return 7.0 * week / Group.DAYS_A_YEAR;
  }
}
