package org.canorder.simulator;

import java.util.List;
import org.canorder.core.Policy;
import org.canorder.core.result.SimulationResult;

/** Demand that was drawn once and is kept in memory, to be replayed for many policies. */
public final class RecordedDemand {
  private final Simulator simulator;
  private final int years;
  private final List<DemandPath> paths;

  RecordedDemand(Simulator simulator, int years, List<DemandPath> paths) {
    this.simulator = simulator;
    this.years = years;
    this.paths = List.copyOf(paths);
  }

  /**
   * Exactly what {@link Simulator#simulate(Policy, int)} gives, without drawing the demand anew.
   */
  public SimulationResult replay(Policy policy) {
    return simulator.replay(policy, years, paths);
  }
}
