package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.canorder.core.Adjustment;
import org.canorder.core.Forecasting;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;
import org.canorder.forecast.group.Accuracy;
import org.canorder.forecast.group.GroupForecast;
import org.canorder.forecast.group.InstalledMethod;
import org.canorder.forecast.group.ItemForecast;
import org.canorder.forecast.group.ItemSales;
import org.junit.jupiter.api.Test;

class ForecastTest {

  private static final LocalDate START = MadeUpSales.START;

  private static List<SalesLines> items(int count, int days, IntToDoubleFunction rate) {
    return IntStream.range(0, count)
        .mapToObj(seed -> MadeUpSales.poisson(days, seed, rate))
        .toList();
  }

  private static GroupForecast forecast(
      Forecasting forecasting, List<SalesLines> sales, InstalledMethod... outside) {
    return GroupForecast.of(
        forecasting,
        MadeUpSales.group(forecasting, sales).items().stream().map(ItemSales::of).toList(),
        List.of(outside));
  }

  private static double rate(ItemForecast item, int from, int days) {
    return item.units(START.plusDays(from), days) / days;
  }

  private static Adjustment adjustment(int from, int days, Adjustment.Kind kind, double value) {
    return new Adjustment(
        Optional.of("I0"), START.plusDays(from), START.plusDays(from + days - 1L), kind, value);
  }

  @Test
  void steadySalesGetNoSeasonAndTheirBandHoldsItsShare() {
    List<ItemForecast> items = forecast(MadeUpSales.over(420), items(40, 420, day -> 5)).items();
    var truth = new PoissonDistribution(5 * 28);
    double held = 0;
    for (ItemForecast item : items) {
      for (int month = 0; month < 12; month++) {
        assertEquals(5, rate(item, 420 + 28 * month, 28), 0.8);
      }
      ItemForecast.Band band = item.band(START.plusDays(420), 28, 0.8);
      held += truth.cumulativeProbability((int) band.low() - 1, (int) band.high()) / items.size();
    }
    assertEquals(0.81, held, 0.06);
  }

  @Test
  void anItemThatHasSeenNoPeakBorrowsTheGroups() {
    List<SalesLines> sales = new ArrayList<>(items(10, 600, day -> 5 * MadeUpSales.peak(day)));
    sales.add(MadeUpSales.poisson(600, 99, day -> day < 450 ? 0 : 3));
    ItemForecast young = forecast(MadeUpSales.over(600), sales).items().get(10);
    assertEquals(3, rate(young, 600, 56), 0.5);
    assertEquals(12, rate(young, 365 + 315, 28), 2.5);
  }

  @Test
  void anItemWithASeasonOfItsOwnLeavesTheGroups() {
    List<SalesLines> sales = new ArrayList<>(items(6, 1095, day -> 5 * MadeUpSales.peak(day)));
    sales.add(MadeUpSales.poisson(1095, 99, day -> 5 * MadeUpSales.peak(day + 180)));
    ItemForecast summer = forecast(MadeUpSales.over(1095), sales).items().get(6);
    assertEquals(20, rate(summer, 1095 + 135, 28), 5);
    assertEquals(5, rate(summer, 1095 + 315, 28), 2);
  }

  @Test
  void aTrendIsCarriedOn() {
    IntToDoubleFunction growing = day -> 20 + day / 10.0;
    ItemForecast item = forecast(MadeUpSales.over(336), items(4, 336, growing)).items().get(0);
    assertEquals(growing.applyAsDouble(336 + 42), rate(item, 336, 84), 2.5);
  }

  @Test
  void itemsThatStopOrWakeUpAreFollowed() {
    List<SalesLines> sales = new ArrayList<>(items(6, 350, day -> 5));
    sales.add(MadeUpSales.poisson(350, 7, day -> day < 230 ? 5 : 0));
    sales.add(MadeUpSales.poisson(350, 8, day -> day < 280 ? 0.2 : 5));
    List<ItemForecast> items = forecast(MadeUpSales.over(350), sales).items();
    assertEquals(0, rate(items.get(6), 350, 14), 0.75);
    assertEquals(5, rate(items.get(7), 350, 14), 1.25);
  }

  /** Sales of 10, 20, 30 and so on a day: last month's rate is 10 too low, and last year's 120. */
  @Test
  void theNaiveRivalsAreScoredOnMonthlyTotals() {
    LocalDate first = LocalDate.of(2020, 1, 1);
    var calendar = new SalesCalendar(first, 1096, Optional.of(Period.ofMonths(1)));
    var sales =
        new SalesLines(
            0,
            IntStream.range(0, 36)
                .mapToDouble(month -> calendar.dayOf(first.plusMonths(month)))
                .toArray(),
            IntStream.range(0, 36)
                .mapToDouble(month -> 10 * (month + 1) * first.plusMonths(month).lengthOfMonth())
                .toArray());
    Accuracy accuracy =
        forecast(new Forecasting(calendar, List.of()), List.of(sales))
            .items()
            .get(0)
            .accuracy()
            .orElseThrow();
    int scored = accuracy.forecasts();
    double meanRate = 10 * (36 - (scored - 1) / 2.0);
    assertEquals(10 / meanRate, accuracy.lastPeriodError(), 1e-9);
    assertEquals(120 / meanRate, accuracy.lastYearError().orElseThrow(), 1e-9);
    assertTrue(accuracy.error() < 2 * accuracy.lastPeriodError(), accuracy::toString);
  }

  @Test
  void adjustmentsToComeChangeJustTheirDays() {
    List<SalesLines> sales = items(2, 210, day -> 5);
    ItemForecast plain = forecast(MadeUpSales.over(210), sales).items().get(0);
    List<ItemForecast> adjusted =
        forecast(
                MadeUpSales.over(
                    210,
                    adjustment(220, 10, Adjustment.Kind.FACTOR, 3),
                    adjustment(240, 5, Adjustment.Kind.QUANTITY, 50),
                    adjustment(260, 20, Adjustment.Kind.FORECAST, 40),
                    new Adjustment(
                        Optional.empty(),
                        START.plusDays(300),
                        START.plusDays(309),
                        Adjustment.Kind.FORECAST,
                        500)),
                sales)
            .items();
    assertEquals(rate(plain, 210, 10), rate(adjusted.get(0), 210, 10), 1e-9);
    assertEquals(3 * rate(plain, 220, 10), rate(adjusted.get(0), 220, 10), 1e-9);
    assertEquals(rate(plain, 240, 5) + 10, rate(adjusted.get(0), 240, 5), 1e-9);
    assertEquals(2, rate(adjusted.get(0), 260, 20), 1e-9);
    assertEquals(50, rate(adjusted.get(0), 300, 10) + rate(adjusted.get(1), 300, 10), 1e-9);
  }

  @Test
  void pastAdjustmentsAreTakenOutOfTheSales() {
    Map<Adjustment, Double> rates =
        Map.of(
            adjustment(180, 30, Adjustment.Kind.IGNORE, 0),
            0.0,
            adjustment(180, 30, Adjustment.Kind.FACTOR, 3),
            60.0,
            adjustment(180, 30, Adjustment.Kind.QUANTITY, 600),
            40.0);
    rates.forEach(
        (adjustment, rate) -> {
          List<SalesLines> sales = items(1, 210, day -> day < 180 ? 20 : rate);
          assertEquals(
              20,
              rate(forecast(MadeUpSales.over(210, adjustment), sales).items().get(0), 210, 28),
              1.5,
              adjustment::toString);
          assertNotEquals(
              20, rate(forecast(MadeUpSales.over(210), sales).items().get(0), 210, 28), 5);
        });
  }

  @Test
  void anOutsideMethodIsWeightedByItsErrors() {
    IntToDoubleFunction fortnightly = day -> day / 7 % 2 == 0 ? 2 : 20;
    var knowing =
        new InstalledMethod(
            "knowing",
            "Knowing",
            "",
            (past, periods) ->
                IntStream.range(0, periods)
                    .mapToDouble(
                        ahead ->
                            fortnightly.applyAsDouble(
                                (int)
                                    ChronoUnit.DAYS.between(
                                        START, past.start(past.periods() + ahead))))
                    .toArray());
    var failing =
        new InstalledMethod(
            "failing",
            "Failing",
            "",
            (past, periods) -> new double[past.periods() > 9 ? 1 : periods]);
    GroupForecast forecast =
        forecast(MadeUpSales.over(280), items(3, 280, fortnightly), knowing, failing);
    assertEquals(2, rate(forecast.items().get(0), 280, 7), 0.2);
    assertEquals(20, rate(forecast.items().get(0), 287, 7), 0.2);
    assertEquals(1, forecast.warnings().size());
    assertTrue(forecast.warnings().get(0).contains("'Failing' failed"));
  }
}
