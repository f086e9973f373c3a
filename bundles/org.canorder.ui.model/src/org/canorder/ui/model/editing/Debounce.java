package org.canorder.ui.model.editing;

import org.eclipse.swt.widgets.Display;

/** Runs work on the UI thread once requests for it have paused. */
public final class Debounce {
  private final Display display = Display.getCurrent();
  private final int milliseconds;
  private final Runnable work;

  /** Waits for a pause of this length. */
  public Debounce(int milliseconds, Runnable work) {
    this.milliseconds = milliseconds;
    this.work = work;
  }

  /** Starts the wait again. */
  public void request() {
    display.timerExec(milliseconds, work);
  }

  /** Drops a waiting request. */
  public void cancel() {
    display.timerExec(-1, work);
  }
}
