package org.canorder.charts.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.canorder.charts.AxisRange;
import org.canorder.charts.Series.Point;
import org.canorder.charts.Viewport;

/** Leaves out the points that would make no difference to a picture. */
final class Thinning {
  private Thinning() {}

  /**
   * The first, lowest, highest and last point of each column in view, so that no peak is lost, and
   * the neighbour on either side, so that the line reaches the edges.
   */
  static List<Point> line(List<Point> points, AxisRange view, int columns) {
    int start = 0;
    while (start + 1 < points.size() && points.get(start + 1).x() < view.low()) {
      start++;
    }
    List<Point> kept = new ArrayList<>();
    while (start < points.size()) {
      if (points.get(start).x() > view.high()) {
        kept.add(points.get(start));
        break;
      }
      long column = cell(points.get(start).x(), view, columns);
      int lowest = start;
      int highest = start;
      int end = start;
      for (; end < points.size() && cell(points.get(end).x(), view, columns) == column; end++) {
        double value = points.get(end).y().mean();
        lowest = value < points.get(lowest).y().mean() ? end : lowest;
        highest = value > points.get(highest).y().mean() ? end : highest;
      }
      IntStream.of(start, lowest, highest, end - 1)
          .sorted()
          .distinct()
          .mapToObj(points::get)
          .forEach(kept::add);
      start = end;
    }
    return kept;
  }

  /** One marker for each cell of a square grid over the view. */
  static List<Point> dots(List<Point> points, Viewport view, int cells) {
    Set<List<Long>> taken = new HashSet<>();
    return points.stream()
        .filter(point -> view.x().holds(point.x()))
        .filter(
            point ->
                taken.add(
                    List.of(
                        cell(point.x(), view.x(), cells), cell(point.y().mean(), view.y(), cells))))
        .toList();
  }

  private static long cell(double value, AxisRange view, int cells) {
    return (long) Math.floor(view.shareOf(value) * cells);
  }
}
