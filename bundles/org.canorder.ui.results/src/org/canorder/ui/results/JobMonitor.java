package org.canorder.ui.results;

import org.canorder.optimizer.run.RunMonitor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Shows a simulation's progress in a job's monitor, and passes its cancel on. */
final class JobMonitor implements RunMonitor {
  private static final int TICKS = 100;

  private final SubMonitor monitor;
  private int worked;

  JobMonitor(IProgressMonitor parent, String task) {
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
      worked = reached;
    }
  }
}
