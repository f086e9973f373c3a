package org.canorder.forecast.group;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.Adjustment;
import org.canorder.core.Forecasting;
import org.canorder.core.Group;
import org.canorder.forecast.Past;
import org.canorder.forecast.errors.Blend;
import org.canorder.forecast.errors.CommonError;
import org.canorder.forecast.errors.ErrorSize;
import org.canorder.forecast.errors.ErrorSizes;
import org.canorder.forecast.errors.Horizons;
import org.canorder.forecast.errors.Ledger;
import org.canorder.forecast.series.Corrections;
import org.canorder.forecast.series.Periods;
import org.canorder.forecast.series.Seasons;
import org.canorder.forecast.series.Series;
import org.canorder.forecast.series.Window;

/**
 * Goes through a group's history a period at a time, forecasting and scoring as it goes. What it
 * says at any point rests on the periods before that point alone, and is what a history that ended
 * there would give.
 */
public final class Forecaster {

  /** The seasons are found anew about so often a year. */
  private static final double SEASONS_A_YEAR = 13;

  /** A demand that was rounded for the model file still means the history as it is. */
  private static final double SAME_RATE = 1e-3;

  /** Errors that were made in hindsight count so much. */
  private static final double HINDSIGHT = 0.1;

  /**
   * Under this share of its usual rate an item is as good as asleep. A blend never quite reaches 0.
   */
  private static final double ASLEEP = 0.025;

  private final Forecasting forecasting;
  private final List<ItemSales> items;
  private final Periods periods;
  private final Methods methods;
  private final List<Series> series = new ArrayList<>();
  private final List<Ledger> ledgers = new ArrayList<>();
  private final List<Rivalry> rivalries;
  private final double[][][] weights;
  private final double[][] nearRates;
  private final CommonError common;
  private Seasons seasons;
  private int known;

  /** Starts before the first period. */
  public Forecaster(Forecasting forecasting, List<ItemSales> items, List<InstalledMethod> outside) {
    this.forecasting = forecasting;
    this.items = List.copyOf(items);
    periods = new Periods(forecasting.calendar());
    methods = new Methods(outside);
    common = new CommonError(items.size(), periods);
    rewind();
    rivalries = items.stream().map(item -> new Rivalry(periods)).toList();
    weights = new double[items.size()][][];
    nearRates = new double[items.size()][];
    seasons = new Seasons(series, periods);
  }

  /** The first day that is not known yet. */
  public int day() {
    return periods.start(known);
  }

  /** The same after the next period. */
  public int nextDay() {
    return periods.start(known + 1);
  }

  /**
   * Takes in the next period, which ends within the history. The errors of a first year, made
   * without any season, say little about those to come. So once that year is over, it is gone
   * through again with the season that it showed.
   *
   * @param atEachOrigin is run on each morning that is left behind, also for the second time
   */
  public void advance(Runnable atEachOrigin) {
    atEachOrigin.run();
    takePeriod();
    // Not in hindsight, where the season has taken up all that the items had in common.
    common.add(ledgers);
    int year = (int) Math.round(periods.perYear());
    if (known % Math.max(1, Math.round(periods.perYear() / SEASONS_A_YEAR)) == 0 || known == year) {
      seasons = new Seasons(series, periods);
    }
    if (known == year) {
      rewind();
      while (known < year) {
        forecast();
        atEachOrigin.run();
        takePeriod();
      }
      ledgers.forEach(ledger -> ledger.fade(HINDSIGHT));
    }
    forecast();
    IntStream.of(sold()).forEach(item -> rivalries.get(item).enter(known, nearRates[item]));
  }

  private void rewind() {
    known = 0;
    series.clear();
    ledgers.clear();
    for (ItemSales item : items) {
      var own = new Series(item.sales(), periods);
      series.add(own);
      ledgers.add(new Ledger(own, periods, methods.count()));
    }
  }

  private void takePeriod() {
    double[] units = series.stream().mapToDouble(Series::comingUnits).toArray();
    double all = Arrays.stream(units).sum();
    for (int item = 0; item < series.size(); item++) {
      double share = all > 0 ? units[item] / all : 0;
      series
          .get(item)
          .add(new Corrections(forecasting, items.get(item).name(), adjustment -> share));
      ledgers.get(item).settle();
    }
    known++;
  }

  private void forecast() {
    var blend = new Blend(ledgers, methods.count());
    for (int item : sold()) {
      double[][] byMethod = methods.forecast(window(item), Horizons.PERIODS);
      weights[item] = blend.weights(ledgers.get(item), methods::works);
      nearRates[item] = Blend.of(weights[item], byMethod);
      ledgers.get(item).enter(byMethod, nearRates[item]);
    }
  }

  private boolean hasSold(int item) {
    return series.get(item).hasSold();
  }

  /** A sentence for each outside method that has failed. */
  public List<String> warnings() {
    return methods.warnings();
  }

  /**
   * Forecasts each item.
   *
   * @param reach the days ahead that will be asked for
   * @param asStated whether the items' stated demands count. They speak of the time after the whole
   *     history.
   */
  public List<Prediction> predict(double reach, boolean asStated) {
    int ahead = Math.max(Horizons.PERIODS, (int) (reach / periods.length()) + 2);
    int[] starts = IntStream.rangeClosed(known, known + ahead).map(periods::start).toArray();
    int[] sold = sold();
    Iterator<ErrorSize> errors =
        ErrorSizes.of(IntStream.of(sold).mapToObj(ledgers::get).toList(), periods).iterator();
    double[][] rates = new double[items.size()][];
    Arrays.setAll(rates, item -> rates(item, ahead, asStated));
    double[] shared = common.shares();
    Map<Adjustment, double[]> shares = new HashMap<>();
    List<Prediction> predictions = new ArrayList<>();
    for (int index = 0; index < items.size(); index++) {
      int item = index;
      predictions.add(
          new Prediction(
              starts,
              rates[item],
              hasSold(item) ? errors.next() : ErrorSize.ofKnownRate(),
              hasSold(item) ? shared[item] : 0,
              Optional.of(series.get(item)).filter(Series::hasSold).map(Series::isWhole),
              new Corrections(
                  forecasting,
                  items.get(item).name(),
                  adjustment ->
                      shares
                          .computeIfAbsent(adjustment, absent -> shares(adjustment, rates))[
                          item])));
    }
    return predictions;
  }

  Optional<Accuracy> accuracy(int item) {
    return hasSold(item) ? rivalries.get(item).accuracy(series.get(item)) : Optional.empty();
  }

  /** The mean weights over the bands ahead. */
  List<ItemForecast.Weight> blend(int item) {
    return IntStream.range(0, hasSold(item) ? methods.count() : 0)
        .filter(methods::works)
        .mapToObj(
            method ->
                new ItemForecast.Weight(
                    methods.name(method),
                    Stream.of(weights[item])
                        .mapToDouble(band -> band[method])
                        .average()
                        .orElseThrow()))
        .sorted(Comparator.comparingDouble(weight -> -weight.share()))
        .toList();
  }

  private double[] rates(int item, int ahead, boolean asStated) {
    ItemSales stated = items.get(item);
    if (!hasSold(item)) {
      double[] steady = new double[ahead];
      Arrays.fill(steady, asStated ? stated.demand() / Group.DAYS_A_YEAR : 0);
      return steady;
    }
    double[] rates =
        ahead == Horizons.PERIODS
            ? nearRates[item]
            : Blend.of(weights[item], methods.forecast(window(item), ahead));
    double scale =
        asStated ? stated.demand() / stated.sales().unitsAYear(forecasting.calendar().days()) : 1;
    double factor = Math.abs(scale - 1) < SAME_RATE ? 1 : scale;
    Series own = series.get(item);
    double asleep = own.hasStopped() ? Double.POSITIVE_INFINITY : ASLEEP * own.usualRate();
    return IntStream.range(0, ahead)
        .mapToDouble(
            next ->
                rates[next] < asleep || own.isOutOfSeason(known + next) ? 0 : rates[next] * factor)
        .toArray();
  }

  /**
   * Each item's part of the group's forecast in the periods of an adjustment; equal parts if there
   * is none.
   */
  private double[] shares(Adjustment adjustment, double[]... rates) {
    int last = rates[0].length - 1;
    ToIntFunction<LocalDate> ahead =
        date ->
            Math.min(last, periods.of(Math.max(day(), forecasting.calendar().dayOf(date))) - known);
    int from = ahead.applyAsInt(adjustment.from());
    int to = ahead.applyAsInt(adjustment.until()) + 1;
    double[] units =
        Stream.of(rates).mapToDouble(item -> Arrays.stream(item, from, to).sum()).toArray();
    double all = Arrays.stream(units).sum();
    return Arrays.stream(units).map(own -> all > 0 ? own / all : 1.0 / units.length).toArray();
  }

  private int[] sold() {
    return IntStream.range(0, items.size()).filter(this::hasSold).toArray();
  }

  private Past window(int item) {
    return new Window(series.get(item), periods, seasons, item);
  }
}
