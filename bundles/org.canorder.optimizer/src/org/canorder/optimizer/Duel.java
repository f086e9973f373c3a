package org.canorder.optimizer;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.SimulationResult;
import org.canorder.optimizer.effort.SimulatedYears;
import org.canorder.simulator.PairedDifference;
import org.canorder.simulator.Simulator;

/** Two policies on the same fresh demand. */
final class Duel {
  private static final double FIRST_SHARE = 0.03;
  private static final double LAST_SHARE = 0.3;

  /** A first look settles it if the difference is so many times its interval. */
  private static final double PLAINLY = 2;

  private Duel() {}

  /**
   * Whether the challenger is cheaper beyond sampling error.
   *
   * @throws CancellationException if the simulator is monitored and asked to stop
   */
  static boolean isWon(Policy challenger, Policy holder, Simulator simulator, Effort effort) {
    Estimate first =
        difference(challenger, holder, simulator.fork("first duel"), effort, FIRST_SHARE);
    if (Math.abs(first.mean()) > PLAINLY * first.halfWidth()) {
      return first.mean() < 0;
    }
    return difference(challenger, holder, simulator.fork("duel"), effort, LAST_SHARE).high() < 0;
  }

  private static Estimate difference(
      Policy challenger, Policy holder, Simulator simulator, Effort effort, double share) {
    Group group = simulator.group();
    int years =
        SimulatedYears.bearable(SimulatedYears.of(group, challenger, effort, share), group, holder);
    List<SimulationResult> results = simulator.simulatePaced(List.of(challenger, holder), years);
    return PairedDifference.of(results.get(0), results.get(1));
  }
}
