package org.canorder.optimizer.run;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Baseline;
import org.canorder.optimizer.effort.Calibrations;
import org.canorder.optimizer.effort.SimulatedYears;
import org.canorder.optimizer.search.IndependentOptimum;
import org.canorder.simulator.Calibration;
import org.canorder.simulator.Margin;
import org.canorder.simulator.PairedDifference;
import org.canorder.simulator.Simulator;

/** The best (s,S) levels, calibrated without a margin: what a run's saving is measured against. */
final class IndependentPolicy {
  private static final double SHARE_OF_WORK = 0.15;

  /**
   * A check that was asked to be short gets a short calibration, but one that still means
   * something.
   */
  private static final int FEWEST_YEARS = 1000;

  /** A target must stay between 0 and 1, however badly a policy does. */
  private static final double POOREST_SERVICE = 0.01;

  private final Policy policy;
  private final Estimate calibrationError;

  private IndependentPolicy(
      Simulator wanted, Effort effort, int years, double errorFactor, Stage stage) {
    if (stage.isCancelled()) {
      throw new CancellationException("The run was stopped");
    }
    // On the streams of the search, so that these are the very gaps among which direct chose.
    Policy gaps = IndependentOptimum.of(wanted.fork("search").monitoredBy(stage::isCancelled));
    Simulator own = wanted.fork("baseline").monitoredBy(stage);
    int bearable = SimulatedYears.bearable(years, own.group(), gaps);
    Calibration calibration =
        Calibrations.sharpened(
            Calibration.of(own, gaps, bearable),
            own,
            gaps,
            bearable,
            effort.scale() * SHARE_OF_WORK);
    policy = calibration.candidate(Margin.NONE).policy();
    calibrationError = Estimate.around(0, errorFactor * calibration.costUncertainty());
  }

  /** Held to the group's targets. */
  static IndependentPolicy atTargets(Simulator simulator, RunOptions options, Stage stage) {
    return new IndependentPolicy(
        simulator, options.effort(), years(simulator.group(), options), 1, stage);
  }

  /** Holding it to targets that a run misses would overstate the saving, so those are lowered. */
  static IndependentPolicy atServiceOf(
      SimulationResult run, Simulator simulator, RunOptions options, Stage stage) {
    if (run.count(Verdict.MISSED) == 0) {
      return atTargets(simulator, options, stage);
    }
    int years = years(simulator.group(), options);
    // The service to match was itself measured, over the years of the check.
    double bothErrors = Math.sqrt(1 + (double) years / run.years());
    return new IndependentPolicy(
        simulator.withGroup(asServed(simulator.group(), run)),
        options.effort(),
        years,
        bothErrors,
        stage);
  }

  Policy policy() {
    return policy;
  }

  /** The baseline of a run, from the simulations of both policies on the same demand. */
  Baseline against(SimulationResult run, SimulationResult own) {
    return new Baseline(
        policy,
        own.costs().total().plus(calibrationError),
        PairedDifference.of(own, run).plus(calibrationError));
  }

  private static int years(Group group, RunOptions options) {
    int usual = SimulatedYears.of(group, options.effort(), SHARE_OF_WORK);
    return Math.min(usual, Math.max(FEWEST_YEARS, options.checkYears().orElse(usual)));
  }

  /** The group with each missed target lowered to the service that was really given. */
  static Group asServed(Group group, SimulationResult result) {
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
    double cycles =
        Math.max(result.cycleServiceLevel().map(Estimate::mean).orElse(1.0), POOREST_SERVICE);
    return item.withGoal(
        new ServiceGoal(
            goal.maxStockoutProbability().stream()
                .map(allowed -> Math.max(allowed, stockouts))
                .findFirst(),
            goal.fillRate().stream().map(required -> Math.min(required, fillRate)).findFirst(),
            goal.shortageCost(),
            goal.backorderCost(),
            goal.cycleServiceLevel().stream()
                .map(required -> Math.min(required, cycles))
                .findFirst()));
  }
}
