package org.canorder.optimizer.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Ceilings;
import org.canorder.core.result.Candidate;
import org.canorder.optimizer.MustOrderPoints;
import org.canorder.optimizer.SafeLevels;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.search.IndependentOptimum;
import org.canorder.optimizer.search.NarrowerGaps;
import org.canorder.simulator.Simulator;

/** Searches every item's gaps on simulated positions, then calibrates their heights. */
public final class DirectSearch {
  /** The most rounds of improvement, unless the analyst asks otherwise. */
  public static final int USUAL_ROUNDS = 12;

  /** With more steps than this from s to S, one of them is too little stock to matter. */
  private static final int FEW_STEPS = 500;

  private DirectSearch() {}

  /**
   * The cheapest (s,c,S) levels that it finds for the context's group, for any goals and terms:
   * rounded, with their targets safely kept, and each step reported. The same context gives the
   * same levels, whichever strategy asks.
   *
   * @param context as given to the strategy
   * @param mostRounds of improvement; the search ends sooner once they gain nothing
   */
  public static Candidate run(StrategyContext context, int mostRounds) {
    Group group = context.simulator().group();
    Group plain = onlyCapped(group);
    Simulator free = context.simulator().withGroup(plain);
    Policy found =
        group.size() == 1
            ? IndependentOptimum.of(free)
            : new GapSearch(context, free).run(mostRounds);
    // The search's cost is an approximation, so calibration has the last word on its gain.
    List<Policy> finalists =
        new ArrayList<>(
            Ceilings.removed(group).hasTerms()
                ? List.of(new TermsSearch(context, found).run(), found)
                : neighbours(group, found, context.effort()));
    finalists.addAll(furtherFinalists(finalists.get(0), context));
    return MustOrderPoints.raised(
        SafeLevels.cheapestOf(finalists, context, GapSearch.SHARE_OF_WORK), context);
  }

  private static Group onlyCapped(Group group) {
    Group plain = group.withoutTerms();
    return plain.withItems(
        IntStream.range(0, group.size())
            .mapToObj(
                index -> {
                  Item item = plain.item(index);
                  return item.withTerms(
                      item.terms().withMaxPosition(group.item(index).terms().maxPosition()));
                })
            .toList());
  }

  /**
   * A lone item in whole units can lose up to a unit of stock to rounding, which a slightly
   * different S − s may avoid. Only calibration can tell which.
   */
  private static List<Policy> neighbours(Group group, Policy found, Effort effort) {
    Item item = group.item(0);
    Levels levels = found.get(0);
    double step = item.step();
    if (group.size() > 1
        || effort == Effort.QUICK && !Ceilings.apply(group)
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
