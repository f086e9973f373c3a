package org.canorder.ui.help;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;

/** Keeps a window at the screen's right edge from covering the one that it tells about. */
final class WindowPlacement {
  /** Below this the workbench would lose more than the other window covers. */
  private static final int LEAST_WIDTH = 800;

  /** GTK stops laying out a window that is resized while it leaves the maximised state. */
  private static final int SETTLING_MILLIS = 500;

  private WindowPlacement() {}

  /** Moves and narrows the main window as needed, until the companion closes. */
  static void makeRoom(Shell main, Shell companion) {
    Rectangle bounds = main.getBounds();
    int edge = companion.getLocation().x;
    int room = edge - main.getMonitor().getClientArea().x;
    if (bounds.x + bounds.width <= edge || room < LEAST_WIDTH) {
      return;
    }
    int width = Math.min(bounds.width, room);
    if (!main.getMaximized()) {
      narrow(main, companion, edge, width, () -> main.setBounds(bounds));
      return;
    }
    main.setMaximized(false);
    main.getDisplay()
        .timerExec(
            SETTLING_MILLIS,
            () -> {
              if (!companion.isDisposed()) {
                narrow(main, companion, edge, width, () -> main.setMaximized(true));
              }
            });
  }

  private static void narrow(Shell main, Shell companion, int edge, int width, Runnable undo) {
    Rectangle bounds = main.getBounds();
    main.setBounds(edge - width, bounds.y, width, bounds.height);
    companion.addListener(
        SWT.Close,
        event -> {
          // A size that the user has chosen since then stays.
          if (main.getSize().x == width) {
            undo.run();
          }
        });
  }
}
