package org.canorder.charts;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.canorder.charts.Series.Mark;
import org.canorder.charts.Series.Point;
import org.canorder.core.Adjustment;
import org.canorder.core.Forecasting;
import org.canorder.core.Plan;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;
import org.canorder.core.result.Estimate;
import org.canorder.forecast.group.GroupForecast;
import org.canorder.forecast.group.ItemForecast;
import org.canorder.forecast.group.ItemSales;

/**
 * What a group sold, and what is forecast, by week or by the period of its totals.
 *
 * @param forecasting the calendar and the adjustments
 * @param items of the group
 * @param forecast of these
 * @param locale of the numbers
 */
public record ForecastCharts(
    Forecasting forecasting, List<ItemSales> items, GroupForecast forecast, Locale locale) {
  private static final double CHANCE = 0.8;
  private static final int WEEK = 7;

  /** Of the item at an index. */
  public Chart ofItem(int item) {
    String name = items.get(item).name();
    return chart(
        name,
        List.of(item),
        "80% range",
        adjustment -> adjustment.item().map(name::equals).orElse(true));
  }

  /**
   * Of all items together. How their errors offset one another is not known, so their ranges are
   * added.
   */
  public Chart ofGroup() {
    return chart(
        "the whole group",
        IntStream.range(0, items.size()).boxed().toList(),
        "The items' 80% ranges, added up",
        adjustment -> true);
  }

  private Chart chart(
      String subject, List<Integer> chosen, String range, Predicate<Adjustment> applies) {
    List<Point> ahead = ahead(chosen);
    List<Adjustment> adjustments = forecasting.adjustments().stream().filter(applies).toList();
    return new Chart(
        "Sales and forecast of " + subject,
        "",
        Axis.dates("From"),
        Axis.number("Units " + each()),
        List.of(
            stretches("Ignored", Ink.GREY, adjustments, Set.of(Adjustment.Kind.IGNORE)),
            stretches(
                "Factor or extra quantity",
                Ink.GREEN,
                adjustments,
                Set.of(Adjustment.Kind.FACTOR, Adjustment.Kind.QUANTITY)),
            stretches("Own forecast", Ink.PURPLE, adjustments, Set.of(Adjustment.Kind.FORECAST)),
            new Series(range, Mark.BAND, Ink.ORANGE, ahead),
            new Series("Sold", Mark.LINE, Ink.BLUE, sold(chosen)),
            new Series(
                "Forecast",
                Mark.LINE,
                Ink.SOLID_ORANGE,
                ahead.stream().map(point -> Point.at(point.x(), point.y().mean())).toList())),
        locale);
  }

  /**
   * Weeks are counted back from the end of the history, so that the latest is whole and the
   * forecast's follow on.
   */
  private List<Point> sold(List<Integer> chosen) {
    SalesCalendar calendar = forecasting.calendar();
    LocalDate first =
        calendar.start().plusDays(calendar.period().isPresent() ? 0 : calendar.days() % WEEK);
    double[] starts =
        starts(first, calendar.next()).stream().mapToDouble(calendar::dayOf).toArray();
    double[] totals = new double[starts.length];
    double launch = calendar.days();
    for (int item : chosen) {
      SalesLines sales = items.get(item).sales();
      launch = sales.count() > 0 ? Math.min(launch, sales.launchDay()) : launch;
      for (int line = 0; line < sales.count(); line++) {
        int period = periodOf(starts, sales.day(line));
        if (period >= 0) {
          totals[period] += sales.quantity(line);
        }
      }
    }
    return IntStream.range(
            launch < calendar.days() ? Math.max(0, periodOf(starts, launch)) : starts.length,
            starts.length)
        .mapToObj(
            period -> Point.at(calendar.start().toEpochDay() + starts[period], totals[period]))
        .toList();
  }

  private List<Point> ahead(List<Integer> chosen) {
    LocalDate first = forecasting.calendar().next();
    List<LocalDate> starts = starts(first, first.plusWeeks(Plan.WEEKS));
    List<Point> points = new ArrayList<>();
    for (LocalDate from : starts) {
      long days =
          first.plus(period().multipliedBy(points.size() + 1)).toEpochDay() - from.toEpochDay();
      var sum = Estimate.exactly(0);
      for (int index : chosen) {
        ItemForecast item = forecast.items().get(index);
        ItemForecast.Band band = item.band(from, days, CHANCE);
        sum =
            new Estimate(
                sum.mean() + item.units(from, days),
                sum.low() + band.low(),
                sum.high() + band.high());
      }
      points.add(new Point(from.toEpochDay(), sum));
    }
    return points;
  }

  /** Cut to the days that the chart shows, so that a far date does not squeeze the rest. */
  private Series stretches(
      String name, Ink ink, List<Adjustment> adjustments, Set<Adjustment.Kind> kinds) {
    long first = forecasting.calendar().start().toEpochDay();
    long end = forecasting.calendar().next().plusWeeks(Plan.WEEKS).toEpochDay();
    return Series.stretches(
        name,
        ink,
        adjustments.stream()
            .filter(adjustment -> kinds.contains(adjustment.kind()))
            .map(
                adjustment ->
                    new AxisRange(
                        Math.max(first, adjustment.from().toEpochDay()),
                        Math.min(end, adjustment.until().toEpochDay() + 1)))
            .filter(stretch -> stretch.length() > 0)
            .toList());
  }

  private List<LocalDate> starts(LocalDate first, LocalDate end) {
    return IntStream.iterate(0, number -> number + 1)
        .mapToObj(number -> first.plus(period().multipliedBy(number)))
        .takeWhile(end::isAfter)
        .toList();
  }

  /** Below 0 for a day before the first. */
  private static int periodOf(double[] starts, double day) {
    int found = Arrays.binarySearch(starts, day);
    return found >= 0 ? found : -found - 2;
  }

  private Period period() {
    return forecasting.calendar().period().orElse(Period.ofWeeks(1));
  }

  private String each() {
    return Map.of(
            Period.ofDays(1),
            "a day",
            Period.ofWeeks(1),
            "a week",
            Period.ofMonths(1),
            "a month",
            Period.ofMonths(3),
            "a quarter")
        .getOrDefault(period(), "a period");
  }
}
