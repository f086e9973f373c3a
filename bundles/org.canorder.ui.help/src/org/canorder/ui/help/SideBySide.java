package org.canorder.ui.help;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;

/** Keeps a window at the screen's right edge from covering the one that it tells about. */
final class SideBySide {
  /** Below this the workbench would lose more than the other window covers. */
  private static final int LEAST_WIDTH = 800;

  private SideBySide() {}

  /** Moves and narrows the main window as needed, until the companion closes. */
  static void makeRoom(Shell main, Shell companion) {
    Rectangle before = main.getBounds();
    int left = main.getMonitor().getClientArea().x;
    int right = companion.getLocation().x;
    if (before.x + before.width <= right || right - left < LEAST_WIDTH) {
      return;
    }
    boolean maximized = main.getMaximized();
    int width = Math.min(before.width, right - left);
    main.setMaximized(false);
    main.setBounds(right - width, before.y, width, before.height);
    companion.addListener(
        SWT.Close,
        event -> {
          // A size that the user has chosen since then stays.
          if (main.getSize().x == width) {
            main.setBounds(before);
            main.setMaximized(maximized);
          }
        });
  }
}
