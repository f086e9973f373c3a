package org.canorder.strategy.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Proposal;
import org.canorder.optimizer.MustOrderPoints;
import org.canorder.optimizer.SafeLevels;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.search.IndependentOptimum;
import org.canorder.optimizer.search.NarrowerGaps;
import org.canorder.simulator.Simulator;

/** Searches every item's gaps on simulated positions, then calibrates their heights. */
public final class DirectStrategy implements Strategy {
  private static final Setting<Integer> ROUNDS =
      new Setting.WholeNumber(
          "rounds",
          "The most rounds of improvement. The search ends sooner once they gain nothing.",
          12,
          0,
          100);

  /** With more steps than this from s to S, one of them is too little stock to matter. */
  private static final int FEW_STEPS = 500;

  @Override
  public List<Setting<?>> settings() {
    return List.of(ROUNDS);
  }

  @Override
  public boolean knows(ServiceGoal goal) {
    return true;
  }

  @Override
  public boolean honoursTerms() {
    return true;
  }

  @Override
  public Proposal optimize(Group group, StrategyContext context) {
    Simulator free = context.simulator().withGroup(group.withoutTerms());
    Policy found =
        group.size() == 1
            ? IndependentOptimum.of(free)
            : new GapSearch(context, free).run(context.get(ROUNDS));
    // The search's cost is an approximation, so calibration has the last word on its gain.
    List<Policy> finalists =
        new ArrayList<>(
            group.hasTerms()
                ? List.of(new TermsSearch(context, found).run(), found)
                : finalists(group, found, context.effort()));
    finalists.addAll(furtherFinalists(finalists.get(0), context));
    return Proposal.of(
        MustOrderPoints.raised(
            SafeLevels.cheapestOf(finalists, context, GapSearch.SHARE_OF_WORK), context));
  }

  /**
   * A lone item in whole units can lose up to a unit of stock to rounding, which a slightly
   * different S − s may avoid. Only calibration can tell which.
   */
  private static List<Policy> finalists(Group group, Policy found, Effort effort) {
    Item item = group.item(0);
    Levels levels = found.get(0);
    double step = item.step();
    if (group.size() > 1
        || effort == Effort.QUICK
        || !item.goal().hasTarget()
        || step * FEW_STEPS < levels.triggerGap()) {
      return List.of(found);
    }
    return IntStream.of(0, -1, 1, -2, 2, 3, 4)
        .mapToDouble(steps -> levels.mustOrder() - steps * step)
        .filter(mustOrder -> mustOrder < levels.orderUpTo())
        .mapToObj(
            mustOrder -> new Policy(List.of(new Levels(mustOrder, mustOrder, levels.orderUpTo()))))
        .toList();
  }

  /** What the search's formulas cannot find. After a stop there is no time for them. */
  private static List<Policy> furtherFinalists(Policy found, StrategyContext context) {
    if (context.isCancelled()) {
      return List.of();
    }
    Simulator simulator = context.simulator().monitoredBy(context::isCancelled);
    try {
      return List.of(NarrowerGaps.of(simulator, found), IndependentOptimum.of(simulator));
    } catch (CancellationException stopped) {
      return List.of();
    }
  }
}
