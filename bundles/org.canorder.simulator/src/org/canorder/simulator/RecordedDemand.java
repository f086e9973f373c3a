package org.canorder.simulator;

import java.util.List;
import org.canorder.core.Policy;
import org.canorder.core.result.SimulationResult;
import org.canorder.simulator.demand.Demands;

/** Demand that was drawn once and is kept in memory, to be replayed for many policies. */
public final class RecordedDemand {
  private final Replicator replicator;
  private final int years;
  private final List<Demands> paths;

  RecordedDemand(Replicator replicator, int years) {
    this.replicator = replicator;
    this.years = years;
    paths = replicator.draw(years);
  }

  /**
   * Exactly what {@link Simulator#simulate(Policy, int)} gives, without drawing the demand anew.
   */
  public SimulationResult replay(Policy policy) {
    return replicator.replay(policy, years, paths);
  }
}
