package org.canorder.optimizer.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Baseline;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Target;
import org.canorder.optimizer.effort.SimulatedYears;
import org.canorder.simulator.Simulator;

/**
 * The end of every run: a simulation of the final levels on demand that no strategy saw, beside the
 * best independent control.
 */
final class Check {
  private static final double SHARE_OF_WORK = 0.5;

  /** The first look at a policy takes this part of the check's years. */
  private static final int GLIMPSE_DIVISOR = 32;

  private record Outcome(SimulationResult result, Optional<Baseline> baseline) {}

  private final Simulator simulator;
  private final Evidence evidence;
  private final Group group;
  private final RunOptions options;

  Check(Simulator simulator, RunOptions options) {
    this.simulator = simulator;
    evidence = new Evidence(simulator);
    group = simulator.group();
    this.options = options;
  }

  /** The length of a full check. */
  static int years(Group group, Policy policy, RunOptions options) {
    return options
        .checkYears()
        .orElseGet(() -> SimulatedYears.of(group, policy, options.effort(), SHARE_OF_WORK));
  }

  /**
   * Checks levels. After a stop, a short check without a baseline takes the place of the full one.
   */
  GroupRun.Solved of(Policy policy, Proposal proposal, List<Iteration> iterations, Stage stage) {
    Outcome outcome;
    try {
      outcome = inFull(policy, stage);
    } catch (CancellationException stopped) {
      outcome =
          new Outcome(
              evidence.glance(
                  policy,
                  SimulatedYears.of(group, policy, Effort.QUICK, SimulatedYears.AFTER_A_STOP)),
              Optional.empty());
    }
    return new GroupRun.Solved(
        group, policy, outcome.result(), proposal, iterations, outcome.baseline());
  }

  /**
   * The baseline depends on which targets are missed. Mostly none is, and both policies can then be
   * simulated side by side on one drawing of the demand. Either way gives the same figures.
   */
  private Outcome inFull(Policy policy, Stage stage) {
    int years = years(group, policy, options);
    if (plainlyMisses(policy, years / GLIMPSE_DIVISOR, stage.part(0, 0))) {
      return withBaseline(evidence.check(policy, years, stage.part(0, 0.4)), stage.part(0.4, 1));
    }
    var independent = IndependentPolicy.atTargets(simulator, options, stage.part(0, 0.15));
    List<SimulationResult> results =
        evidence.simulate(List.of(policy, independent.policy()), years, stage.part(0.15, 1));
    SimulationResult result = evidence.judged(policy, results.get(0), stage);
    return result.count(Verdict.MISSED) == 0
        ? new Outcome(result, Optional.of(independent.against(result, results.get(1))))
        : withBaseline(result, stage.part(1, 1));
  }

  private Outcome withBaseline(SimulationResult result, Stage stage) {
    var independent = IndependentPolicy.atServiceOf(result, simulator, options, stage.part(0, 0.3));
    SimulationResult its =
        evidence.simulate(List.of(independent.policy()), result.years(), stage.part(0.3, 1)).get(0);
    return new Outcome(result, Optional.of(independent.against(result, its)));
  }

  /** With intervals twice as wide as usual, so that among many items chance alone shows no miss. */
  private boolean plainlyMisses(Policy policy, int years, Stage stage) {
    if (years < Simulator.MIN_YEARS) {
      return false;
    }
    List<ItemResult> items =
        simulator
            .fork("glimpse")
            .monitoredBy(stage)
            .simulatePaced(List.of(policy), years)
            .get(0)
            .items();
    return IntStream.range(0, group.size())
        .anyMatch(
            index ->
                Target.rejudged(
                            group.item(index).goal(),
                            items.get(index),
                            target -> widened(target.shortage(items.get(index))))
                        .verdict()
                    == Verdict.MISSED);
  }

  private static Estimate widened(Estimate share) {
    return Estimate.around(share.mean(), 2 * share.halfWidth());
  }
}
