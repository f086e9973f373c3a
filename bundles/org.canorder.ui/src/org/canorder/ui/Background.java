package org.canorder.ui;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.canorder.core.input.InputException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** Does slow work in a job, and hands the result to the UI thread unless its widget is gone. */
public final class Background {
  private final Control owner;
  private Optional<Job> latest = Optional.empty();

  /**
   * Work that must not hold the UI thread.
   *
   * @param <T> its result
   */
  @FunctionalInterface
  public interface Task<T> {
    /** Does the work. The message of a checked exception is shown to the user. */
    T run(IProgressMonitor monitor) throws InputException, IOException, CoreException;
  }

  /** For work of which only the latest matters, and none once the control is gone. */
  public Background(Control owner) {
    this.owner = owner;
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  /** Starts a task, whose failure is shown in a dialog with the task's name as its title. */
  public static <T> Job run(Control owner, String name, Task<T> task, Consumer<T> onResult) {
    return run(
        owner, name, task, onResult, message -> Messages.error(owner.getShell(), name, message));
  }

  /**
   * Starts a task, whose failure is handed over as a message. All jobs have this class as family.
   */
  public static <T> Job run(
      Control owner, String name, Task<T> task, Consumer<T> onResult, Consumer<String> onFailure) {
    Job job = new TaskJob<>(owner, name, task, onResult, onFailure);
    job.schedule();
    return job;
  }

  /** Starts a task in place of the one before, whose result is then never handed over. */
  public <T> void replace(
      String name, Task<T> task, Consumer<T> onResult, Consumer<String> onFailure) {
    cancel();
    latest = Optional.of(run(owner, name, task, onResult, onFailure));
  }

  /** Gives up the latest task. */
  public void cancel() {
    latest.ifPresent(job -> ((TaskJob<?>) job).abandon());
    latest = Optional.empty();
  }

  private static final class TaskJob<T> extends Job {
    private final Control owner;

    private final Task<T> task;
    private final Consumer<T> onResult;
    private final Consumer<String> onFailure;
    private boolean abandoned;

    TaskJob(
        Control owner,
        String name,
        Task<T> task,
        Consumer<T> onResult,
        Consumer<String> onFailure) {
      super(name);
      this.owner = owner;

      this.task = task;
      this.onResult = onResult;
      this.onFailure = onFailure;
    }

    @Override
    public boolean belongsTo(Object family) {
      return Background.class.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      try {
        T result = task.run(monitor);
        handOver(() -> onResult.accept(result));
      } catch (InputException | IOException | CoreException e) {
        handOver(() -> onFailure.accept(e.getMessage()));
      } catch (OperationCanceledException e) {
        return Status.CANCEL_STATUS;
      } catch (RuntimeException | Error e) {
        // Without an answer, the page would wait for ever.
        String cause = Failures.logged(getName(), e);
        handOver(() -> onFailure.accept(cause));
      }
      return Status.OK_STATUS;
    }

    void abandon() {
      abandoned = true;
      cancel();
    }

    private void handOver(Runnable action) {
      UiThread.later(
          owner,
          () -> {
            if (!abandoned) {
              action.run();
            }
          });
    }
  }
}
