package org.canorder.forecast.methods;

import java.util.Arrays;
import org.canorder.forecast.ForecastMethod;
import org.canorder.forecast.Past;

/**
 * The method of Teunter, Syntetos and Babai for demand with gaps: the chance that a period has any,
 * and its size if so, are smoothed apart. The chance falls in every empty period, so an item that
 * stops fades out.
 *
 * @param halfLife years after which a period's weight in the chance has halved
 */
record Intermittent(double halfLife) implements ForecastMethod {

  /** What is left of a size's weight at the next sale. */
  private static final double SIZE_DECAY = 0.9;

  @Override
  public double[] forecast(Past past, int periods) {
    double decay = Smoothing.decay(halfLife, past);
    double seen = 0;
    double busy = 0;
    double sizes = 0;
    double sales = 0;
    for (int period = 0; period < past.periods(); period++) {
      double weight = past.weight(period);
      seen = seen * decay + weight;
      busy *= decay;
      if (weight > 0 && past.rate(period) > 0) {
        busy += weight;
        sizes = sizes * SIZE_DECAY + weight * past.rate(period);
        sales = sales * SIZE_DECAY + weight;
      }
    }
    double[] rates = new double[periods];
    Arrays.fill(rates, sales > 0 ? busy / seen * sizes / sales : 0);
    return rates;
  }
}
