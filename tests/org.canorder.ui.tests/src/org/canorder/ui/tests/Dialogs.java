package org.canorder.ui.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Drives modal dialogs and wizards, which do not return to the test while they are open. */
public final class Dialogs {
  private static final int POLL_MILLIS = 50;

  private final List<Shell> earlier = showing();
  private final List<Throwable> failures = new ArrayList<>();
  private final Consumer<Shell> user;
  private boolean over;

  private Dialogs(Consumer<Shell> user) {
    this.user = user;
  }

  /**
   * Runs the action and hands the dialog it opens, now or later, to the user, who must close it.
   * Calls may nest. What fails in the dialog fails the test.
   */
  public static void answer(Runnable action, Consumer<Shell> user) {
    Dialogs watch = new Dialogs(user);
    watch.poll();
    try {
      action.run();
      Ui.waitFor("a dialog", () -> watch.over);
    } finally {
      watch.over = true;
    }
    if (!watch.failures.isEmpty()) {
      throw new AssertionError("In the dialog: " + watch.failures, watch.failures.get(0));
    }
    Ui.settle();
  }

  /** Runs the action, presses a button of the dialog it opens, and gives what the dialog said. */
  public static String dismiss(Runnable action, String button) {
    StringBuilder said = new StringBuilder();
    answer(
        action,
        dialog -> {
          said.append(Ui.text(dialog));
          Ui.press(dialog, button);
        });
    return said.toString();
  }

  /**
   * Presses a button of the next dialog, and notes that. It polls, for work that begins only once
   * the test has let go of the dialog before.
   */
  static void dismissNext(String button, AtomicBoolean done) {
    showing().stream()
        .findFirst()
        .ifPresentOrElse(
            dialog -> {
              Ui.press(dialog, button);
              done.set(true);
            },
            () -> Display.getCurrent().timerExec(POLL_MILLIS, () -> dismissNext(button, done)));
  }

  /** The dialogs that wait for an answer. */
  static List<Shell> showing() {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && shell.getData() instanceof Dialog)
        .filter(shell -> !(shell.getData() instanceof ProgressMonitorDialog))
        .toList();
  }

  private void poll() {
    if (!over) {
      showing().stream()
          .filter(shell -> !earlier.contains(shell))
          .findFirst()
          .ifPresentOrElse(
              this::drive, () -> Display.getCurrent().timerExec(POLL_MILLIS, this::poll));
    }
  }

  private void drive(Shell dialog) {
    try {
      user.accept(dialog);
    } catch (AssertionError | RuntimeException e) {
      failures.add(e);
      if (!dialog.isDisposed()) {
        dialog.close();
      }
    } finally {
      over = true;
    }
  }
}
