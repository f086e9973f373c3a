package org.canorder.core;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.special.Erf;

/**
 * The size of one demand, as the analyst stated it. Formulas should use {@link #mean} and {@link
 * #variance}, which hold for every shape.
 *
 * @param distribution its shape
 * @param statedMean in units; for a normal size, the mean before sizes below zero are redrawn
 * @param statedDeviation the standard deviation in units; not used by the shapes whose deviation
 *     follows from the mean
 * @param observed the values of an empirical size, and empty for any other
 */
public record DemandSize(
    SizeDistribution distribution,
    double statedMean,
    double statedDeviation,
    List<ObservedSize> observed) {
  /** One unit at a time. */
  public static final DemandSize UNIT = of(1, 0);

  /** Refuses parameters that the shape cannot have. */
  public DemandSize {
    observed = List.copyOf(observed);
    Require.that(
        observed.isEmpty() != (distribution == SizeDistribution.EMPIRICAL),
        "An empirical size, and no other, needs observed values");
    Require.positive(statedMean, "The mean size");
    Require.notNegative(statedDeviation, "The deviation of the size");
    Require.that(
        !distribution.isWholeNumbered() || statedMean >= 1,
        "A whole-number size needs a mean of 1 or more");
    Require.that(
        switch (distribution) {
          case CONSTANT -> statedDeviation == 0;
          case NORMAL, GAMMA -> statedDeviation > 0;
          case POISSON, GEOMETRIC, EMPIRICAL -> true;
          case NEGATIVE_BINOMIAL ->
              statedMean > 1 && statedDeviation * statedDeviation > statedMean - 1;
        },
        "The deviation of the size does not fit its distribution");
  }

  /** A size of any shape but the empirical. */
  public DemandSize(SizeDistribution distribution, double statedMean, double statedDeviation) {
    this(distribution, statedMean, statedDeviation, List.of());
  }

  /** The empirical size of an item's sales lines, of which there must be one at least. */
  public static DemandSize observedIn(SalesLines sales) {
    Map<Double, Integer> counts = new TreeMap<>();
    double sum = 0;
    for (int line = 0; line < sales.count(); line++) {
      counts.merge(sales.quantity(line), 1, Integer::sum);
      sum += sales.quantity(line);
    }
    double mean = sum / sales.count();
    List<ObservedSize> values =
        counts.entrySet().stream()
            .map(entry -> new ObservedSize(entry.getKey(), entry.getValue()))
            .toList();
    double squares =
        values.stream()
            .mapToDouble(value -> value.count() * Math.pow(value.units() - mean, 2))
            .sum();
    return new DemandSize(
        SizeDistribution.EMPIRICAL, mean, Math.sqrt(squares / sales.count()), values);
  }

  /**
   * A size of the {@linkplain SizeDistribution#defaultFor default shape} for a mean and a standard
   * deviation, both in units.
   */
  public static DemandSize of(double mean, double deviation) {
    return new DemandSize(SizeDistribution.defaultFor(mean, deviation), mean, deviation);
  }

  /** The mean (m) of the sizes that really occur, in units. */
  public double mean() {
    return distribution == SizeDistribution.NORMAL ? statedMean + redrawingGain() : statedMean;
  }

  /** The variance (σ²) of the sizes that really occur, in units squared. */
  public double variance() {
    double stated = statedDeviation * statedDeviation;
    return switch (distribution) {
      case CONSTANT, GAMMA, NEGATIVE_BINOMIAL, EMPIRICAL -> stated;
      case NORMAL -> stated - redrawingGain() * mean();
      case POISSON -> statedMean - 1;
      case GEOMETRIC -> statedMean * (statedMean - 1);
    };
  }

  /** The mean of the squared size (m² + σ²), in units squared. */
  public double meanSquare() {
    return mean() * mean() + variance();
  }

  /** Whether the item is sold in whole units, and so gets whole levels. */
  public boolean isWholeUnits() {
    return step() > 0 && step() % 1 == 0;
  }

  /** The units of which every size is a multiple, or 0 if sizes are continuous. */
  public double step() {
    if (distribution == SizeDistribution.CONSTANT) {
      return statedMean;
    }
    for (ObservedSize value : observed) {
      if (value.units() % 1 != 0) {
        return 0;
      }
    }
    return distribution.isWholeNumbered() || !observed.isEmpty() ? 1 : 0;
  }

  private double redrawingGain() {
    double z = statedMean / statedDeviation;
    if (z > 9) {
      return 0;
    }
    double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    return statedDeviation * density / (1 - Erf.erfc(z / Math.sqrt(2)) / 2);
  }
}
