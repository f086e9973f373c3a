package org.canorder.forecast;

/**
 * A way to forecast one item. Canorder calls it at the end of every period of the history, scores
 * it on what then sold, and gives it a weight in the blend by those errors. One instance serves all
 * items, perhaps at once, so it keeps no state.
 */
@FunctionalInterface
public interface ForecastMethod {

  /**
   * Forecasts the periods after a past.
   *
   * @param past with one period at least; valid only during the call
   * @param periods how many to forecast
   * @return for each of them the units a day, finite and not below 0
   */
  double[] forecast(Past past, int periods);
}
