package org.canorder.forecast.group;

import java.util.Arrays;
import java.util.Optional;
import org.canorder.forecast.errors.ErrorSize;
import org.canorder.forecast.series.Corrections;

/**
 * What is said of one item on the morning after some periods. Days are those of the history's
 * calendar.
 */
public final class Prediction {

  /** What an adjustment adds is itself a guess, with this relative deviation. */
  private static final double DOUBT_OF_A_GUESS = 0.25;

  private final int[] starts;
  private final double[] rates;
  private final ErrorSize error;
  private final double commonShare;
  private final Optional<Boolean> whole;
  private final Corrections corrections;

  /**
   * The rates are units a day by period, and there is one start more. The last rate holds for ever.
   */
  Prediction(
      int[] starts,
      double[] rates,
      ErrorSize error,
      double commonShare,
      Optional<Boolean> whole,
      Corrections corrections) {
    this.starts = starts;
    this.rates = rates;
    this.error = error;
    this.whole = whole;
    this.commonShare = commonShare;
    this.corrections = corrections;
  }

  /** The units to be expected in so many days from one on. */
  public double units(double from, double days) {
    double to = from + days;
    if (!corrections.touches(from, to)) {
      return usual(from, to);
    }
    double units = 0;
    for (int day = (int) from; day < to; day++) {
      units +=
          (Math.min(to, day + 1) - Math.max(from, day))
              * corrections.applied(day, usual(day, day + 1));
    }
    return units;
  }

  /**
   * The variance of the error in {@link #units}.
   *
   * @param age the days that the forecast will be old on the first of them
   */
  public double variance(double from, double days, double age) {
    double units = units(from, days);
    double guess = DOUBT_OF_A_GUESS * Math.max(0, units - usual(from, from + days));
    return days > 0 && units > 0 ? error.variance(units, days, age) + guess * guess : 0;
  }

  /** The share of the variance in which the group's other items err alike. */
  public double commonShare() {
    return commonShare;
  }

  /** Whether all that the item has sold was in whole units; absent if it has sold nothing. */
  public Optional<Boolean> isWhole() {
    return whole;
  }

  private double usual(double from, double to) {
    int found = Arrays.binarySearch(starts, 0, rates.length, (int) from);
    double units = 0;
    double day = from;
    for (int period = found >= 0 ? found : Math.max(0, -found - 2); day < to; period++) {
      double end = period == rates.length - 1 ? to : Math.min(to, starts[period + 1]);
      units += rates[period] * (end - day);
      day = end;
    }
    return units;
  }
}
