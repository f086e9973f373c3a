package org.canorder.history.cleaning;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.canorder.core.DemandSize;
import org.canorder.core.SalesLines;
import org.canorder.core.SizeDistribution;

/** Chooses the distribution of an item's demand size. Whole quantities get a whole-number one. */
public final class Sizes {
  /** From so many lines on, their own sizes say more than a curve through them. */
  private static final int ENOUGH_LINES = 30;

  /** Keeps a negative binomial clear of the Poisson limit when its figures are rounded. */
  private static final double CLEARANCE = 1.001;

  private Sizes() {}

  /** Those of the lines, in their order. */
  public static double[] quantities(SalesLines sales) {
    return IntStream.range(0, sales.count()).mapToDouble(sales::quantity).toArray();
  }

  /** The sizes as observed where there are enough, or where no curve is as narrow as they are. */
  public static DemandSize automatic(SalesLines sales) {
    DemandSize curve = fitted(sales);
    boolean observed =
        curve.distribution() == SizeDistribution.POISSON
            || curve.distribution() != SizeDistribution.CONSTANT && sales.count() >= ENOUGH_LINES;
    return observed ? DemandSize.observedIn(sales) : curve;
  }

  /** A curve with the lines' mean and, if it can have it, their deviation. */
  public static DemandSize fitted(SalesLines sales) {
    QuantitySummary sample = QuantitySummary.of(quantities(sales));
    if (sample.deviation() == 0) {
      return DemandSize.of(sales.quantity(0), 0);
    }
    if (!isWhole(sales)) {
      return DemandSize.of(sample.mean().orElseThrow(), sample.deviation());
    }
    return shaped(SizeDistribution.NEGATIVE_BINOMIAL, sales)
        .or(() -> shaped(SizeDistribution.POISSON, sales))
        .orElseThrow();
  }

  /** The size of a given shape, if the lines allow it. */
  public static Optional<DemandSize> shaped(SizeDistribution shape, SalesLines sales) {
    QuantitySummary sample = QuantitySummary.of(quantities(sales));
    double mean = sample.mean().orElseThrow();
    double deviation = sample.deviation();
    return switch (shape) {
      case EMPIRICAL -> Optional.of(DemandSize.observedIn(sales));
      case CONSTANT -> Optional.of(DemandSize.of(mean, 0));
      case NORMAL, GAMMA ->
          deviation > 0 ? Optional.of(new DemandSize(shape, mean, deviation)) : Optional.empty();
      case POISSON, GEOMETRIC ->
          mean >= 1 ? Optional.of(new DemandSize(shape, mean, 0)) : Optional.empty();
      case NEGATIVE_BINOMIAL ->
          mean > 1 && deviation * deviation > CLEARANCE * (mean - 1)
              ? Optional.of(new DemandSize(shape, mean, deviation))
              : Optional.empty();
    };
  }

  /**
   * The size with which compound Poisson demand has the variance of these period totals. Their
   * variance over their mean is E[X²]/E[X]: 2m − 1 for a geometric size, 2m for an exponential.
   */
  public static DemandSize behindTotals(SalesLines sales, UsedDays usedDays) {
    DoubleStream.Builder periods = DoubleStream.builder();
    int line = 0;
    for (int day = (int) sales.launchDay();
        day < usedDays.days();
        day = usedDays.endOfPeriod(day)) {
      double total = 0;
      for (int end = usedDays.endOfPeriod(day);
          line < sales.count() && sales.day(line) < end;
          line++) {
        total += sales.quantity(line);
      }
      periods.add(total);
    }
    QuantitySummary totals = QuantitySummary.of(periods.build().toArray());
    double ratio = totals.deviation() * totals.deviation() / totals.mean().orElseThrow();
    if (ratio == 0 || isWhole(sales) && ratio <= 1) {
      return DemandSize.UNIT;
    }
    return isWhole(sales)
        ? new DemandSize(SizeDistribution.GEOMETRIC, (ratio + 1) / 2, 0)
        : DemandSize.of(ratio / 2, ratio / 2);
  }

  /** Whether every quantity is a whole number. */
  public static boolean isWhole(SalesLines sales) {
    return IntStream.range(0, sales.count()).allMatch(line -> sales.quantity(line) % 1 == 0);
  }
}
