package org.canorder.ui.history;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.canorder.core.input.InputException;
import org.canorder.ui.Background;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.wizard.IWizardContainer;

/** Reads a file on another thread, while the wizard shows progress and offers to stop. */
final class WizardProgress {
  private WizardProgress() {}

  /** The result of a task; absent if it was cancelled, or failed with the message handed over. */
  static <T> Optional<T> on(
      IWizardContainer wizard, String name, Background.Task<T> task, Consumer<String> onFailure) {
    AtomicReference<T> result = new AtomicReference<>();
    try {
      wizard.run(
          true,
          true,
          monitor -> {
            monitor.beginTask(name, IProgressMonitor.UNKNOWN);
            try {
              result.set(task.run(monitor));
            } catch (InputException | IOException | CoreException e) {
              throw new InvocationTargetException(e);
            }
            if (monitor.isCanceled()) {
              throw new InterruptedException();
            }
          });
      return Optional.of(result.get());
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    } catch (InvocationTargetException e) {
      Throwable cause = e.getCause();
      if (cause instanceof RuntimeException || cause instanceof Error) {
        if (!(cause instanceof CancellationException)) {
          ILog.get().error(name, cause);
          onFailure.accept("This failed through a fault in Canorder: " + cause);
        }
      } else {
        onFailure.accept(cause.getMessage());
      }
      return Optional.empty();
    }
  }
}
