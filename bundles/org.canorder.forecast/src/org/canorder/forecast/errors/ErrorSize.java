package org.canorder.forecast.errors;

import java.util.Arrays;

/**
 * How large one item's error is to be expected, as a dispersion: its variance over the forecast, in
 * units. Sales that come by chance around a known rate have the same dispersion over any time. Not
 * knowing the rate makes it grow.
 */
public final class ErrorSize {

  /**
   * Busy weeks have more error than chance gives: the variance goes with the rate to the power of 1
   * and this.
   */
  private static final double SWELL = 0.6;

  /** More would stock a new item for years, though next week's sales will tell much more. */
  private static final double MOST_FOR_YOUTH = 1.5;

  /**
   * In a quiet week the sales' own sizes keep the dispersion up: the rate counts as this share of
   * the usual at least.
   */
  private static final double QUIETEST = 0.6;

  /**
   * However large an item's errors were, they shrink with its forecast: to so many times the
   * dispersion of its lines, and a rate that is wrong by so many times itself. Else an item that
   * has stopped would be stocked for the error of that stop.
   */
  private static final double MOST_LUMPS = 3;

  private static final double MOST_RATE_ERROR = 1.5;

  /**
   * What an item's lines alone would give.
   *
   * @param dispersion by chance, at the usual rate
   * @param kept the least share of that at any lower rate: 1 for rare sales, which become rarer,
   *     and 0 for frequent totals, which become smaller
   */
  record Lumps(double dispersion, double kept) {}

  private final Lumps lumps;
  private final double[] dispersions;
  private final double periodDays;
  private final double usualRate;
  private final double life;

  /**
   * The dispersions are by horizon, at the usual rate, and for an item whose life in periods is
   * long.
   */
  ErrorSize(double[] dispersions, Lumps lumps, double periodDays, double usualRate, double life) {
    this.lumps = lumps;
    this.dispersions = dispersions.clone();
    this.periodDays = periodDays;
    this.usualRate = usualRate;
    this.life = life;
  }

  /** For demand that comes by chance, a unit at a time, around a rate that was stated. */
  public static ErrorSize ofKnownRate() {
    double[] ones = new double[Horizons.COUNT];
    Arrays.fill(ones, 1);
    return new ErrorSize(ones, new Lumps(1, 1), 1, 0, Double.POSITIVE_INFINITY);
  }

  /** By what factor the variance over some periods grows, if the rate is a mean over so few. */
  static double youth(double periods, double life) {
    return 1 + Math.min(MOST_FOR_YOUTH, periods / Math.max(1, life));
  }

  static double swell(double rate, double usualRate) {
    return usualRate > 0 ? Math.pow(Math.max(QUIETEST, rate / usualRate), SWELL) : 1;
  }

  /**
   * The variance of the demand in some days.
   *
   * @param units forecast for them
   * @param age the days between the forecast and the first of them, in which the rate drifts unseen
   */
  public double variance(double units, double days, double age) {
    double swell = swell(units / days, usualRate);
    double all = age + days;
    double ofTheRate = Math.max(0, over(all) - over(Math.min(days, periodDays))) / all;
    double shrunk =
        usualRate > 0 ? Math.max(lumps.kept(), Math.min(1, units / days / usualRate)) : 1;
    double most =
        MOST_LUMPS * lumps.dispersion() * shrunk + MOST_RATE_ERROR * MOST_RATE_ERROR * units;
    return units * Math.min(most, swell * (over(days) + 2 * ofTheRate * days * age / all));
  }

  /** Between two horizons, and beyond the last, the logarithms lie on a line. */
  private double over(double days) {
    double periods = Math.max(1, days / periodDays);
    double place = Math.log(periods) / Math.log(2);
    int below = Math.min(Horizons.COUNT - 2, (int) place);
    double ratio = dispersions[below + 1] / dispersions[below];
    boolean beyond = place > below + 1;
    double dispersion =
        beyond
            ? dispersions[below + 1] * Math.pow(Math.max(1, Math.min(2, ratio)), place - below - 1)
            : dispersions[below] * Math.pow(ratio, place - below);
    return dispersion * youth(days / periodDays, life);
  }
}
