package org.canorder.ui;

import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Gets from any thread to the UI's. */
public final class UiThread {
  private UiThread() {}

  /** Runs an action on the UI thread, unless its control is gone by then. */
  public static void later(Control owner, Runnable action) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!owner.isDisposed()) {
              action.run();
            }
          });
    }
  }
}
