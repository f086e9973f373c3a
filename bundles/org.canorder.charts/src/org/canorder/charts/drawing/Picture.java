package org.canorder.charts.drawing;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.canorder.charts.Bar;
import org.canorder.charts.Chart;
import org.canorder.charts.Series;
import org.canorder.charts.Series.Mark;
import org.canorder.charts.Series.Point;
import org.canorder.charts.Viewport;
import org.canorder.core.result.Estimate;

/** A drawn chart, which knows what lies where. Places are in points from its top left corner. */
public final class Picture {
  private static final double REACH = 16;
  private static final double DEEPEST_ZOOM = 1e-4;

  private final Drawing drawing;
  private final Chart chart;
  private final Viewport view;
  private final Viewport whole;
  private final BufferedImage image;
  private final Rectangle2D area;

  Picture(Drawing drawing, BufferedImage image, Rectangle2D area) {
    this.drawing = drawing;
    chart = drawing.chart();
    view = drawing.view();
    whole = Viewport.of(chart);
    this.image = image;
    this.area = area;
  }

  /** What was drawn. */
  public Drawing drawing() {
    return drawing;
  }

  /** The pixels; not to be changed. */
  public BufferedImage image() {
    return image;
  }

  /** The view of all of the chart. */
  public Viewport whole() {
    return whole;
  }

  /** Whether a place is inside the axes. */
  public boolean isInPlot(double left, double top) {
    return area.contains(left, top);
  }

  /** The view of the rectangle between two corners. */
  public Viewport between(double left, double top, double right, double bottom) {
    return part(
        view, xShare(left, top), xShare(right, bottom), yShare(left, top), yShare(right, bottom));
  }

  /** A view magnified by a factor, in which what is at a place stays there. */
  public Viewport zoomed(Viewport from, double factor, double left, double top) {
    return zoomedAbout(from, factor, xShare(left, top), yShare(left, top));
  }

  /** A view magnified by a factor about its middle. */
  public Viewport zoomed(Viewport from, double factor) {
    return zoomedAbout(from, factor, 0.5, 0.5);
  }

  /** A view moved to the right and down by so many points, as far as the chart goes. */
  public Viewport moved(Viewport from, double right, double down) {
    double x = chart.hasRows() ? down / area.getHeight() : right / area.getWidth();
    double y = chart.hasRows() ? right / area.getWidth() : -down / area.getHeight();
    return part(from, x, 1 + x, y, 1 + y);
  }

  /** A few lines on the value at or near a place. */
  public Optional<String> tipAt(double left, double top) {
    if (!isInPlot(left, top)) {
      return Optional.empty();
    }
    double x = view.x().valueAt(xShare(left, top));
    double y = view.y().valueAt(yShare(left, top));
    return Bar.allOf(chart).stream()
        .filter(bar -> bar.holds(x, y))
        .findFirst()
        .map(bar -> tip(bar.series(), bar.point()))
        .or(() -> nearest(x, y))
        .or(() -> stretchAt(x));
  }

  private Optional<String> stretchAt(double x) {
    return chart.series().stream()
        .flatMap(
            series ->
                series.shaded().stream()
                    .filter(stretch -> stretch.holds(x))
                    .map(
                        stretch ->
                            series.name()
                                + "\n"
                                + chart.x().text(stretch.low(), chart.locale())
                                + " to "
                                + chart.x().text(Math.nextDown(stretch.high()), chart.locale())))
        .findFirst();
  }

  private Optional<String> nearest(double x, double y) {
    double xPoints = (chart.hasRows() ? area.getHeight() : area.getWidth()) / view.x().length();
    double yPoints = (chart.hasRows() ? area.getWidth() : area.getHeight()) / view.y().length();
    double least = REACH;
    Optional<String> tip = Optional.empty();
    for (Series series : chart.series()) {
      boolean holds = series.mark() == Mark.STEPS || series.mark() == Mark.GUIDE;
      Optional<Point> best = Optional.empty();
      for (Point point : holds ? heldAt(series, x) : series.points()) {
        // A line passes right by its markers, and must not hide them.
        double across = holds ? REACH / 2 : (point.x() - x) * xPoints;
        double distance = Math.hypot(across, (point.y().mean() - y) * yPoints);
        if (distance <= least && series.mark() != Mark.BARS && series.mark() != Mark.STRETCHES) {
          least = distance;
          best = Optional.of(point);
        }
      }
      if (best.isPresent()) {
        tip = Optional.of(tip(series, best.get()));
      }
    }
    return tip;
  }

  private static List<Point> heldAt(Series series, double x) {
    return series.points().stream()
        .takeWhile(point -> point.x() <= x)
        .reduce((earlier, later) -> later)
        .map(point -> new Point(x, point.y()))
        .stream()
        .toList();
  }

  private String tip(Series series, Point point) {
    Locale locale = chart.locale();
    Estimate y = point.y();
    String value = chart.y().label() + ": " + chart.y().text(y.mean(), locale);
    if (y.halfWidth() > 0) {
      value +=
          (series.mark() == Mark.BAND ? "\nRange: " : "\n95% interval: ")
              + chart.y().text(y.low(), locale)
              + " to "
              + chart.y().text(y.high(), locale);
    }
    if (series.mark() == Mark.GUIDE) {
      return series.name() + "\n" + value;
    }
    String place =
        (chart.hasRows() ? "" : chart.x().label() + ": ") + chart.x().text(point.x(), locale);
    return String.join("\n", series.name(), place, value);
  }

  private Viewport zoomedAbout(Viewport from, double factor, double x, double y) {
    return part(from, x - x / factor, x + (1 - x) / factor, y - y / factor, y + (1 - y) / factor);
  }

  private Viewport part(Viewport of, double xFrom, double xTo, double yFrom, double yTo) {
    double leastX = chart.hasRows() ? 1 : DEEPEST_ZOOM * whole.x().length();
    return new Viewport(
        of.x().part(xFrom, xTo, whole.x(), leastX),
        of.y().part(yFrom, yTo, whole.y(), DEEPEST_ZOOM * whole.y().length()));
  }

  private double xShare(double left, double top) {
    return chart.hasRows() ? down(top) : across(left);
  }

  private double yShare(double left, double top) {
    return chart.hasRows() ? across(left) : 1 - down(top);
  }

  private double across(double left) {
    return share(left - area.getX(), area.getWidth());
  }

  private double down(double top) {
    return share(top - area.getY(), area.getHeight());
  }

  private static double share(double part, double length) {
    return Math.max(0, Math.min(1, part / Math.max(1, length)));
  }
}
