package org.canorder.charts;

/**
 * A stretch of an axis.
 *
 * @param low its start
 * @param high its end, above the start
 */
public record AxisRange(double low, double high) {
  /** The distance between the ends. */
  public double length() {
    return high - low;
  }

  /** The value that lies a share of the way from the low end to the high one. */
  public double valueAt(double share) {
    return low + share * length();
  }

  /** How far along a value lies: 0 at the low end, 1 at the high one. */
  public double shareOf(double value) {
    return (value - low) / length();
  }

  /** Whether a value lies within, the ends included. */
  public boolean holds(double value) {
    return low <= value && value <= high;
  }

  /** The stretch between two shares of this one, kept inside a whole and above a least length. */
  public AxisRange part(double from, double to, AxisRange whole, double least) {
    double length = Math.max(least, Math.abs(to - from) * length());
    if (length >= whole.length()) {
      return whole;
    }
    double start = valueAt((from + to) / 2) - length / 2;
    start = Math.max(whole.low, Math.min(whole.high - length, start));
    return new AxisRange(start, start + length);
  }
}
