package org.canorder.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.time.LocalDate;
import java.time.Period;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.canorder.charts.Series.Point;
import org.canorder.charts.drawing.Drawing;
import org.canorder.charts.drawing.Picture;
import org.canorder.core.Adjustment;
import org.canorder.core.Adjustment.Kind;
import org.canorder.core.Forecasting;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;
import org.canorder.core.result.Estimate;
import org.canorder.forecast.group.Accuracy;
import org.canorder.forecast.group.GroupForecast;
import org.canorder.forecast.group.ItemForecast;
import org.canorder.forecast.group.ItemSales;
import org.junit.jupiter.api.Test;

class ForecastChartsTest {
  private static final LocalDate START = LocalDate.of(2025, 1, 1);
  private static final String SOLD = "Sold";
  private static final String FORECAST = "Forecast";
  private static final SalesCalendar DAYS = new SalesCalendar(START, 23, Optional.empty());
  private static final List<ItemSales> ITEMS =
      List.of(
          new ItemSales("A", new SalesLines(0, new double[] {1, 2, 8.5, 22}, 100, 3, 4, 5), 1),
          new ItemSales("B", new SalesLines(17, new double[] {17}, 6), 1));

  @Test
  void weeksEndWithTheHistoryAndStartAtAnItemsLaunch() {
    ForecastCharts charts = charts(DAYS, ITEMS);

    assertEquals(List.of(7.0, 0.0, 5.0), MadeUp.values(charts.ofItem(0), SOLD));
    assertEquals(List.of(Point.at(day(16), 6)), MadeUp.series(charts.ofItem(1), SOLD).points());
    assertEquals(List.of(7.0, 0.0, 11.0), MadeUp.values(charts.ofGroup(), SOLD));
  }

  @Test
  void theForecastFollowsOnForAYearWithItsRange() {
    Chart chart = charts(DAYS, ITEMS).ofItem(0);

    assertEquals(Collections.nCopies(52, 14.0), MadeUp.values(chart, FORECAST));
    assertEquals(
        new Point(day(23), new Estimate(14, 7, 28)),
        MadeUp.series(chart, "80% range").points().get(0));
    assertEquals(0, Viewport.of(chart).y().low());
  }

  @Test
  void monthlyTotalsAreForecastByTheMonth() {
    Chart chart =
        charts(
                new SalesCalendar(START, 31, Optional.of(Period.ofMonths(1))),
                List.of(new ItemSales("A", new SalesLines(0, new double[] {0}, 50), 1)))
            .ofItem(0);

    assertEquals("Units a month", chart.y().label());
    assertEquals(List.of(50.0), MadeUp.values(chart, SOLD));
    assertEquals(List.of(56.0, 62.0, 60.0), MadeUp.values(chart, FORECAST).subList(0, 3));
    assertEquals(12, MadeUp.values(chart, FORECAST).size());
  }

  @Test
  void anItemShowsItsOwnAdjustmentsAndTheGroupsAsFarAsTheChartReaches() {
    Chart chart =
        charts(
                DAYS,
                ITEMS,
                ignored(Optional.of("A"), -400, 4),
                ignored(Optional.empty(), 3, 9),
                ignored(Optional.of("B"), 15, 16),
                ignored(Optional.empty(), 20, 20))
            .ofItem(0);

    assertEquals(
        List.of(new AxisRange(day(0), day(10)), new AxisRange(day(20), day(21))),
        MadeUp.series(chart, "Ignored").shaded());
  }

  @Test
  void aStretchIsPaintedAndSaysItsDates() {
    Chart plain = charts(DAYS, ITEMS).ofItem(0);
    Chart marked = charts(DAYS, ITEMS, ignored(Optional.empty(), 100, 300)).ofItem(0);
    Picture picture = Drawing.onPaper(marked).picture(1);

    assertEquals(Optional.of("Ignored\n2025-04-11 to 2025-10-28"), picture.tipAt(400, 18));
    assertNotEquals(
        Drawing.onPaper(plain).picture(1).image().getRGB(400, 18), picture.image().getRGB(400, 18));
  }

  private static Adjustment ignored(Optional<String> item, int from, int until) {
    return new Adjustment(item, START.plusDays(from), START.plusDays(until), Kind.IGNORE, 0);
  }

  private static double day(int number) {
    return START.plusDays(number).toEpochDay();
  }

  private static ForecastCharts charts(
      SalesCalendar calendar, List<ItemSales> items, Adjustment... adjustments) {
    return new ForecastCharts(
        new Forecasting(calendar, List.of(adjustments)),
        items,
        new GroupForecast(
            Collections.nCopies(items.size(), new TwoADay()),
            GroupForecast.Season.UNKNOWN,
            List.of()),
        Locale.UK);
  }

  private static final class TwoADay implements ItemForecast {
    @Override
    public double units(LocalDate from, double days) {
      return 2 * days;
    }

    @Override
    public Band band(LocalDate from, double days, double chance) {
      return new Band(days, 4 * days);
    }

    @Override
    public Optional<Accuracy> accuracy() {
      return Optional.empty();
    }

    @Override
    public List<Weight> blend() {
      return List.of();
    }
  }
}
