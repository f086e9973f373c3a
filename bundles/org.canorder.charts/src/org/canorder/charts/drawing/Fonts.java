package org.canorder.charts.drawing;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;

/** Charts measure their text, which a bare server or container has no fonts for. */
public final class Fonts {
  private Fonts() {}

  /** Says what to install, where Java itself would fail deep inside the first chart. */
  public static void require() throws IOException {
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 1)
          .getStringBounds("x", new FontRenderContext(null, true, true));
    } catch (InternalError | LinkageError | RuntimeException e) {
      // Which of them it is depends on the version of Java, and on what is lacking.
      throw new IOException(
          "Java finds no fonts, which charts need. Install fontconfig, FreeType, HarfBuzz and a font: on Debian or Ubuntu, apt-get install fontconfig libharfbuzz0b fonts-dejavu-core.",
          e);
    }
  }
}
