package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scrollable;

/** Looks at the pixels of a control, as a chart or a grid can fail without a word. */
public final class Painting {
  /** Borders lie within this many pixels of the edge, and do not count. */
  private static final int RIM = 4;

  private static final int LEAST_COLOURS = 8;
  private static final int LEAST_INK = 200;

  private Painting() {}

  /** Fails unless the control shows more than a background: some ink, in several shades. */
  public static void assertPaints(Control control) {
    assertTrue(control.isVisible(), control + " is hidden");
    control.redraw();
    Ui.settle();
    assertTrue(paints(control), control + " paints nothing");
  }

  static boolean paints(Control control) {
    ImageData picture = picture(control);
    Map<Integer, Integer> counts = new HashMap<>();
    for (int y = RIM; y < picture.height - RIM; y++) {
      for (int x = RIM; x < picture.width - RIM; x++) {
        counts.merge(picture.getPixel(x, y), 1, Integer::sum);
      }
    }
    int ink =
        counts.values().stream().mapToInt(n -> n).sum()
            - counts.values().stream().mapToInt(n -> n).max().orElse(0);
    return counts.size() >= LEAST_COLOURS && ink >= LEAST_INK;
  }

  private static ImageData picture(Control control) {
    Point size = control.getSize();
    if (control instanceof Scrollable area) {
      size = new Point(area.getClientArea().width, area.getClientArea().height);
    }
    Image image = new Image(control.getDisplay(), Math.max(1, size.x), Math.max(1, size.y));
    GC gc = new GC(control);
    try {
      gc.copyArea(image, 0, 0);
      return image.getImageData();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }
}
