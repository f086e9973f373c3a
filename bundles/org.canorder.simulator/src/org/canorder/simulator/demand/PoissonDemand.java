package org.canorder.simulator.demand;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.canorder.core.Group;

/** Draws a group's compound Poisson demand over a stretch of time, a block at a time. */
final class PoissonDemand implements DemandSource {
  private static final int SIZES_AHEAD = 64;

  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential exponential;
  private final ItemPicker picker;
  private final SizeSamplers.Batch[] samplers;
  private final double[] sizesAhead;
  private final int[] sizesLeft;
  private final double meanGap;
  private final double end;
  private double clock;

  PoissonDemand(Group group, ItemPicker picker, Streams streams, double start, double end) {
    random = streams.open();
    exponential = ZigguratSampler.Exponential.of(random);
    this.picker = picker;
    UniformRandomProvider sizeRandom = streams.child("sizes").open();
    samplers =
        group.items().stream()
            .map(item -> SizeSamplers.of(item.size(), sizeRandom))
            .toArray(SizeSamplers.Batch[]::new);
    sizesAhead = new double[group.size() * SIZES_AHEAD];
    sizesLeft = new int[group.size()];
    meanGap = 1 / group.demandRate();
    this.end = end;
    clock = start + meanGap * exponential.sample();
  }

  @Override
  public boolean next(Demands block) {
    block.count = drawArrivals(block.times, block.items);
    drawSizes(block.items, block.sizes, block.count);
    return block.count > 0;
  }

  private int drawArrivals(double[] times, int[] items) {
    double time = clock;
    int count = 0;
    while (count < times.length && time < end) {
      times[count] = time;
      items[count] = picker.pick(random.nextLong());
      time += meanGap * exponential.sample();
      count++;
    }
    clock = time;
    return count;
  }

  private void drawSizes(int[] items, double[] sizes, int count) {
    for (int demand = 0; demand < count; demand++) {
      int item = items[demand];
      int first = item * SIZES_AHEAD;
      int left = sizesLeft[item];
      if (left == 0) {
        samplers[item].fill(sizesAhead, first, first + SIZES_AHEAD);
        left = SIZES_AHEAD;
      }
      sizesLeft[item] = left - 1;
      sizes[demand] = sizesAhead[first + left - 1];
    }
  }
}
