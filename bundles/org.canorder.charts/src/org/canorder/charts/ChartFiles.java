package org.canorder.charts;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;

/** Charts as files, with their titles. */
public final class ChartFiles {
  private static final int PIXELS_A_POINT = 2;

  private ChartFiles() {}

  /** The content of a PNG file, fine enough to print. */
  public static byte[] png(Drawing drawing) throws IOException {
    var content = new ByteArrayOutputStream();
    ImageIO.write(drawing.picture(PIXELS_A_POINT, true).image(), "png", content);
    return content.toByteArray();
  }
}
