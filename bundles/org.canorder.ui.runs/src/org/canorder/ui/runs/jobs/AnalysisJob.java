package org.canorder.ui.runs.jobs;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Iteration;
import org.canorder.core.run.GroupRun;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.report.run.TimeLeft;
import org.canorder.ui.Failures;
import org.canorder.ui.JobMonitor;
import org.canorder.ui.runs.jobs.Progress.State;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;

/**
 * Long work on a model, in the background. Cancelling it means stopping, and keeping what it can.
 */
public abstract class AnalysisJob extends Job {

  /** The first steps are slow, and tell little of the rest. */
  private static final double TELLING_SHARE = 0.15;

  private static final Duration TELLING_TIME = Duration.ofSeconds(30);

  private final String modelName;
  private final AtomicReference<Progress> progress = new AtomicReference<>(Progress.WAITING);
  private final AtomicLong startNanos = new AtomicLong(System.nanoTime());
  private final CompletableFuture<Void> ended = new CompletableFuture<>();

  AnalysisJob(String name, String modelName) {
    super(name);
    this.modelName = modelName;
    addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            end(event.getResult());
          }
        });
  }

  /** Does the work, and gives the progress at its end. */
  abstract UnaryOperator<Progress> work(RunMonitor monitor)
      throws InputException, IOException, CoreException;

  /** The name of the model's file. */
  public String modelName() {
    return modelName;
  }

  /** How far it is now. */
  public Progress progress() {
    return progress.get();
  }

  /** Such as "3 min left", while it runs and once that can be told. */
  public Optional<String> timeLeft() {
    Progress now = progress();
    Duration elapsed = Duration.ofNanos(System.nanoTime() - startNanos.get());
    boolean telling = now.share() >= TELLING_SHARE || elapsed.compareTo(TELLING_TIME) >= 0;
    return now.state() == State.RUNNING && telling
        ? TimeLeft.of(elapsed, now.share())
        : Optional.empty();
  }

  /** Ends a search with its best so far, or takes a waiting job out of the queue. */
  public void stop() {
    update(Progress::stopping);
    if (progress().state() == State.CANCELLED) {
      ended.complete(null);
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return AnalysisJob.class.equals(family);
  }

  @Override
  protected void canceling() {
    stop();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      update(work(new Follower(new JobMonitor(monitor, getName()))));
    } catch (InputException | IOException | CoreException e) {
      update(now -> now.ended(State.FAILED, e.getMessage()));
    } catch (OperationCanceledException | CancellationException e) {
      return Status.CANCEL_STATUS;
    } catch (RuntimeException | Error e) {
      String cause = Failures.logged(getName(), e);
      update(now -> now.ended(State.FAILED, cause));
    }
    return Status.OK_STATUS;
  }

  CompletableFuture<Void> ended() {
    return ended;
  }

  /** Starts the job unless it was stopped while it waited. */
  void begin() {
    startNanos.set(System.nanoTime());
    if (progress.compareAndSet(Progress.WAITING, Progress.STARTING)) {
      schedule();
    }
  }

  /** The platform also ends jobs: before they start, or when even their failure fails. */
  private void end(IStatus result) {
    update(
        now ->
            result.matches(IStatus.ERROR)
                ? now.ended(State.FAILED, String.valueOf(result.getException()))
                : now.ended(State.CANCELLED, ""));
    ended.complete(null);
  }

  private void update(UnaryOperator<Progress> change) {
    progress.updateAndGet(now -> now.state().isOver() ? now : change.apply(now));
  }

  /** Passes the engine's reports, from any of its threads, to the view and the status bar. */
  private final class Follower implements RunMonitor {
    private final JobMonitor platform;
    private final LiveCurve curve = new LiveCurve();

    Follower(JobMonitor platform) {
      this.platform = platform;
    }

    @Override
    public boolean isCancelled() {
      return AnalysisJob.this.progress().state() == State.STOPPING;
    }

    @Override
    public void progress(double share, String activity) {
      update(now -> now.at(share, activity));
      platform.progress(share, timeLeft().orElse(""));
    }

    @Override
    public void iteration(Group group, Iteration iteration) {
      iteration
          .candidate()
          .estimatedCost()
          .ifPresent(
              cost ->
                  curve
                      .step(group.name(), cost)
                      .ifPresent(costs -> update(now -> now.withCurve(group.name(), costs))));
    }

    @Override
    public void finished(GroupRun.Solved group) {
      curve.finish(group.group().name());
    }
  }
}
