package org.canorder.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.ShapeUtils;

/**
 * What tells a series from the others: a colour of Okabe and Ito's palette for colour-blind
 * readers, a marker and a dash. The three repeat at different periods, so no two of the first 210
 * inks are alike.
 *
 * @param index from 0
 */
public record Ink(int index) {
  /** Circles on an unbroken line. */
  public static final Ink BLUE = new Ink(0);

  /** Squares; also what is in doubt. */
  static final Ink ORANGE = new Ink(1);

  /** Triangles. */
  static final Ink GREEN = new Ink(2);

  /** Diamonds. */
  static final Ink PURPLE = new Ink(3);

  /** Crosses; also what has failed. */
  static final Ink RED = new Ink(4);

  /** For a limit that is no level of the policy. */
  static final Ink SKY = new Ink(5);

  /** For targets and other things to measure against. */
  static final Ink GREY = new Ink(6);

  /** The second colour on an unbroken line, for a series with sharp peaks. */
  static final Ink SOLID_ORANGE = new Ink(15);

  private static final int[] ON_LIGHT = {
    0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0xD55E00, 0x56B4E9, 0x555B61
  };
  // The two blues change places, so that the first series is the one that stands out.
  private static final int[] ON_DARK = {
    0x56B4E9, 0xE69F00, 0x1FBF92, 0xCC79A7, 0xF0742A, 0x2F86C5, 0xC3C8CD
  };
  private static final float[][] DASHES = {{7, 4}, {2, 3}, {9, 3, 2, 3}, {14, 4}};
  private static final int MARKERS = 6;

  /** The variant that suits a dark or a light ground. */
  public Color colour(Look look) {
    return new Color((look.isDark() ? ON_DARK : ON_LIGHT)[index % ON_LIGHT.length]);
  }

  /** The shape of a point, in pixels around the origin. */
  public Shape marker() {
    return switch (index % MARKERS) {
      case 0 -> new Ellipse2D.Double(-3.5, -3.5, 7, 7);
      case 1 -> new Rectangle2D.Double(-3.2, -3.2, 6.4, 6.4);
      case 2 -> ShapeUtils.createUpTriangle(4.2f);
      case 3 -> ShapeUtils.createDiamond(4.6f);
      case 4 -> ShapeUtils.createDiagonalCross(3.4f, 0.9f);
      default -> ShapeUtils.createDownTriangle(4.2f);
    };
  }

  /** Solid or dashed. */
  public Stroke line(float width) {
    int place = index % (DASHES.length + 1);
    return place == 0
        ? new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
        : dashed(width, place - 1);
  }

  /** A thin line that is always dashed. */
  public Stroke guide() {
    return dashed(1.2f, index % DASHES.length);
  }

  private static Stroke dashed(float width, int dash) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[dash], 0);
  }
}
