package org.canorder.forecast.errors;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.canorder.forecast.series.Periods;
import org.canorder.forecast.series.Series;

/**
 * One item's forecasts at rolling origins, each scored once its periods are over. Old errors fade.
 */
public final class Ledger {

  private static final double HALF_LIFE_YEARS = 1;

  /**
   * What was said at one origin.
   *
   * @param origin the first period that it was for
   * @param bands each method's mean rate in each band
   * @param blend rates by period ahead
   * @param life the periods that were known of the item
   * @param usualRate of the item then
   */
  private record Entry(int origin, float[][] bands, double[] blend, int life, double usualRate) {}

  private final Series series;
  private final double periodDays;
  private final double decay;
  private final int monthHorizon;
  private OptionalDouble latestError = OptionalDouble.empty();
  private final Deque<Entry> open = new ArrayDeque<>();

  /** By band and method, the sum of the squared errors. */
  final double[][] losses;

  /** By horizon: the number of errors, their squares, and what those are measured against. */
  final double[] counts = new double[Horizons.COUNT];

  final double[] squares = new double[Horizons.COUNT];
  final double[] scales = new double[Horizons.COUNT];

  public Ledger(Series series, Periods periods, int methods) {
    this.series = series;
    periodDays = periods.length();
    decay = decay(periods);
    monthHorizon = Horizons.bandOf((int) Math.max(0, Math.round(28 / periodDays) - 1));
    losses = new double[Horizons.COUNT][methods];
  }

  static double decay(Periods periods) {
    return Math.pow(0.5, 1 / (HALF_LIFE_YEARS * periods.perYear()));
  }

  /**
   * The error over the last four weeks or so, in its own usual deviations; absent if none was
   * scored.
   */
  OptionalDouble latestError() {
    return latestError;
  }

  Series series() {
    return series;
  }

  /** Keeps the forecasts that are made now, each of {@link Horizons#PERIODS} rates. */
  public void enter(double[][] byMethod, double... blend) {
    float[][] bands = new float[Horizons.COUNT][byMethod.length];
    for (int method = 0; method < byMethod.length; method++) {
      for (int band = 0; band < Horizons.COUNT; band++) {
        bands[band][method] =
            (float) mean(byMethod[method], Horizons.bandStart(band), Horizons.end(band));
      }
    }
    open.add(
        new Entry(
            series.count(), bands, blend, series.count() - series.launch(), series.usualRate()));
  }

  /** Scores what the series' latest period has completed. */
  public void settle() {
    latestError = OptionalDouble.empty();
    for (Entry entry : open) {
      int age = series.count() - entry.origin();
      if (Integer.bitCount(age) == 1) {
        score(entry, Horizons.bandOf(age - 1));
      }
    }
    open.removeIf(entry -> series.count() - entry.origin() >= Horizons.PERIODS);
  }

  /** Lets the methods' errors so far count less. */
  public void fade(double weight) {
    Stream.of(losses).forEach(sums -> Arrays.setAll(sums, at -> weight * sums[at]));
  }

  private void score(Entry entry, int horizon) {
    int end = Horizons.end(horizon);
    double counted = counted(entry.origin() + Horizons.bandStart(horizon), entry.origin() + end);
    double sold = sold(entry.origin() + Horizons.bandStart(horizon), entry.origin() + end);
    if (counted == 0) {
      return;
    }
    for (int method = 0; method < losses[horizon].length; method++) {
      double error = sold / counted - entry.bands()[horizon][method];
      losses[horizon][method] =
          decay * losses[horizon][method]
              + counted
                  / (end - Horizons.bandStart(horizon))
                  * error
                  * error
                  / Math.max(entry.usualRate(), Float.MIN_NORMAL);
    }
    double expected = 0;
    for (int ahead = 0; ahead < end; ahead++) {
      expected += series.weight(entry.origin() + ahead) * entry.blend()[ahead] * periodDays;
    }
    double units = sold(entry.origin(), entry.origin() + end) * periodDays;
    double error = units - expected;
    // Measured against what sold as well, or an item that wakes up would seem to have errors
    // without bound.
    double middle = (units + expected) / 2;
    double youth = ErrorSize.youth(end, entry.life());
    counts[horizon] = decay * counts[horizon] + 1 / youth;
    squares[horizon] = decay * squares[horizon] + Math.pow(error / youth, 2);
    double scale = middle * ErrorSize.swell(expected / end / periodDays, entry.usualRate()) / youth;
    scales[horizon] = decay * scales[horizon] + scale;
    if (horizon == monthHorizon && squares[horizon] * scale > 0) {
      latestError =
          OptionalDouble.of(
              error / youth / Math.sqrt(squares[horizon] / scales[horizon] * scale * youth));
    }
  }

  private double counted(int from, int to) {
    double sum = 0;
    for (int period = from; period < to; period++) {
      sum += series.weight(period);
    }
    return sum;
  }

  private double sold(int from, int to) {
    double sum = 0;
    for (int period = from; period < to; period++) {
      sum += series.weight(period) * series.rate(period);
    }
    return sum;
  }

  private static double mean(double[] values, int from, int to) {
    double sum = 0;
    for (int at = from; at < to; at++) {
      sum += values[at];
    }
    return sum / (to - from);
  }
}
