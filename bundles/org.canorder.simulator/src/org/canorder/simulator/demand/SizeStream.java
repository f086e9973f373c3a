package org.canorder.simulator.demand;

import org.apache.commons.rng.UniformRandomProvider;
import org.canorder.core.DemandSize;

/** The sizes of one item's demands, one at a time. */
public final class SizeStream {
  private final SizeSamplers.Batch sampler;
  private final double[] ahead = new double[64];
  private int left;

  public SizeStream(DemandSize size, UniformRandomProvider random) {
    sampler = SizeSamplers.of(size, random);
  }

  public double next() {
    if (left == 0) {
      sampler.fill(ahead, 0, ahead.length);
      left = ahead.length;
    }
    left--;
    return ahead[left];
  }
}
