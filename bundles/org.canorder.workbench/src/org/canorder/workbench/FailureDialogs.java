package org.canorder.workbench;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.canorder.ui.Failures;
import org.canorder.ui.Messages;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Shows the faults that the platform only logs: of the event loop, commands, jobs and threads. */
final class FailureDialogs implements ILogListener {
  /** Closing a dialog repaints the window, so a fault in painting would come again at once. */
  private static final int QUIET_MILLISECONDS = 2000;

  private final Display display;
  private final Set<Class<?>> kindsShowing = ConcurrentHashMap.newKeySet();

  private FailureDialogs(Display display) {
    this.display = display;
  }

  static void install(Display display) {
    FailureDialogs dialogs = new FailureDialogs(display);
    Platform.addLogListener(dialogs);
    display.disposeExec(() -> Platform.removeLogListener(dialogs));
    ILog log = ILog.get();
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> log.error(thread.getName(), failure));
  }

  @Override
  public void logging(IStatus status, String plugin) {
    if (Failures.isUnshown(status)
        && !display.isDisposed()
        && kindsShowing.add(status.getException().getClass())) {
      display.asyncExec(() -> show(status.getException()));
    }
  }

  private void show(Throwable failure) {
    try {
      if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
        Messages.error(
            display.getActiveShell(),
            Application.NAME,
            Failures.sentence(failure) + "\n\nThe details are in " + Platform.getLogFileLocation());
      }
    } finally {
      display.timerExec(QUIET_MILLISECONDS, () -> kindsShowing.remove(failure.getClass()));
    }
  }
}
