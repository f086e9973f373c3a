package org.canorder.forecast.series;

/**
 * An item's sales over their centred yearly mean, less 1: the raw material of a season.
 *
 * @param values by period, from the first of the window
 * @param weights 0 where nothing is known
 * @param precision 1 over the noise in one value
 */
record Ratios(double[] values, double[] weights, double precision) {

  /** No item has less noise than this, or one steady item would speak for the whole group. */
  private static final double LEAST_NOISE = 0.05;

  private static final double LARGEST = 15;
  private static final double MOST_GROWTH = 0.4;

  /** For the periods from one on. All are unknown until the item has been on sale for a year. */
  static Ratios of(Series series, int first, int year) {
    int count = series.count();
    double[] values = new double[count - first];
    double[] weights = new double[count - first];
    int from = series.hasSold() ? Math.max(first, series.launch()) : count;
    if (count - from < year) {
      return new Ratios(values, weights, 0);
    }
    var sums = new Sums(series, from);
    double overall = sums.mean(from, count);
    int overlap = Math.min(year, count - from - year);
    double early = sums.growth(from + year, overlap, year);
    double late = sums.growth(count - overlap, overlap, year);
    double steps = 0;
    for (int period = from; period < count && overall > 0; period++) {
      // At either end the mean cannot be centred, and is carried on by the growth from year to
      // year.
      int centred = period - year / 2;
      int start = Math.max(from, Math.min(count - year, centred));
      double base =
          sums.mean(start, start + year)
              * Math.exp((centred < start ? early : late) * (centred - start) / year);
      int at = period - first;
      values[at] = base > 0 ? Math.min(LARGEST, series.rate(period) / base) - 1 : 0;
      weights[at] = series.weight(period) * Math.min(1, 2 * base / overall);
      steps += period > from ? weights[at] * Math.pow(values[at] - values[at - 1], 2) : 0;
    }
    return new Ratios(values, weights, 1 / (LEAST_NOISE + steps / 2 / (count - from)));
  }

  /** Running totals, for the mean of any stretch. */
  private static final class Sums {
    private final int from;
    private final double[] units;
    private final double[] weights;

    Sums(Series series, int from) {
      this.from = from;
      units = new double[series.count() - from + 1];
      weights = new double[units.length];
      for (int at = 1; at < units.length; at++) {
        double weight = series.weight(from + at - 1);
        units[at] = units[at - 1] + weight * series.rate(from + at - 1);
        weights[at] = weights[at - 1] + weight;
      }
    }

    double mean(int start, int end) {
      double weight = weights[end - from] - weights[start - from];
      return weight > 0 ? Math.max(0, units[end - from] - units[start - from]) / weight : 0;
    }

    /** The logarithm of a stretch over the same a year before, believed by its length. */
    double growth(int start, int length, int year) {
      double now = mean(start, start + length);
      double then = mean(start - year, start - year + length);
      return now > 0 && then > 0
          ? Math.max(-MOST_GROWTH, Math.min(MOST_GROWTH, Math.log(now / then))) * length / year
          : 0;
    }
  }
}
