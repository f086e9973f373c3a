package org.canorder.charts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.canorder.charts.Series.Point;

/** One piece of a stack of bars, which reaches from one value to another. */
public record Bar(Series series, Point point, double from, double to) {
  /** In the units of the x axis. */
  public static final double HALF_WIDTH = 0.34;

  /** The bars of all series, stacked. */
  public static List<Bar> allOf(Chart chart) {
    Map<Double, Double> tops = new HashMap<>();
    List<Bar> bars = new ArrayList<>();
    for (Series series : chart.series()) {
      if (series.mark() == Series.Mark.BARS) {
        for (Point point : series.points()) {
          double from = tops.getOrDefault(point.x(), 0.0);
          double to = from + point.y().mean();
          tops.put(point.x(), to);
          bars.add(new Bar(series, point, from, to));
        }
      }
    }
    return bars;
  }

  /** Whether a point of the chart lies on this bar. */
  public boolean holds(double x, double y) {
    return Math.abs(x - point.x()) <= HALF_WIDTH
        && Math.min(from, to) <= y
        && y <= Math.max(from, to);
  }
}
