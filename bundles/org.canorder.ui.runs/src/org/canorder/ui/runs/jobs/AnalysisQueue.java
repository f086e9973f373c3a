package org.canorder.ui.runs.jobs;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ListenerList;

/** The runs and sweeps of this session. They take turns, since each uses every core. */
public final class AnalysisQueue {
  /** The workbench's queue. */
  public static final AnalysisQueue INSTANCE = new AnalysisQueue();

  private final List<AnalysisJob> jobs = new CopyOnWriteArrayList<>();
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private CompletableFuture<Void> idle = CompletableFuture.completedFuture(null);

  private AnalysisQueue() {}

  /** Adds jobs at the end. The answer is completed when all of them are over. */
  public synchronized CompletableFuture<Void> submit(List<? extends AnalysisJob> batch) {
    jobs.addAll(batch);
    for (AnalysisJob job : batch) {
      idle = idle.thenRun(job::begin).thenCompose(begun -> job.ended());
    }
    listeners.forEach(Runnable::run);
    return CompletableFuture.allOf(
        batch.stream().map(AnalysisJob::ended).toArray(CompletableFuture<?>[]::new));
  }

  /** All jobs, oldest first. */
  public List<AnalysisJob> jobs() {
    return List.copyOf(jobs);
  }

  /** The jobs that are running or waiting. */
  public List<AnalysisJob> unfinished() {
    return jobs.stream().filter(job -> !job.progress().state().isOver()).toList();
  }

  /** Stops the last first, so that none starts meanwhile. */
  public void stopAll() {
    List<AnalysisJob> all = unfinished();
    for (int index = all.size() - 1; index >= 0; index--) {
      all.get(index).stop();
    }
  }

  /** Forgets the jobs that are over. */
  public void clearFinished() {
    jobs.removeIf(job -> job.progress().state().isOver());
  }

  /** The listener is told when jobs are submitted, on the thread that submits them. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Undoes {@link #addListener}. */
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }
}
