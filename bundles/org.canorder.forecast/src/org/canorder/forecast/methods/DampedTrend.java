package org.canorder.forecast.methods;

import org.canorder.forecast.ForecastMethod;
import org.canorder.forecast.Past;

/**
 * A line through the sales without their season, by exponentially weighted least squares (Brown's
 * double smoothing). Its slope is believed as far as it stands out from the noise, and fades
 * (Gardner and McKenzie).
 *
 * @param halfLife years after which a period's weight has halved; the slope fades four times as
 *     slowly
 */
record DampedTrend(double halfLife) implements ForecastMethod {

  /** A slope with so many squared standard errors is half believed. */
  private static final double HALF_BELIEVED = 4;

  @Override
  public double[] forecast(Past past, int periods) {
    double decay = Smoothing.decay(halfLife, past);
    double total = 0;
    double squaredWeights = 0;
    double times = 0;
    double values = 0;
    double timeSquares = 0;
    double valueSquares = 0;
    double products = 0;
    double fading = 1;
    for (int time = 0; time > -past.periods(); time--) {
      int period = past.periods() - 1 + time;
      double weight = fading * past.weight(period) * Math.min(1, past.ownSeason(period));
      double value = past.rate(period) / past.ownSeason(period);
      total += weight;
      squaredWeights += weight * weight;
      times += weight * time;
      values += weight * value;
      timeSquares += weight * time * time;
      valueSquares += weight * value * value;
      products += weight * time * value;
      fading *= decay;
    }
    double[] rates = new double[periods];
    if (total == 0) {
      return rates;
    }
    double spread = timeSquares - times * times / total;
    double slope = spread > 1e-9 * total ? (products - times * values / total) / spread : 0;
    double explained = slope * slope * spread * Math.max(0, total * total / squaredWeights - 2);
    double rest = Math.max(0, valueSquares - values * values / total - slope * slope * spread);
    slope *= explained > 0 ? explained / (explained + HALF_BELIEVED * rest) : 0;
    double level = (values - slope * times) / total;
    double damping = Smoothing.decay(4 * halfLife, past);
    for (int ahead = 0; ahead < periods; ahead++) {
      slope *= damping;
      level += slope;
      rates[ahead] = Math.max(0, level) * past.ownSeason(past.periods() + ahead);
    }
    return rates;
  }
}
