package org.canorder.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.canorder.charts.Series.Point;
import org.canorder.charts.drawing.Drawing;
import org.canorder.charts.drawing.Picture;
import org.junit.jupiter.api.Test;

class PictureTest {
  private final Picture picture = Drawing.onPaper(MadeUp.slope("Cost", Locale.GERMANY)).picture(1);

  @Test
  void aTooltipNamesThePointUnderThePointerInTheUsersLocale() {
    Set<String> tips = new HashSet<>();
    for (int left = 0; left < 800; left += 10) {
      for (int top = 0; top < 400; top += 10) {
        picture.tipAt(left, top).ifPresent(tips::add);
      }
    }
    assertEquals(
        Set.of(
            "Cost\nDay: 0\nCost a year: 0",
            "Cost\nDay: 5\nCost a year: 1.500.000",
            "Cost\nDay: 10\nCost a year: 3.000.000"),
        tips);
  }

  @Test
  void zoomingInHalvesTheViewAndZoomingFarOutRestoresIt() {
    Viewport closer = picture.zoomed(picture.whole(), 2, 300, 100);
    assertEquals(picture.whole().x().length() / 2, closer.x().length(), 1e-9);
    assertEquals(picture.whole(), picture.zoomed(closer, 0.1));
  }

  @Test
  void noGestureLeadsOutOfTheChartOrToAnEmptyView() {
    var random = new SplittableRandom(3);
    Viewport view = picture.whole();
    for (int step = 0; step < 2000; step++) {
      double left = random.nextDouble(-900, 900);
      double top = random.nextDouble(-900, 900);
      view =
          random.nextBoolean()
              ? picture.zoomed(view, random.nextDouble(0.2, 3), left, top)
              : picture.moved(view, left, top);
      assertTrue(
          view.x().length() > 0 && view.x().low() >= -0.3001 && view.x().high() <= 10.3001,
          view.toString());
    }
  }

  @Test
  void aDarkPictureAtTwiceTheScaleHasTwiceThePixelsAndTheDarkInk() {
    Chart chart = picture.drawing().chart();
    BufferedImage image =
        new Drawing(chart, picture.whole(), new Look(0x202020), 400, 300).picture(2).image();
    assertEquals(800, image.getWidth());
    assertEquals(0xFF202020, image.getRGB(799, 599));
    assertTrue(
        IntStream.of(image.getRGB(0, 0, 800, 600, null, 0, 800))
                .filter(rgb -> rgb == 0xFF56B4E9)
                .count()
            > 500);
  }

  @Test
  void chartsWithNextToNothingCanBeDrawnAtAnySize() {
    for (List<Point> points :
        List.of(
            List.<Point>of(),
            List.of(Point.at(0, 0)),
            List.of(Point.at(1, 7e15), Point.at(2, 7e15)),
            List.of(Point.at(1, Double.NaN)))) {
      Chart chart = MadeUp.line("Cost", Locale.UK, points);
      for (int size : new int[] {1, 30, 300}) {
        assertEquals(
            size,
            new Drawing(chart, Viewport.of(chart), Look.PAPER, size, size)
                .picture(1)
                .image()
                .getHeight());
      }
    }
  }

  @Test
  void seriesDifferByMoreThanColour() {
    assertEquals(
        20,
        IntStream.range(0, 20)
            .mapToObj(Ink::new)
            .map(ink -> List.of(outline(ink.marker()), ink.line(1)))
            .distinct()
            .count());
  }

  private static List<Boolean> outline(Shape marker) {
    return IntStream.range(0, 400)
        .mapToObj(cell -> marker.contains(cell % 20 / 2.0 - 5, cell / 40.0 - 5))
        .toList();
  }
}
