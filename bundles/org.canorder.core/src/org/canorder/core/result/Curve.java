package org.canorder.core.result;

import java.util.List;
import java.util.Objects;

/**
 * Cost against one quantity that a strategy varied, for a chart.
 *
 * @param name of the curve, such as the item's
 * @param axis the quantity that was varied; curves with the same axis belong on one chart
 * @param points in rising order of that quantity
 */
public record Curve(String name, String axis, List<Point> points) {
  /**
   * One trial.
   *
   * @param value of the varied quantity; finite
   * @param cost a year, by the strategy's own estimate; finite
   */
  public record Point(double value, double cost) {
    /** Refuses a number that could not be stored or shown. */
    public Point {
      if (!Double.isFinite(value) || !Double.isFinite(cost)) {
        throw new IllegalArgumentException("A curve has the cost " + cost + " at " + value);
      }
    }
  }

  /** Copies the list. */
  public Curve {
    Objects.requireNonNull(name, "a curve needs a name");
    Objects.requireNonNull(axis, "a curve needs an axis");
    points = List.copyOf(points);
  }
}
