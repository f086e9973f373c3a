package org.canorder.charts;

import java.util.Comparator;
import java.util.List;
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

  /** A level that holds from one x to another. */
  static Series guide(String name, Ink ink, double level, double from, double to) {
    return new Series(name, Mark.GUIDE, ink, List.of(Point.at(from, level), Point.at(to, level)));
  }
}
