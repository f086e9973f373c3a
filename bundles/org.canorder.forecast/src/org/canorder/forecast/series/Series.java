package org.canorder.forecast.series;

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

  private final SalesLines sales;
  private final Periods periods;
  private final double sizeDecay;
  private final double[] rates;
  private final double[] weights;
  private int count;
  private int nextLine;
  private int lines;
  private int firstSold = -1;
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
