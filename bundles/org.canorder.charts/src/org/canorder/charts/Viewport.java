package org.canorder.charts;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.canorder.charts.Series.Mark;
import org.canorder.charts.Series.Point;

/**
 * The part of a chart that is in view.
 *
 * @param x along the chart's x axis
 * @param y along its y axis
 */
public record Viewport(AxisRange x, AxisRange y) {
  /** All of a chart, with a little room around it. */
  public static Viewport of(Chart chart) {
    var xs = new DoubleSummaryStatistics();
    var ys = new DoubleSummaryStatistics();
    for (Series series : chart.series()) {
      for (Point point : series.points()) {
        xs.accept(point.x());
        if (series.mark() != Mark.STRETCHES) {
          ys.accept(point.y().low());
          ys.accept(point.y().high());
        }
      }
    }
    List<Bar> bars = Bar.allOf(chart);
    for (Bar bar : bars) {
      ys.accept(bar.from());
      ys.accept(bar.to());
    }
    AxisRange y = around(ys, 0.06, chart.y());
    boolean banded = chart.series().stream().anyMatch(series -> series.mark() == Mark.BAND);
    // The height of a bar or a band can be judged only from 0.
    if (!bars.isEmpty() && ys.getMin() == 0 || banded && ys.getMin() >= 0) {
      y = new AxisRange(0, y.high());
    }
    boolean steps = chart.series().stream().anyMatch(series -> series.mark() == Mark.STEPS);
    return new Viewport(around(xs, steps || banded ? 0 : 0.03, chart.x()), y);
  }

  private static AxisRange around(DoubleSummaryStatistics values, double margin, Axis axis) {
    if (axis.kind() == Axis.Kind.NAMES) {
      return new AxisRange(-0.5, Math.max(1, axis.names().size()) - 0.5);
    }
    if (values.getCount() == 0) {
      return new AxisRange(0, 1);
    }
    double size = Math.abs(values.getMax());
    double length = values.getMax() - values.getMin();
    double room = margin * length;
    if (length <= 1e-9 * size) {
      room = size == 0 || axis.kind() == Axis.Kind.COUNT ? 1 : 0.05 * size;
    }
    return new AxisRange(values.getMin() - room, values.getMax() + room);
  }
}
