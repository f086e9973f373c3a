package org.canorder.forecast.series;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.canorder.core.SalesLines;

/**
 * One item's sales by period, as they would have been without the analyst's adjustments. It grows a
 * period at a time, so that nothing that reads it can see a later sale. A period's total counts as
 * one line.
 */
public final class Series {

  /** A first sale is a launch if steady demand would start so late less often than this. */
  private static final double LAUNCH_CHANCE = 0.01;

  /** The weight of a line's size halves in so many years. */
  private static final double SIZE_HALF_LIFE = 2;

  /**
   * A silence is a stop if it has lasted so many years, and so many lines were to be expected in
   * it.
   */
  private static final double STOP_YEARS = 0.25;

  private static final double STOP_LINES = 12;

  /** A season may start or end so many periods away from its usual time. */
  private static final int SEASON_MARGIN = 2;

  private final SalesLines sales;
  private final Periods periods;
  private final double sizeDecay;
  private final double[] rates;
  private final double[] weights;
  private int count;
  private int nextLine;
  private int lines;
  private int firstSold = -1;
  private int lastSold;
  private boolean whole = true;
  private double recentLines;
  private double recentUnits;
  private double recentSquares;
  private double recentPeriods;
  private double periodsBefore;

  public Series(SalesLines sales, Periods periods) {
    this.sales = sales;
    this.periods = periods;
    sizeDecay = Math.pow(0.5, 1 / (SIZE_HALF_LIFE * periods.perYear()));
    rates = new double[periods.of(periods.calendar().days())];
    weights = new double[rates.length];
  }

  /** The units of the period that is to be added next, as they were sold. */
  public double comingUnits() {
    double units = 0;
    int end = periods.start(count + 1);
    for (int line = nextLine; line < sales.count() && sales.day(line) < end; line++) {
      units += sales.quantity(line);
    }
    return units;
  }

  /** Takes in the next period. */
  public void add(Corrections corrections) {
    int first = periods.start(count);
    int end = periods.start(count + 1);
    boolean adjusted = corrections.touches(first, end);
    // Nobody knows on which of its days a total was sold.
    boolean dropped =
        adjusted
            && periods.calendar().period().isPresent()
            && IntStream.range(first, end).anyMatch(corrections::ignores);
    double days = 0;
    double extra = 0;
    for (int day = first; day < end && !dropped; day++) {
      if (!adjusted) {
        days++;
      } else if (!corrections.ignores(day)) {
        days += corrections.factor(day);
        extra += corrections.extra(day);
      }
    }
    double units = takeLines(end, day -> dropped || adjusted && corrections.ignores(day));
    if (firstSold < 0 && units > 0) {
      firstSold = count;
    }
    lastSold = units > 0 ? count : lastSold;
    weights[count] = Math.min(1, days / Math.min(periods.length(), periods.days(count + 1)));
    double before = count == 0 ? 0 : rates[count - 1];
    rates[count] = days > 0 ? Math.max(0, units - extra) / days : before;
    recentPeriods *= sizeDecay;
    periodsBefore *= sizeDecay;
    if (firstSold < 0) {
      periodsBefore += weights[count];
    } else {
      recentPeriods += weights[count];
    }
    count++;
  }

  private double takeLines(int end, IntPredicate ignored) {
    recentLines *= sizeDecay;
    recentUnits *= sizeDecay;
    recentSquares *= sizeDecay;
    double units = 0;
    for (; nextLine < sales.count() && sales.day(nextLine) < end; nextLine++) {
      double quantity = sales.quantity(nextLine);
      if (!ignored.test((int) sales.day(nextLine))) {
        units += quantity;
        lines++;
        whole &= quantity % 1 == 0;
        recentLines++;
        recentUnits += quantity;
        recentSquares += quantity * quantity;
      }
    }
    return units;
  }

  /** The number of periods so far. */
  public int count() {
    return count;
  }

  public boolean hasSold() {
    return firstSold >= 0;
  }

  /** The period from which the item was on sale, as far as can be told by now. It has sold. */
  public int launch() {
    return Math.pow(1 - (double) firstSold / count, lines - 1.0) < LAUNCH_CHANCE ? firstSold : 0;
  }

  /**
   * Whether it has been silent for too long, and not for the season: the same weeks a year before
   * had sales, or are unknown.
   */
  public boolean hasStopped() {
    int year = (int) Math.round(periods.perYear());
    double silence = Arrays.stream(weights, lastSold + 1, count).sum();
    if (silence < STOP_YEARS * year || silence * linesAPeriod() < STOP_LINES) {
      return false;
    }
    return count - lastSold > year
        || count <= year
        || Arrays.stream(rates, Math.max(0, lastSold + 1 - year), count - year).average().orElse(0)
            > usualRate() / 2;
  }

  /**
   * Whether a period to come lies in a time of the year that has always been silent, twice at
   * least, and beyond chance.
   */
  public boolean isOutOfSeason(int period) {
    double silent = 0;
    int years = 0;
    for (double then = period - periods.perYear(); then >= firstSold; then -= periods.perYear()) {
      int middle = (int) Math.round(then);
      years += middle < count ? 1 : 0;
      for (int near = Math.max(0, middle - SEASON_MARGIN);
          near <= Math.min(count - 1, middle + SEASON_MARGIN);
          near++) {
        if (rates[near] > 0) {
          return false;
        }
        silent += weights[near];
      }
    }
    // An item that sells now, when it never did, is no longer bound to its seasons.
    return years >= 2
        && silent * linesAPeriod() >= STOP_LINES
        && (period == count - 1 || rates[count - 1] == 0 || !isOutOfSeason(count - 1));
  }

  /** Units a day. */
  public double rate(int period) {
    return rates[period];
  }

  /** The share of a period that counts. */
  public double weight(int period) {
    return weights[period];
  }

  public boolean isWhole() {
    return whole;
  }

  /** The number of lines, of which the older count less, as they do for the sizes. */
  public double lines() {
    return recentLines;
  }

  public double linesAPeriod() {
    return recentLines / periodsOnSale();
  }

  /** Units a day since the launch, with a long memory. */
  public double usualRate() {
    return recentUnits / periodsOnSale() / periods.length();
  }

  private double periodsOnSale() {
    return Math.max(1, recentPeriods + (launch() == 0 ? periodsBefore : 0));
  }

  public double meanSize() {
    return recentUnits / recentLines;
  }

  /** The mean square of a line over its squared mean: 1 if all are alike. */
  public double sizeSpread() {
    return recentSquares / recentUnits / meanSize();
  }
}
