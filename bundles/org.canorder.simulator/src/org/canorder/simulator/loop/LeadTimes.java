package org.canorder.simulator.loop;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.ordering.Reviews;

/**
 * When order lines arrive. A lead time that varies is lognormal, and one draw serves all lines of
 * an order: a late truck is late for all. No line overtakes an earlier one of its item.
 */
final class LeadTimes {
  private final double[] medians;
  private final double[] spreads;
  private final double[] lastDue;
  private final boolean vary;
  private final ZigguratSampler.NormalizedGaussian normal;
  private double lateness;

  LeadTimes(Group group, UniformRandomProvider random) {
    spreads = group.items().stream().mapToDouble(LeadTimes::spread).toArray();
    medians = new double[group.size()];
    Arrays.setAll(medians, item -> median(group.item(item).leadTime(), spreads[item]));
    lastDue = new double[group.size()];
    Arrays.fill(lastDue, Double.NEGATIVE_INFINITY);
    vary = Arrays.stream(spreads).anyMatch(spread -> spread > 0);
    normal = ZigguratSampler.NormalizedGaussian.of(random);
  }

  void startOrder() {
    if (vary) {
      lateness = normal.sample();
    }
  }

  double due(int item, double time) {
    if (!vary) {
      return time + medians[item];
    }
    lastDue[item] =
        Math.max(lastDue[item], time + medians[item] * Math.exp(spreads[item] * lateness));
    return lastDue[item];
  }

  /** Sales that have a date but no time often fall on the moment of a delivery, and come first. */
  private static double median(double mean, double spread) {
    return mean > 0 ? mean * Math.exp(-spread * spread / 2) + Reviews.INSTANT : 0;
  }

  private static double spread(Item item) {
    double variation = item.leadTime() > 0 ? item.terms().leadTimeDeviation() / item.leadTime() : 0;
    return Math.sqrt(Math.log1p(variation * variation));
  }
}
