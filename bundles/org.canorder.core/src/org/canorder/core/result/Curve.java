package org.canorder.core.result;

import java.util.List;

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
   * @param value of the varied quantity
   * @param cost a year, by the strategy's own estimate
   */
  public record Point(double value, double cost) {}

  /** Copies the list. */
  public Curve {
    points = List.copyOf(points);
  }
}
