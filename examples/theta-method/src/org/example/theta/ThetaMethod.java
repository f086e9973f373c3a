package org.example.theta;

import org.canorder.forecast.ForecastMethod;
import org.canorder.forecast.Past;

/**
 * The Theta method of Assimakopoulos and Nikolopoulos (2000), in the form that Hyndman and Billah
 * (2003) gave it: exponential smoothing, which drifts by half the slope of a straight line through
 * the past. The season is taken out first, and put back last.
 */
public final class ThetaMethod implements ForecastMethod {
  /** The share of each error that goes into the level. */
  private static final double ALPHA = 0.15;

  /** Keeps a stray sale in a dead season from counting for much. */
  private static final double LEAST_SEASON = 0.1;

  @Override
  public double[] forecast(Past past, int periods) {
    int known = past.periods();
    double[] plain = new double[known];
    for (int t = 0; t < known; t++) {
      plain[t] = past.rate(t) / season(past, t);
    }
    double level = plain[0];
    for (int t = 1; t < known; t++) {
      level += ALPHA * past.weight(t) * (plain[t] - level);
    }
    double drift = slope(plain) / 2;
    // The periods by which a smoothed level trails a trend.
    double lag = (1 - Math.pow(1 - ALPHA, known)) / ALPHA;
    double[] rates = new double[periods];
    for (int ahead = 0; ahead < periods; ahead++) {
      rates[ahead] = Math.max(0, level + drift * (ahead + lag)) * season(past, known + ahead);
    }
    return rates;
  }

  private static double season(Past past, int period) {
    return Math.max(LEAST_SEASON, past.ownSeason(period));
  }

  /** Of the least-squares line, per period. */
  private static double slope(double[] values) {
    double middle = (values.length - 1) / 2.0;
    double products = 0;
    double squares = 0;
    for (int t = 0; t < values.length; t++) {
      products += (t - middle) * values[t];
      squares += (t - middle) * (t - middle);
    }
    return squares > 0 ? products / squares : 0;
  }
}
