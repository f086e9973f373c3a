package org.canorder.optimizer.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Baseline;
import org.canorder.core.run.GroupRun;
import org.canorder.optimizer.search.IndependentOptimum;
import org.canorder.optimizer.work.Work;
import org.canorder.simulator.Calibration;
import org.canorder.simulator.Margin;
import org.canorder.simulator.PairedDifference;
import org.canorder.simulator.Simulator;

/**
 * The end of every run: a simulation of the final levels on demand that no strategy saw, beside the
 * best independent control.
 */
final class Check {
  private static final double SHARE_OF_WORK = 0.5;
  private static final double BASELINE_SHARE_OF_WORK = 0.15;

  /**
   * A check that was asked to be short gets a short baseline, but one that still means something.
   */
  private static final int FEWEST_BASELINE_YEARS = 1000;

  /** A target must stay between 0 and 1, however badly a policy does. */
  private static final double POOREST_SERVICE = 0.01;

  private record Outcome(SimulationResult result, Optional<Baseline> baseline) {}

  private final Simulator simulator;
  private final Group group;
  private final RunOptions options;

  Check(Simulator simulator, RunOptions options) {
    this.simulator = simulator;
    group = simulator.group();
    this.options = options;
  }

  /** The demand that all runs with this simulator's seed are checked on. */
  static Simulator demand(Simulator simulator) {
    return simulator.fork("check");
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
              demand(simulator)
                  .simulate(policy, Work.years(group, Effort.QUICK, Work.AFTER_A_STOP)),
              Optional.empty());
    }
    return new GroupRun.Solved(
        group, policy, outcome.result(), proposal, iterations, outcome.baseline());
  }

  private Outcome inFull(Policy policy, Stage stage) {
    int years = options.checkYears().orElse(Work.years(group, options.effort(), SHARE_OF_WORK));
    Calibration independent = independent(group, stage.part(0, 0.15, stage.activity()));
    Simulator demand = demand(simulator).monitoredBy(stage.part(0.15, 1, stage.activity()));
    List<SimulationResult> results = demand.simulate(List.of(policy, levelsOf(independent)), years);
    SimulationResult result = results.get(0);
    if (result.count(Verdict.MISSED) == 0) {
      return new Outcome(result, Optional.of(baseline(independent, results.get(1), result, 1)));
    }
    // Holding the baseline to targets that the run misses would overstate the saving.
    Stage atTheEnd = stage.part(1, 1, stage.activity());
    // The service to match was itself measured, over the years of the check.
    double bothErrors = Math.sqrt(1 + (double) baselineYears() / years);
    Calibration matched = independent(asServed(result), atTheEnd);
    return new Outcome(
        result,
        Optional.of(
            baseline(
                matched,
                demand.monitoredBy(atTheEnd).simulate(levelsOf(matched), years),
                result,
                bothErrors)));
  }

  private Calibration independent(Group wanted, Stage stage) {
    Simulator own = simulator.fork("baseline").withGroup(wanted).monitoredBy(stage);
    if (stage.isCancelled()) {
      throw new CancellationException("The run was stopped");
    }
    return Calibration.of(own, IndependentOptimum.of(own), baselineYears());
  }

  private int baselineYears() {
    int usual = Work.years(group, options.effort(), BASELINE_SHARE_OF_WORK);
    return Math.min(usual, Math.max(FEWEST_BASELINE_YEARS, options.checkYears().orElse(usual)));
  }

  private static Policy levelsOf(Calibration independent) {
    return independent.candidate(Margin.NONE).policy();
  }

  private static Baseline baseline(
      Calibration independent, SimulationResult its, SimulationResult run, double errorFactor) {
    Estimate calibrationError = Estimate.around(0, errorFactor * independent.costUncertainty());
    return new Baseline(
        levelsOf(independent),
        its.costs().total().plus(calibrationError),
        PairedDifference.of(its, run).plus(calibrationError));
  }

  /** The group with each missed target lowered to the service that was really given. */
  private Group asServed(SimulationResult result) {
    return group.withItems(
        IntStream.range(0, group.size())
            .mapToObj(index -> asServed(group.item(index), result.items().get(index)))
            .toList());
  }

  private static Item asServed(Item item, ItemResult result) {
    if (result.verdict() != Verdict.MISSED) {
      return item;
    }
    ServiceGoal goal = item.goal();
    double stockouts = Math.min(result.stockoutProbability().mean(), 1 - POOREST_SERVICE);
    double fillRate = Math.max(result.fillRate().mean(), POOREST_SERVICE);
    return item.withGoal(
        new ServiceGoal(
            goal.maxStockoutProbability().stream()
                .map(allowed -> Math.max(allowed, stockouts))
                .findFirst(),
            goal.fillRate().stream().map(required -> Math.min(required, fillRate)).findFirst(),
            goal.shortageCost(),
            goal.backorderCost()));
  }
}
