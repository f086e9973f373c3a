package org.canorder.charts.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.charts.AxisRange;
import org.canorder.charts.Series.Point;
import org.canorder.charts.Viewport;
import org.junit.jupiter.api.Test;

class ThinningTest {
  @Test
  void everyColumnKeepsItsExtremesInAtMostFourPoints() {
    var random = new SplittableRandom(7);
    List<Point> points =
        IntStream.range(0, 65_536).mapToObj(x -> Point.at(x, random.nextDouble())).toList();
    List<Point> kept = Thinning.line(points, new AxisRange(0, 65_536), 128);
    assertTrue(kept.size() <= 4 * 128);
    assertEquals(extremes(points), extremes(kept));
  }

  @Test
  void aZoomedLineKeepsItsPointsInViewAndOneOnEitherSide() {
    List<Point> points = IntStream.range(0, 100).mapToObj(x -> Point.at(x, x)).toList();
    assertEquals(points.subList(10, 14), Thinning.line(points, new AxisRange(10.5, 12.5), 100));
  }

  @Test
  void markersOnTheSameSpotAreDrawnOnce() {
    List<Point> points = List.of(Point.at(1, 1), Point.at(1.001, 1), Point.at(1.002, 8));
    var view = new Viewport(new AxisRange(0, 8), new AxisRange(0, 8));
    assertEquals(List.of(points.get(0), points.get(2)), Thinning.dots(points, view, 64));
  }

  private static Map<Integer, List<Double>> extremes(List<Point> points) {
    return points.stream()
        .collect(
            Collectors.groupingBy(
                point -> (int) point.x() / 512,
                Collectors.collectingAndThen(
                    Collectors.summarizingDouble(point -> point.y().mean()),
                    all -> List.of(all.getMin(), all.getMax()))));
  }
}
