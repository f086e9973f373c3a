package org.canorder.simulator.demand;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.SizeDistribution;

/**
 * Demand in which the items with many demands a tick are summed: each gets one demand a tick, with
 * the mean and variance of the sum. A path then costs the same however fast its items move.
 */
public final class CoarseDemand {
  private static final double SUMMED_ABOVE = 2;

  private final Group group;
  private final double tick;
  private final int[] summed;
  private final Group rest;

  public CoarseDemand(Group group, double tick) {
    this.group = group;
    this.tick = tick;
    summed =
        IntStream.range(0, group.size()).filter(index -> isSummed(group.item(index))).toArray();
    rest =
        group.withItems(
            group.items().stream()
                .map(item -> isSummed(item) ? item.withDemand(0) : item)
                .toList());
  }

  /** Demands a year. */
  public double rate() {
    return rest.demandRate() + summed.length / tick;
  }

  public Demands draw(Streams streams, double years) {
    Demands singles =
        new DemandModel(rest).open(streams, 0, years).toPath(rest.demandRate() * years);
    if (summed.length == 0) {
      return singles;
    }
    int ticks = (int) (years / tick);
    double[][] sums =
        Arrays.stream(summed)
            .mapToObj(index -> drawSums(index, ticks, streams))
            .toArray(double[][]::new);
    var path = new Demands(singles.count + ticks * summed.length);
    int single = 0;
    for (int slot = 0; slot < ticks * summed.length; slot++) {
      // The items take turns, so that none always comes first.
      double time = (slot + 1) * tick / summed.length;
      while (single < singles.count && singles.times[single] < time) {
        path.add(singles.times[single], singles.items[single], singles.sizes[single]);
        single++;
      }
      path.add(
          time, summed[slot % summed.length], sums[slot % summed.length][slot / summed.length]);
    }
    return path;
  }

  private double[] drawSums(int index, int ticks, Streams streams) {
    Item item = group.item(index);
    var size =
        new DemandSize(SizeDistribution.GAMMA, item.demand() * tick, item.demandDeviation(tick));
    double[] sums = new double[ticks];
    SizeSamplers.of(size, streams.child("sums").child(index).open()).fill(sums, 0, ticks);
    return sums;
  }

  private boolean isSummed(Item item) {
    return item.demandRate() * tick > SUMMED_ABOVE && !group.resamples(item);
  }
}
