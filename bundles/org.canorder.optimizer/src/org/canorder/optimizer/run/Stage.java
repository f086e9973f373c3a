package org.canorder.optimizer.run;

import java.util.function.BiConsumer;
import org.canorder.simulator.SimulationMonitor;

/** One stretch of a group's part of the progress bar. */
record Stage(
    RunMonitor monitor, BiConsumer<Double, String> bar, double start, double end, String activity)
    implements SimulationMonitor {
  /** A stretch within this one. */
  Stage part(double from, double to, String doing) {
    return new Stage(monitor, bar, at(from), at(to), doing);
  }

  /** The same, with this one's activity. */
  Stage part(double from, double to) {
    return part(from, to, activity);
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCancelled();
  }

  @Override
  public void progress(double share) {
    bar.accept(at(share > 0 ? Math.min(1, share) : 0), activity);
  }

  private double at(double share) {
    return start + share * (end - start);
  }
}
