package org.canorder.core.ordering;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.canorder.core.Adjustment;
import org.canorder.core.Forecasting;
import org.canorder.core.Item;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;

/** Sales as a replay meets them. */
public final class DailySales {

  private DailySales() {}

  /**
   * A period's total is spread evenly over its days, in whole units if it is whole. Single sales
   * stay as they are.
   */
  private static SalesLines spread(SalesLines sales, SalesCalendar calendar) {
    if (calendar.period().isEmpty()) {
      return sales;
    }
    Map<Double, Double> byDay = new TreeMap<>();
    for (int line = 0; line < sales.count(); line++) {
      double first = sales.day(line);
      double days =
          calendar.dayOf(calendar.start().plusDays((long) first).plus(calendar.period().get()))
              - first;
      double before = 0;
      for (int day = 0; day < days; day++) {
        double share = sales.quantity(line) * (day + 1) / days;
        double soFar = sales.quantity(line) % 1 == 0 ? Math.rint(share) : share;
        if (soFar > before) {
          byDay.merge(first + day, soFar - before, Double::sum);
        }
        before = soFar;
      }
    }
    return new SalesLines(
        sales.launchDay(),
        byDay.keySet().stream().mapToDouble(day -> day).toArray(),
        byDay.values().stream().mapToDouble(units -> units).toArray());
  }

  /**
   * The lines from one day until before another, on the days that count, with the first as day 0.
   */
  public static SalesLines between(SalesLines sales, int from, int to, IntPredicate counts) {
    int[] lines =
        IntStream.range(firstOn(sales, from), firstOn(sales, to))
            .filter(line -> counts.test((int) sales.day(line)))
            .toArray();
    return new SalesLines(
        0,
        IntStream.of(lines).mapToDouble(line -> sales.day(line) - from).toArray(),
        IntStream.of(lines).mapToDouble(sales::quantity).toArray());
  }

  /** Those of an item of a forecast group, without the days that the analyst ignores. */
  public static SalesLines of(Item item, Forecasting forecasting) {
    SalesCalendar calendar = forecasting.calendar();
    List<Adjustment> ignored =
        forecasting.adjustments().stream()
            .filter(
                each ->
                    each.kind() == Adjustment.Kind.IGNORE
                        && each.item().map(item.name()::equals).orElse(true))
            .toList();
    SalesLines daily = spread(item.sales(), calendar);
    return ignored.isEmpty()
        ? daily
        : between(
            daily,
            0,
            calendar.days(),
            day ->
                ignored.stream()
                    .noneMatch(
                        each ->
                            day >= calendar.dayOf(each.from())
                                && day <= calendar.dayOf(each.until())));
  }

  /** The units from one day until before another. */
  public static double units(SalesLines sales, int from, int to) {
    return IntStream.range(firstOn(sales, from), firstOn(sales, to))
        .mapToDouble(sales::quantity)
        .sum();
  }

  private static int firstOn(SalesLines sales, int day) {
    int low = 0;
    int high = sales.count();
    while (low < high) {
      int middle = low + high >>> 1;
      if (sales.day(middle) < day) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
