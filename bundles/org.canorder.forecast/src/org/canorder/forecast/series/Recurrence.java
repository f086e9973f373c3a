package org.canorder.forecast.series;

/**
 * The part of a series that comes back a year later. The series is split into a smooth swell and
 * the sharp rest, and each is believed as far as it has repeated itself: with a correlation r
 * between years, the mean of n years counts nr / (1 + (n − 1)r), which is the Spearman-Brown
 * formula.
 */
final class Recurrence {

  /** Half the width of the swell's triangular window, in years. */
  private static final double SWELL = 0.1;

  /** A belief about r counts as so many years of evidence. */
  private static final double BELIEF_YEARS = 0.4;

  private final double year;
  private final double[] weights;
  private final double[][] parts;

  /** The values are deviations from the usual. Those with a weight of 0 are not known. */
  Recurrence(double[] values, double[] weights, double year) {
    this.year = year;
    this.weights = weights.clone();
    double reach = Math.max(1.5, SWELL * year);
    parts = new double[2][values.length];
    for (int period = 0; period < values.length; period++) {
      double sum = 0;
      double total = 0;
      for (int near = Math.max(0, period - (int) reach);
          near <= Math.min(values.length - 1, period + (int) reach);
          near++) {
        double weight = weights[near] * (reach - Math.abs(near - period));
        sum += weight * values[near];
        total += weight;
      }
      parts[0][period] = total > 0 ? sum / total : 0;
      parts[1][period] = values[period] - parts[0][period];
    }
  }

  /** The mean square of the swell (0) or of the rest (1). */
  double variance(int part) {
    double sum = 0;
    double total = 0;
    for (int period = 0; period < weights.length; period++) {
      sum += weights[period] * parts[part][period] * parts[part][period];
      total += weights[period];
    }
    return total > 0 ? sum / total : 0;
  }

  /**
   * The correlation between one year and the next, starting from a belief that is held with a
   * strength.
   */
  double correlation(int part, double belief, double strength) {
    double prior = strength * BELIEF_YEARS * year * variance(part);
    double products = prior * belief;
    double squares = prior;
    int lag = (int) Math.round(year);
    for (int period = lag; period < weights.length; period++) {
      double weight = weights[period] * weights[period - lag];
      double now = parts[part][period];
      double then = parts[part][period - lag];
      products += weight * now * then;
      squares += weight * (now * now + then * then) / 2;
    }
    return squares > 0 ? Math.max(0, products / squares) : 0;
  }

  /**
   * What the other years say of a period, which may lie beyond the series. A lone year has to speak
   * for itself.
   */
  double expected(int period, double... correlations) {
    double swell = 0;
    double sharp = 0;
    double years = 0;
    for (int back = (int) Math.floor((period - weights.length) / year);
        back * year <= period + 0.5;
        back++) {
      double place = period - back * year;
      if (back != 0 && place <= weights.length - 0.5) {
        int low = Math.max(0, (int) place);
        int high = Math.min(weights.length - 1, low + 1);
        double upper = Math.max(0, place - low) * weights[high];
        double lower = (1 - Math.max(0, place - low)) * weights[low];
        swell += lower * parts[0][low] + upper * parts[0][high];
        sharp += lower * parts[1][low] + upper * parts[1][high];
        years += lower + upper;
      }
    }
    if (years == 0 && period < weights.length) {
      return weights[period]
          * (correlations[0] * parts[0][period] + correlations[1] * parts[1][period]);
    }
    return years == 0
        ? 0
        : swell * credit(correlations[0], years) + sharp * credit(correlations[1], years);
  }

  private static double credit(double correlation, double years) {
    return correlation / (1 + Math.max(0, years - 1) * correlation);
  }
}
