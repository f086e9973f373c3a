package org.canorder.strategy.periodic;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.UnmetDemand;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Proposal;
import org.canorder.optimizer.MustOrderPoints;
import org.canorder.optimizer.SafeLevels;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.search.NarrowerGaps;

/** Orders every so many days, with (s,S) an item. */
public final class PeriodicStrategy implements Strategy {
  private static final Setting<Integer> DAYS =
      new Setting.WholeNumber(
          "days", "The days between two orders; 0 finds the best.", 0, 0, PeriodSearch.MOST_DAYS);

  /** Where much is lost, the search's formulas favour a period that is too long. */
  private static final double SHORTER = 0.75;

  @Override
  public List<Setting<?>> settings() {
    return List.of(DAYS);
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
    int asked = context.get(DAYS);
    var search = new PeriodSearch(context);
    Timetable best = search.refined(asked > 0 ? search.atLeast(days(asked)) : search.best());
    List<Policy> finalists = new ArrayList<>(List.of(best.policy()));
    if (group.unmetDemand() == UnmetDemand.LOST && !context.isCancelled()) {
      if (asked == 0) {
        finalists.add(search.atLeast(SHORTER * best.period()).policy());
      }
      finalists.addAll(narrower(best.policy(), context));
    }
    Candidate safe =
        MustOrderPoints.raised(
            SafeLevels.cheapestOf(finalists, context, PeriodSearch.SHARE_OF_WORK), context);
    return new Proposal(
        safe,
        conclusion(safe.policy().reviewInterval(), asked, context) + warning(best.cramped()),
        List.of(),
        asked > 0 ? List.of() : search.curves());
  }

  private static List<Policy> narrower(Policy policy, StrategyContext context) {
    try {
      return List.of(
          NarrowerGaps.of(context.simulator().monitoredBy(context::isCancelled), policy));
    } catch (CancellationException stopped) {
      return List.of();
    }
  }

  private static double days(int count) {
    return (double) count / Group.DAYS_A_YEAR;
  }

  private static String conclusion(double period, int asked, StrategyContext context) {
    String every = "Order " + PeriodSearch.every(period);
    if (asked == 0) {
      return every
          + (context.isCancelled()
              ? ", the best period found before the stop."
              : ", the best period found.");
    }
    return every
        + (Math.abs(period - days(asked)) < days(1) / 100
            ? ", as set."
            : ": the " + asked + " that were set are no multiple of the supplier's review days.");
  }

  private static String warning(List<String> cramped) {
    if (cramped.isEmpty()) {
      return "";
    }
    return " At this period the max_position of "
        + cramped.get(0)
        + (cramped.size() > 1 ? " and " + (cramped.size() - 1) + " more" : "")
        + " leaves too little room for the target. Order more often, or raise it.";
  }
}
