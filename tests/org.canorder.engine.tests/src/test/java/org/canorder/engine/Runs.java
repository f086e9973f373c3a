package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.OptionalInt;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Proposal;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Workers;

/** Short ways to run the engine. */
final class Runs {
  static final Workers WORKERS = new Workers(2);
  static final RunOptions QUICK = RunOptions.defaults().withEffort(Effort.QUICK);

  /** For tests that look only at a strategy's own figures. */
  static final RunOptions BARE =
      new RunOptions(RunOptions.DEFAULT_SEED, 2, Effort.QUICK, OptionalInt.of(32));

  private Runs() {}

  static Simulator simulator(Group group) {
    return new Simulator(group, 7, WORKERS);
  }

  static InstalledStrategy installed(Strategy strategy) {
    return new InstalledStrategy("tested", "Tested", "", "", "", strategy);
  }

  static Run run(Group group, Strategy strategy, RunOptions options) throws InputException {
    return new Runner(options, RunMonitor.NONE)
        .optimize(List.of(group), RunRequest.of(installed(strategy)));
  }

  static GroupRun.Solved solve(Group group, Strategy strategy, RunOptions options)
      throws InputException {
    GroupRun result = run(group, strategy, options).groups().get(0);
    return assertInstanceOf(GroupRun.Solved.class, result, result::toString);
  }

  static Strategy proposing(Policy policy) {
    return (group, context) -> Proposal.of(Candidate.of(policy));
  }

  static long iterationsToReach(double cost, GroupRun.Solved run) {
    return run.iterations().stream()
        .takeWhile(step -> step.candidate().estimatedCost().orElseThrow() > cost)
        .count();
  }
}
