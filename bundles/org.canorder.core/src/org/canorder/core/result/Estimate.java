package org.canorder.core.result;

/**
 * A simulated figure with its 95% confidence interval.
 *
 * @param mean the best estimate
 * @param low the lower end of the interval
 * @param high the upper end of the interval
 */
public record Estimate(double mean, double low, double high) {
  /** A figure without sampling error. */
  public static Estimate exactly(double value) {
    return new Estimate(value, value, value);
  }

  /** A figure with a symmetric interval. */
  public static Estimate around(double mean, double halfWidth) {
    return new Estimate(mean, mean - halfWidth, mean + halfWidth);
  }

  /** Half the width of the interval. */
  public double halfWidth() {
    return (high - low) / 2;
  }

  /** Whether the interval holds a value. */
  public boolean covers(double value) {
    return low <= value && value <= high;
  }

  /** The figure multiplied by a positive factor. */
  public Estimate times(double factor) {
    return new Estimate(mean * factor, low * factor, high * factor);
  }

  /** The sum of this and an independent figure, such as another group's. */
  public Estimate plus(Estimate other) {
    return around(mean + other.mean, Math.hypot(halfWidth(), other.halfWidth()));
  }
}
