package org.canorder.ui.runs;

import org.canorder.ui.runs.views.ProgressView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchPage;

/** Tells whether the analyst is still waiting for some jobs, or has turned to other work. */
final class Attention {
  private final Display display;
  private final IWorkbenchPage page;
  private final Listener watcher = event -> note();
  private boolean diverted;

  /** Watches from now on. */
  Attention(IWorkbenchPage page) {
    this.page = page;
    display = page.getWorkbenchWindow().getShell().getDisplay();
    display.addFilter(SWT.KeyDown, watcher);
    display.addFilter(SWT.MouseDown, watcher);
  }

  /** Stops watching, and says whether showing a result now would interrupt nothing. */
  boolean end() {
    display.removeFilter(SWT.KeyDown, watcher);
    display.removeFilter(SWT.MouseDown, watcher);
    return !diverted;
  }

  /** Whoever turns to the list of runs, as to stop one, is waiting again. */
  private void note() {
    // A click activates its part only after the filters have seen it.
    display.asyncExec(() -> diverted = !(page.getActivePart() instanceof ProgressView));
  }
}
