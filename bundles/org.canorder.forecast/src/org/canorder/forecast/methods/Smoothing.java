package org.canorder.forecast.methods;

import org.canorder.forecast.ForecastMethod;
import org.canorder.forecast.Past;

/**
 * Exponential smoothing of the level, times a season. It is a ratio of two weighted sums, so it
 * needs no starting value. A dead week of the year says little, and a peak no more than any other.
 *
 * @param halfLife years after which a period's weight has halved
 * @param season to follow
 */
record Smoothing(double halfLife, Seasonality season) implements ForecastMethod {

  private static final double FORGOTTEN = 1e-3;

  static double decay(double halfLife, Past past) {
    return Math.pow(0.5, 1 / (halfLife * past.periodsAYear()));
  }

  @Override
  public double[] forecast(Past past, int periods) {
    double decay = decay(halfLife, past);
    double units = 0;
    double exposure = 0;
    double weight = 1;
    for (int period = past.periods() - 1; period >= 0 && weight >= FORGOTTEN * exposure; period--) {
      double counted = weight * past.weight(period) / Math.max(1, season.of(past, period));
      units += counted * past.rate(period);
      exposure += counted * season.of(past, period);
      weight *= decay;
    }
    double level = exposure > 0 ? units / exposure : past.rate(past.periods() - 1);
    double[] rates = new double[periods];
    for (int ahead = 0; ahead < periods; ahead++) {
      rates[ahead] = level * season.of(past, past.periods() + ahead);
    }
    return rates;
  }
}
