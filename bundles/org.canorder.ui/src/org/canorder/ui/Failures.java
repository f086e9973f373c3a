package org.canorder.ui;

import org.canorder.core.input.Guarded;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

/** Words for a failure that no input explains. */
public final class Failures {
  /** The code of a status in the log that its page shows already. */
  private static final int SHOWN = 0xCA;

  private Failures() {}

  /** Logs the failure of a task, and gives the sentence that the caller must show. */
  public static String logged(String task, Throwable failure) {
    ILog.of(Failures.class).log(new Status(IStatus.ERROR, Failures.class, SHOWN, task, failure));
    return sentence(failure);
  }

  /** Whether an entry of the log is of such a failure, and no page shows it. */
  public static boolean isUnshown(IStatus entry) {
    if (!entry.matches(IStatus.ERROR) || entry.getException() == null || entry.getCode() == SHOWN) {
      return false;
    }
    Throwable root = Guarded.rootOf(entry.getException());
    return root instanceof RuntimeException || root instanceof Error;
  }

  /** What to tell the user. */
  public static String sentence(Throwable failure) {
    Throwable root = Guarded.rootOf(failure);
    return root instanceof OutOfMemoryError
        ? "There is not enough memory for this. Close some editors, and try again."
        : "This failed through a fault in Canorder: " + root;
  }
}
