package org.canorder.charts.drawing;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.canorder.charts.Bar;
import org.canorder.charts.Chart;
import org.canorder.charts.Look;
import org.canorder.charts.Series;
import org.canorder.charts.Series.Mark;
import org.canorder.charts.Series.Point;
import org.canorder.charts.Viewport;
import org.canorder.core.result.Estimate;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Adds a chart's series to a plot, each as a dataset with its own renderer. */
final class Layers {
  private static final int LONGEST_NAME = 48;
  private static final int ROOM_FOR_A_MARKER = 12;
  private static final Shape SWATCH = new Rectangle2D.Double(-5, -5, 10, 10);
  private static final Shape TICK = new Rectangle2D.Double(-1, -8, 2, 16);
  private static final Shape RING =
      new BasicStroke(1.5f).createStrokedShape(new Ellipse2D.Double(-7, -7, 14, 14));
  private static final Shape SAMPLE_LINE = new Line2D.Double(-12, 0, 12, 0);

  private final Chart chart;
  private final Viewport view;
  private final Look look;
  private final int width;

  Layers(Chart chart, Viewport view, Look look, int width) {
    this.chart = chart;
    this.view = view;
    this.look = look;
    this.width = width;
  }

  void addTo(XYPlot plot) {
    List<Bar> bars = Bar.allOf(chart);
    for (int index = 0; index < chart.series().size(); index++) {
      Series series = chart.series().get(index);
      var data = new XYIntervalSeries(Labels.within(series.name(), LONGEST_NAME), false, true);
      XYItemRenderer renderer =
          series.mark() == Mark.BARS ? bars(series, bars, data) : marks(series, data);
      renderer.setSeriesPaint(0, series.ink().colour(look));
      var dataset = new XYIntervalSeriesCollection();
      dataset.addSeries(data);
      plot.setDataset(index, dataset);
      plot.setRenderer(index, renderer);
    }
  }

  private XYItemRenderer bars(Series series, List<Bar> bars, XYIntervalSeries data) {
    for (Bar bar : bars) {
      if (bar.series().equals(series)) {
        double x = bar.point().x();
        data.add(x, x - Bar.HALF_WIDTH, x + Bar.HALF_WIDTH, bar.to(), bar.from(), bar.to());
      }
    }
    var renderer = new XYBarRenderer();
    renderer.setUseYInterval(true);
    renderer.setShadowVisible(false);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setLegendBar(SWATCH);
    // A gap parts the pieces of a stack for those who cannot tell their colours apart.
    renderer.setDrawBarOutline(true);
    renderer.setSeriesOutlinePaint(0, look.ground());
    return renderer;
  }

  private XYItemRenderer marks(Series series, XYIntervalSeries data) {
    Mark mark = series.mark();
    boolean joined = mark == Mark.LINE || mark == Mark.STEPS || mark == Mark.GUIDE;
    List<Point> points =
        joined
            ? Thinning.line(series.points(), view.x(), width)
            : Thinning.dots(series.points(), view, width);
    for (Point point : mark == Mark.STEPS ? withCorners(points) : points) {
      Estimate y = point.y();
      data.add(point.x(), point.x(), point.x(), y.mean(), y.low(), y.high());
    }
    var renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setDrawYError(
        mark != Mark.RINGS && points.stream().anyMatch(point -> point.y().halfWidth() > 0));
    renderer.setErrorStroke(new BasicStroke(1.2f));
    renderer.setCapLength(5);
    renderer.setDefaultLinesVisible(joined);
    renderer.setDefaultShapesVisible(
        !joined || mark == Mark.LINE && points.size() * ROOM_FOR_A_MARKER < width);
    renderer.setDrawOutlines(false);
    // Drawn piece by piece, a line would start its dash anew at every point.
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(SAMPLE_LINE);
    renderer.setSeriesShape(
        0,
        switch (mark) {
          case TICKS -> TICK;
          case RINGS -> RING;
          case LINE, STEPS, DOTS, BARS, GUIDE -> series.ink().marker();
        });
    renderer.setSeriesStroke(
        0,
        mark == Mark.GUIDE
            ? series.ink().guide()
            : series.ink().line(mark == Mark.STEPS ? 1.4f : 1.9f));
    return renderer;
  }

  private static List<Point> withCorners(List<Point> steps) {
    List<Point> line = new ArrayList<>();
    for (Point step : steps) {
      if (!line.isEmpty()) {
        line.add(new Point(step.x(), line.get(line.size() - 1).y()));
      }
      line.add(step);
    }
    return line;
  }
}
