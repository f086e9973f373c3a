package org.canorder.core;

import java.util.Arrays;
import java.util.OptionalDouble;

/** What one item really sold, line by line. Days count from the start of the history. */
public final class SalesLines {
  /** An item without a history. */
  public static final SalesLines NONE = new SalesLines(0, new double[0], new double[0]);

  private final double launchDay;
  private final double[] days;
  private final double[] quantities;

  /**
   * Copies the lines.
   *
   * @param launchDay from which the item was on sale
   * @param days of the lines, rising, and none before the launch
   * @param quantities of the lines, all positive
   */
  public SalesLines(double launchDay, double[] days, double... quantities) {
    Require.notNegative(launchDay, "The launch day");
    Require.that(days.length == quantities.length, "Each sales line needs a day and a quantity");
    for (int line = 0; line < days.length; line++) {
      Require.that(
          days[line] >= (line == 0 ? launchDay : days[line - 1]),
          "Sales lines follow the launch in the order of their days");
      Require.positive(quantities[line], "A quantity sold");
    }
    this.launchDay = launchDay;
    this.days = days.clone();
    this.quantities = quantities.clone();
  }

  /** The day from which the item was on sale. */
  public double launchDay() {
    return launchDay;
  }

  /** The number of lines. */
  public int count() {
    return days.length;
  }

  /** When a line was sold, in days, with the time of day as a fraction. */
  public double day(int line) {
    return days[line];
  }

  /** The units of a line. */
  public double quantity(int line) {
    return quantities[line];
  }

  /** The units sold a year, from the launch until the history ends on a day. */
  public double unitsAYear(double endDay) {
    return quantities.length == 0
        ? 0
        : Arrays.stream(quantities).sum() * Group.DAYS_A_YEAR / (endDay - launchDay);
  }

  /**
   * The units sold in each whole period from the launch on.
   *
   * @param periodDays the length of a period
   * @param endDay on which the history ends; a last part of a period is left out
   */
  public double[] totals(double periodDays, double endDay) {
    double[] totals = new double[Math.max(0, (int) ((endDay - launchDay) / periodDays))];
    for (int line = 0; line < days.length; line++) {
      int period = (int) ((days[line] - launchDay) / periodDays);
      if (period < totals.length) {
        totals[period] += quantities[line];
      }
    }
    return totals;
  }

  /**
   * The variance of the {@link #totals} as a multiple of what compound Poisson demand with the same
   * lines would give; absent with fewer than four periods.
   */
  public OptionalDouble dispersion(double periodDays, double endDay) {
    double[] totals = totals(periodDays, endDay);
    if (totals.length < 4 || days.length == 0) {
      return OptionalDouble.empty();
    }
    double mean = Arrays.stream(totals).average().orElseThrow();
    double variance =
        Arrays.stream(totals).map(total -> (total - mean) * (total - mean)).sum()
            / (totals.length - 1);
    double squares = Arrays.stream(quantities).map(quantity -> quantity * quantity).sum();
    return OptionalDouble.of(variance / (squares * periodDays / (endDay - launchDay)));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SalesLines lines
        && launchDay == lines.launchDay
        && Arrays.equals(days, lines.days)
        && Arrays.equals(quantities, lines.quantities);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(days);
  }

  @Override
  public String toString() {
    return days.length + " sales lines";
  }
}
