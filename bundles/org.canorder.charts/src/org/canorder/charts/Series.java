package org.canorder.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.result.Estimate;

/**
 * Points that belong together.
 *
 * @param name in the legend
 * @param mark how they are drawn
 * @param ink their colour, marker and dash
 * @param points in rising order of x
 */
public record Series(String name, Mark mark, Ink ink, List<Point> points) {
  /** How a series is drawn. */
  public enum Mark {
    /** Joined by a line, with markers where they have room. */
    LINE,
    /** Each value holds until the next. */
    STEPS,
    /** Markers alone. */
    DOTS,
    /** Rings that single out points of other series. */
    RINGS,
    /** Short strokes across the value axis, as for a target. */
    TICKS,
    /** Bars, stacked on those of earlier series at the same x. */
    BARS,
    /** The area between the low and the high ends of the points' intervals. */
    BAND,
    /**
     * Shaded stretches of the x axis. Each two points are the start and the end of one; their y
     * means nothing.
     */
    STRETCHES,
    /** A thin broken line to read other series against. */
    GUIDE
  }

  /**
   * One value.
   *
   * @param x where
   * @param y with its interval, which is drawn if it has a width
   */
  public record Point(double x, Estimate y) {
    /** A value without an interval. */
    public static Point at(double x, double y) {
      return new Point(x, Estimate.exactly(y));
    }
  }

  /** Sorts the points, and leaves out those that have no place on a chart. */
  public Series {
    points =
        points.stream()
            .filter(point -> Double.isFinite(point.x() + point.y().mean() + point.y().halfWidth()))
            .sorted(Comparator.comparingDouble(Point::x))
            .toList();
  }

  /** Values that each hold until the next, and the last until an end. */
  static Series steps(String name, Ink ink, List<Point> steps, double end) {
    List<Point> points = new ArrayList<>(steps);
    if (!points.isEmpty()) {
      points.add(new Point(end, points.get(points.size() - 1).y()));
    }
    return new Series(name, Mark.STEPS, ink, points);
  }

  /** Some stretches, of which those that touch are joined. */
  static Series stretches(String name, Ink ink, List<AxisRange> stretches) {
    List<Point> ends = new ArrayList<>();
    for (AxisRange stretch :
        stretches.stream().sorted(Comparator.comparingDouble(AxisRange::low)).toList()) {
      int last = ends.size() - 1;
      if (last < 0 || stretch.low() > ends.get(last).x()) {
        ends.add(Point.at(stretch.low(), 0));
        ends.add(Point.at(stretch.high(), 0));
      } else if (stretch.high() > ends.get(last).x()) {
        ends.set(last, Point.at(stretch.high(), 0));
      }
    }
    return new Series(name, Mark.STRETCHES, ink, ends);
  }

  /** What a series of {@link Mark#STRETCHES} shades; nothing for any other. */
  public List<AxisRange> shaded() {
    return IntStream.range(0, mark == Mark.STRETCHES ? points.size() / 2 : 0)
        .mapToObj(pair -> new AxisRange(points.get(2 * pair).x(), points.get(2 * pair + 1).x()))
        .toList();
  }

  /** A level that holds from one x to another. */
  static Series guide(String name, Ink ink, double level, double from, double to) {
    return new Series(name, Mark.GUIDE, ink, List.of(Point.at(from, level), Point.at(to, level)));
  }
}
