package org.canorder.simulator.loop;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Lognormal lead times without overtaking, however closely orders follow each other.
 *
 * <p>The supplier gathers orders into shipments. While one is open, the lead time of a new order
 * falls with the clock, from the right end of a random horizontal slice under the density to the
 * left end. Slices of all heights add up to the density, so an order at any time has just that
 * distribution. Every slice spans the mode, so each shipment arrives after the one before.
 */
final class Shipments {
  /** After a pause of so many deviations, the last shipment says nothing about the next. */
  private static final double FORGOTTEN_DEVIATIONS = 12;

  /** Bounds the work, where the deviation is more than about four times the mean. */
  private static final double MOST_SHIPMENTS_SKIPPED = 200;

  private final double mode;
  private final double logDeviation;
  private final double memory;
  private final ZigguratSampler.NormalizedGaussian normal;
  private final ZigguratSampler.Exponential exponential;
  private double lastOrder = Double.NEGATIVE_INFINITY;
  private double closes;
  private double arrives = Double.NEGATIVE_INFINITY;

  Shipments(double mean, double deviation, UniformRandomProvider random) {
    double logVariance = Math.log1p(deviation * deviation / (mean * mean));
    logDeviation = Math.sqrt(logVariance);
    mode = mean * Math.exp(-1.5 * logVariance);
    double meanSlice = mean * Math.exp(-logVariance) * Math.sqrt(2 * Math.PI * logVariance);
    memory = Math.min(FORGOTTEN_DEVIATIONS * deviation, MOST_SHIPMENTS_SKIPPED * meanSlice);
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    exponential = ZigguratSampler.Exponential.of(random);
  }

  /** When an order arrives. Orders are asked about in the order of their times. */
  double due(double time) {
    if (time - lastOrder > memory) {
      double place = logDeviation + normal.sample();
      open(time, place, Math.sqrt(place * place + 2 * exponential.sample()));
    }
    // The count ends the loop where shipments are too short for the clock's precision.
    for (int opened = 0; closes < time && opened < 10 * MOST_SHIPMENTS_SKIPPED; opened++) {
      double reach = Math.sqrt(2 * exponential.sample());
      open(closes, reach, reach);
    }
    lastOrder = time;
    return Math.max(time, arrives);
  }

  /**
   * The lead time now, and the slice's half width, are in deviations of the logarithm from the
   * mode.
   */
  private void open(double time, double place, double reach) {
    double leadTime = mode * Math.exp(logDeviation * place);
    closes = time + leadTime - mode * Math.exp(-logDeviation * reach);
    arrives = Math.max(arrives, time + leadTime);
  }
}
