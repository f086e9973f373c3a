package org.canorder.ui.runs.jobs;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.canorder.core.Group;
import org.canorder.core.result.GroupRun;
import org.canorder.core.result.Iteration;
import org.canorder.model.RunJournal;
import org.canorder.optimizer.run.RunMonitor;
import org.eclipse.core.runtime.ILog;

/**
 * Passes a run's reports on, and keeps each finished group in a journal. It never fails the run.
 */
final class KeepingMonitor implements RunMonitor {
  private final RunMonitor shown;
  private final RunJournal journal;
  private final AtomicBoolean failed = new AtomicBoolean();

  KeepingMonitor(RunMonitor shown, RunJournal journal) {
    this.shown = shown;
    this.journal = journal;
  }

  /** Whether every finished group is in the journal. */
  boolean hasKeptAll() {
    return !failed.get();
  }

  @Override
  public boolean isCancelled() {
    return shown.isCancelled();
  }

  @Override
  public void progress(double share, String activity) {
    shown.progress(share, activity);
  }

  @Override
  public void iteration(Group group, Iteration iteration) {
    shown.iteration(group, iteration);
  }

  @Override
  public void finished(GroupRun.Solved group) {
    try {
      journal.keep(group);
    } catch (IOException e) {
      if (!failed.getAndSet(true)) {
        ILog.get().warn("Finished groups cannot be kept in " + journal.folder(), e);
      }
    }
    shown.finished(group);
  }
}
