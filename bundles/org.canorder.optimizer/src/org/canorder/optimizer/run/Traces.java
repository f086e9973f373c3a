package org.canorder.optimizer.run;

import org.canorder.core.run.GroupRun;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Trace;
import org.canorder.simulator.Workers;
import org.canorder.simulator.dated.PlanSimulation;

/** One item's stock over time under the levels of a run, for a chart. */
public final class Traces {

  private Traces() {}

  /**
   * For so many years, or fewer if a chart could not show them. A plan is followed for its one
   * year.
   */
  public static Trace of(GroupRun.Solved run, long seed, int item, double years) {
    if (run.planned().isPresent()) {
      return new PlanSimulation(run.group(), run.planned().get().outlook(), seed)
          .trace(run.plan(), item, Math.min(1, years), seed);
    }
    try (var workers = new Workers(1)) {
      return new Simulator(run.group(), seed, workers).trace(run.policy(), item, years);
    }
  }
}
