package org.canorder.charts;

/**
 * A stretch of an axis.
 *
 * @param low its start
 * @param high its end, above the start
 */
public record Span(double low, double high) {
  /** The distance between the ends. */
  double length() {
    return high - low;
  }

  double valueAt(double share) {
    return low + share * length();
  }

  double shareOf(double value) {
    return (value - low) / length();
  }

  boolean holds(double value) {
    return low <= value && value <= high;
  }

  /** The stretch between two shares of this one, kept inside a whole and above a least length. */
  Span part(double from, double to, Span whole, double least) {
    double length = Math.max(least, Math.abs(to - from) * length());
    if (length >= whole.length()) {
      return whole;
    }
    double start = valueAt((from + to) / 2) - length / 2;
    start = Math.max(whole.low, Math.min(whole.high - length, start));
    return new Span(start, start + length);
  }
}
