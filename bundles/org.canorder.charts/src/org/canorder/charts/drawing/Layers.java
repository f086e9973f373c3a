package org.canorder.charts.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.canorder.charts.Axis;
import org.canorder.charts.AxisRange;
import org.canorder.charts.Bar;
import org.canorder.charts.Chart;
import org.canorder.charts.Look;
import org.canorder.charts.Series;
import org.canorder.charts.Series.Mark;
import org.canorder.charts.Series.Point;
import org.canorder.charts.Viewport;
import org.canorder.core.result.Estimate;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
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
  private static final int AREA_OPACITY = 64;
  private static final int NARROWEST_STRETCH = 3;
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
          switch (series.mark()) {
            case BARS -> bars(series, bars, data);
            case BAND -> band(series, data);
            case STRETCHES -> stretches(series, data);
            case LINE, STEPS, DOTS, RINGS, TICKS, GUIDE -> marks(series, data);
          };
      renderer.setSeriesPaint(0, paintOf(series));
      var dataset = new XYIntervalSeriesCollection();
      dataset.addSeries(data);
      plot.setDataset(index, dataset);
      plot.setRenderer(index, renderer);
    }
  }

  /** Areas let what lies behind them show through. */
  private Color paintOf(Series series) {
    Color full = series.ink().colour(look);
    return series.mark() == Mark.BAND || series.mark() == Mark.STRETCHES
        ? new Color(full.getRed(), full.getGreen(), full.getBlue(), AREA_OPACITY)
        : full;
  }

  private XYItemRenderer band(Series series, XYIntervalSeries data) {
    series.points().forEach(point -> add(point, data));
    var renderer =
        new DeviationRenderer(false, false) {
          private static final long serialVersionUID = 1;

          @Override
          public LegendItem getLegendItem(int dataset, int index) {
            return new LegendItem(data.getKey().toString(), "", "", "", SWATCH, getSeriesPaint(0));
          }
        };
    renderer.setAlpha(1);
    renderer.setSeriesFillPaint(0, paintOf(series));
    return renderer;
  }

  private XYItemRenderer stretches(Series series, XYIntervalSeries data) {
    // A single day would else be lost among years.
    double least = NARROWEST_STRETCH * view.x().length() / width;
    for (AxisRange stretch : series.shaded()) {
      data.add(
          stretch.low(),
          stretch.low(),
          stretch.low() + Math.max(least, stretch.length()),
          view.y().high(),
          view.y().low(),
          view.y().high());
    }
    return flatBars();
  }

  private static XYBarRenderer flatBars() {
    var renderer = new XYBarRenderer();
    renderer.setUseYInterval(true);
    renderer.setShadowVisible(false);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setLegendBar(SWATCH);
    return renderer;
  }

  private static void add(Point point, XYIntervalSeries data) {
    Estimate y = point.y();
    data.add(point.x(), point.x(), point.x(), y.mean(), y.low(), y.high());
  }

  private XYItemRenderer bars(Series series, List<Bar> bars, XYIntervalSeries data) {
    for (Bar bar : bars) {
      if (bar.series().equals(series)) {
        double x = bar.point().x();
        data.add(x, x - Bar.HALF_WIDTH, x + Bar.HALF_WIDTH, bar.to(), bar.from(), bar.to());
      }
    }
    XYBarRenderer renderer = flatBars();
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
    (mark == Mark.STEPS ? withCorners(points) : points).forEach(point -> add(point, data));
    var renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setDrawYError(
        mark != Mark.RINGS && points.stream().anyMatch(point -> point.y().halfWidth() > 0));
    renderer.setErrorStroke(new BasicStroke(1.2f));
    renderer.setCapLength(5);
    renderer.setDefaultLinesVisible(joined);
    renderer.setDefaultShapesVisible(!joined || mark == Mark.LINE && hasRoom(points));
    renderer.setDrawOutlines(false);
    // Drawn piece by piece, a line would start its dash anew at every point.
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(SAMPLE_LINE);
    renderer.setSeriesShape(
        0,
        switch (mark) {
          case TICKS -> TICK;
          case RINGS -> RING;
          case LINE, STEPS, DOTS, BARS, BAND, STRETCHES, GUIDE -> series.ink().marker();
        });
    renderer.setSeriesStroke(
        0,
        mark == Mark.GUIDE
            ? series.ink().guide()
            : series.ink().line(mark == Mark.STEPS ? 1.4f : 1.9f));
    return renderer;
  }

  /** Weeks are too many to mark, and a lone point would not be seen without. */
  private boolean hasRoom(List<Point> points) {
    return chart.x().kind() == Axis.Kind.DATE
        ? points.size() == 1
        : points.size() * ROOM_FOR_A_MARKER < width;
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
