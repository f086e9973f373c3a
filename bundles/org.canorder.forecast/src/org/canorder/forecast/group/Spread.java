package org.canorder.forecast.group;

import java.util.Arrays;

/**
 * The distribution of demand with a mean and a variance. For few whole units it is negative
 * binomial, the count that results from sales in clumps, or at a rate that is not known. Larger
 * amounts are counted in steps of a twelfth of a deviation, which gives a gamma distribution:
 * skewed to the right, as the errors of real forecasts are.
 */
public final class Spread {

  private static final double STEPS_A_DEVIATION = 12;

  /**
   * Counting starts at most so many deviations below the mean, which keeps some skew however large
   * the mean is.
   */
  private static final double DEPTH = 5;

  private static final double NEGLIGIBLE = 1e-9;
  private static final int MOST_STEPS = 2048;

  private final double origin;
  private final double step;
  private final boolean counts;

  /** By step: the chance of more, and the mean excess in units. */
  private final double[] tails;

  private final double[] excesses;

  private Spread(double origin, double step, boolean counts, double... chances) {
    this.origin = origin;
    this.step = step;
    this.counts = counts;
    tails = new double[chances.length];
    excesses = new double[chances.length];
    for (int at = chances.length - 2; at >= 0; at--) {
      tails[at] = tails[at + 1] + chances[at + 1];
      excesses[at] = excesses[at + 1] + tails[at] * step;
    }
  }

  /** For a mean and a variance in units, of demand in whole units or not. */
  public static Spread of(double mean, double variance, boolean whole) {
    if (mean <= 0 || variance <= 0) {
      return new Spread(Math.max(0, mean), Double.MIN_NORMAL, whole, 1);
    }
    double deviation = Math.sqrt(variance);
    // A rare, large demand reaches far beyond its deviation.
    double fine = Math.max(deviation, variance / mean / 2) / STEPS_A_DEVIATION;
    boolean counts = whole && fine <= 1;
    double step = counts ? 1 : fine;
    double low = Math.max(0, mean - Math.min(DEPTH * deviation, variance / step));
    double origin = counts ? Math.ceil(low - NEGLIGIBLE) : low;
    origin = origin > mean ? origin - 1 : origin;
    return new Spread(
        origin, step, counts, chances((mean - origin) / step, variance / (step * step)));
  }

  /**
   * By the recurrence of the negative binomial, which becomes Poisson's where the variance is the
   * mean.
   */
  private static double[] chances(double mean, double variance) {
    double dispersion = mean > 0 ? Math.max(1, variance / mean) : 1;
    double growth = 1 - 1 / dispersion;
    double[] chances = new double[64];
    chances[0] =
        Math.exp(growth > NEGLIGIBLE ? -mean * Math.log(dispersion) / (dispersion - 1) : -mean);
    int count = 1;
    double enough = NEGLIGIBLE * (1 - chances[0]);
    while (count < MOST_STEPS && (count <= mean || chances[count - 1] > enough)) {
      if (count == chances.length) {
        chances = Arrays.copyOf(chances, 4 * count);
      }
      chances[count] = chances[count - 1] * (mean / dispersion + growth * (count - 1)) / count;
      count++;
    }
    return Arrays.copyOf(chances, count);
  }

  /** The mean of the demand beyond so many units. */
  public double excessOver(double units) {
    return units <= origin
        ? excesses[0] + origin - units
        : between(excesses, (units - origin) / step);
  }

  /** The chance that demand is more than so many units. */
  public double chanceOver(double units) {
    double place = (units - origin) / step;
    if (place < 0) {
      return counts ? Math.min(1, tails[0] - place * (1 - tails[0])) : 1;
    }
    return between(tails, counts ? place : Math.max(0, place - 0.5));
  }

  /** The least that demand stays within, with a chance. */
  public double quantile(double chance) {
    int at = 0;
    while (tails[at] > 1 - chance) {
      at++;
    }
    return origin + step * at;
  }

  /** The units that demand all but surely stays within. */
  public double most() {
    return origin + step * tails.length;
  }

  private static double between(double[] values, double place) {
    if (place >= values.length - 1) {
      return 0;
    }
    int below = (int) place;
    return values[below] + (place - below) * (values[below + 1] - values[below]);
  }
}
