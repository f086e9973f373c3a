package org.canorder.optimizer.run;

import org.canorder.simulator.SimulationMonitor;

/** One stretch of a run's progress bar. */
record Stage(RunMonitor monitor, double start, double end, String activity)
    implements SimulationMonitor {
  /** A stretch within this one. */
  Stage part(double from, double to, String doing) {
    return new Stage(monitor, at(from), at(to), doing);
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCancelled();
  }

  @Override
  public void progress(double share) {
    monitor.progress(at(Math.max(0, Math.min(1, share))), activity);
  }

  private double at(double share) {
    return start + share * (end - start);
  }
}
