package org.canorder.ui;

import org.canorder.optimizer.run.RunMonitor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Shows the share of some work that is done in a job's monitor, and passes its cancel on. */
public final class JobMonitor implements RunMonitor {
  private static final int TICKS = 1000;

  private final SubMonitor monitor;
  private int worked;

  /** Takes all of the monitor's work. */
  public JobMonitor(IProgressMonitor parent, String task) {
    monitor = SubMonitor.convert(parent, task, TICKS);
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }

  @Override
  public synchronized void progress(double share, String activity) {
    int reached = (int) (share * TICKS);
    if (reached > worked) {
      monitor.worked(reached - worked);
      monitor.subTask(activity);
      worked = reached;
    }
  }
}
