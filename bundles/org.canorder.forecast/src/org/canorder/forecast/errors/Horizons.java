package org.canorder.forecast.errors;

/**
 * How far ahead forecasts are scored. Horizon k ends after 2^k periods, and its band begins where
 * the one before ends.
 */
public final class Horizons {

  static final int COUNT = 5;

  /** The periods of the longest. */
  public static final int PERIODS = 1 << COUNT - 1;

  private Horizons() {}

  static int end(int horizon) {
    return 1 << horizon;
  }

  static int bandStart(int horizon) {
    return end(horizon) / 2;
  }

  /** The band of a period ahead, from 0. Later ones count as the last. */
  static int bandOf(int ahead) {
    return Math.min(COUNT - 1, Integer.SIZE - Integer.numberOfLeadingZeros(ahead));
  }
}
