package org.canorder.optimizer.search;

import java.util.ArrayList;
import java.util.List;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.UnmetDemand;
import org.canorder.optimizer.effort.SimulatedYears;
import org.canorder.simulator.Calibration;
import org.canorder.simulator.Margin;
import org.canorder.simulator.Simulator;

/**
 * Corrects gaps for lost sales. The formulas of the search are those of backorders, which favour
 * gaps that are too wide where much is lost. So ever narrower ones are simulated while they gain.
 */
public final class NarrowerGaps {
  private static final double NARROWING = 0.8;
  private static final int MOST_STEPS = 12;
  private static final double SHARE_OF_QUICK_WORK = 0.05;

  /** A smaller gain may be the noise of a short calibration. */
  private static final double GAIN = 0.003;

  private NarrowerGaps() {}

  /**
   * The policy with its gaps narrowed as far as that pays, at heights that still need calibrating.
   * With backorders it is returned as it is.
   *
   * @throws java.util.concurrent.CancellationException if the simulator is monitored and asked to
   *     stop
   */
  public static Policy of(Simulator simulator, Policy policy) {
    Group group = simulator.group();
    if (group.unmetDemand() == UnmetDemand.BACKORDERED) {
      return policy;
    }
    boolean apart =
        !group.terms().topsUp()
            && group.under(policy).terms().reviewInterval() == 0
            && !policy.hasWarningPoints()
            && policy.levels().stream().allMatch(levels -> levels.canOrder() == levels.mustOrder());
    List<Levels> best = new ArrayList<>(policy.levels());
    List<Double> costs = new ArrayList<>(costs(simulator, policy));
    boolean gained = true;
    for (int step = 1; step <= MOST_STEPS && gained; step++) {
      Policy narrower = narrowed(group, policy, Math.pow(NARROWING, step));
      List<Double> tried = costs(simulator, narrower);
      boolean together = sum(tried) < (1 - GAIN) * sum(costs);
      gained = false;
      for (int index = 0; index < group.size(); index++) {
        // Items that share no orders can each stop at their own width.
        if (apart
            ? tried.get(index) < (1 - GAIN * Math.sqrt(group.size())) * costs.get(index)
            : together) {
          best.set(index, narrower.get(index));
          costs.set(index, tried.get(index));
          gained = true;
        }
      }
    }
    return policy.withLevels(best::get);
  }

  private static Policy narrowed(Group group, Policy policy, double factor) {
    return policy.withLevels(
        index -> {
          Levels narrow = policy.get(index).scaled(factor);
          return group
              .item(index)
              .round(narrow.shifted(policy.get(index).mustOrder() - narrow.mustOrder()));
        });
  }

  private static List<Double> costs(Simulator simulator, Policy policy) {
    int years = SimulatedYears.of(simulator.group(), policy, Effort.QUICK, SHARE_OF_QUICK_WORK);
    return Calibration.of(simulator.fork("narrower"), policy, years)
        .candidate(Margin.NONE)
        .estimatedCosts();
  }

  private static double sum(List<Double> costs) {
    return costs.stream().mapToDouble(Double::doubleValue).sum();
  }
}
