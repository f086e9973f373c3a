package org.canorder.optimizer.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.result.GroupRun;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.SimulationResult;
import org.canorder.optimizer.Work;
import org.canorder.simulator.Simulator;

/** The end of every run: a simulation of the final levels on demand that no strategy saw. */
final class Check {
  private static final double SHARE_OF_WORK = 0.5;

  private final Simulator simulator;
  private final RunOptions options;

  Check(Simulator simulator, RunOptions options) {
    this.simulator = simulator;
    this.options = options;
  }

  /** The demand that all runs with this simulator's seed are checked on. */
  static Simulator demand(Simulator simulator) {
    return simulator.fork("check");
  }

  /** Checks levels. After a stop, a shorter check takes the place of the full one. */
  GroupRun.Solved of(Policy policy, Proposal proposal, List<Iteration> iterations, Stage stage) {
    Group group = simulator.group();
    SimulationResult result;
    try {
      int years = options.checkYears().orElse(Work.years(group, options.effort(), SHARE_OF_WORK));
      result = demand(simulator).monitoredBy(stage).simulate(policy, years);
    } catch (CancellationException stopped) {
      result =
          demand(simulator)
              .monitoredBy(stage.unstoppable())
              .simulate(policy, Work.years(group, Effort.QUICK, SHARE_OF_WORK));
    }
    return new GroupRun.Solved(group, policy, result, proposal, iterations, Optional.empty());
  }
}
