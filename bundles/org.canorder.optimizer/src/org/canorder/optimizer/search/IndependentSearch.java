package org.canorder.optimizer.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.result.Candidate;
import org.canorder.optimizer.effort.SimulatedYears;
import org.canorder.simulator.Calibration;
import org.canorder.simulator.DemandPath;
import org.canorder.simulator.Margin;
import org.canorder.simulator.Simulator;

/**
 * The {@link IndependentOptimum} under terms, for which there is no formula. Each item tries its
 * gaps on a path of its own, bearing some share of the group cost. Where items can share an order,
 * a simulation of the whole group decides on that share.
 */
final class IndependentSearch {
  private static final double[] SHARES = {0, 0.03, 0.1, 0.3, 1};
  private static final int[] FIRST_GAPS = {1, 3, 6, 10, 15, 22, 30, 40, 52, 66, 84, 110, 144, 192};
  private static final int[] STEPS = {8, 4, 2, 1, 1};
  private static final int ORDERS_A_PATH = 3000;

  /** For a lone item. In a larger group the errors of the items even out. */
  private static final int DEMANDS_A_PATH = 60_000;

  private static final double SHARE_OF_QUICK_WORK = 0.04;

  /** The shares are tried until one is this much dearer than the best. */
  private static final double PLAINLY_DEARER = 1.01;

  private final Simulator simulator;
  private final Group group;

  IndependentSearch(Simulator simulator) {
    this.simulator = simulator;
    group = simulator.group();
  }

  /** Lead times that vary, unlike the other terms, are covered by the formulas. */
  static boolean isNeeded(Group group) {
    return group.demandRate() > 0
        && (!group.terms().equals(GroupTerms.NONE)
            || group.items().stream().anyMatch(item -> item.terms().leastLine() > 0));
  }

  Policy run() {
    GroupTerms terms = group.terms();
    if (!terms.topsUp() && (terms.reviewInterval() == 0 || group.size() == 1)) {
      return policy(1);
    }
    Candidate best = calibrated(policy(SHARES[0]));
    boolean promising = group.orderCost() > 0;
    for (int share = 1; share < SHARES.length && promising; share++) {
      Candidate next = calibrated(policy(SHARES[share]));
      promising = cost(next) < PLAINLY_DEARER * cost(best);
      best = cost(next) < cost(best) ? next : best;
    }
    return best.policy();
  }

  private Policy policy(double share) {
    return new Policy(
        simulator.workers().map(group.size(), index -> levels(group.item(index), share)));
  }

  private Levels levels(Item item, double share) {
    if (item.demand() == 0) {
      return Levels.IDLE;
    }
    GroupTerms terms = group.terms();
    var alone =
        new Group(
            group.name(),
            share * group.orderCost(),
            List.of(item),
            group.size() == 1
                ? terms
                : new GroupTerms(0, terms.truckCapacity(), terms.reviewInterval()),
            group.resampling(),
            group.unmetDemand());
    var space = new GapSpace(simulator.withGroup(alone));
    DemandPath path =
        space.drawPath(
            item.name(), ORDERS_A_PATH, (int) (DEMANDS_A_PATH / Math.sqrt(group.size())));
    IntFunction<Trial> trial =
        gap -> space.evaluate(List.of(new Gaps(gap, gap)), path, Precision.WHOLE_STEPS);
    Trial best = Arrays.stream(FIRST_GAPS).mapToObj(trial).reduce(Trial::orCheaper).orElseThrow();
    for (int step : STEPS) {
      int gap = best.gaps().get(0).trigger();
      best = best.orCheaper(trial.apply(gap - step)).orCheaper(trial.apply(gap + step));
    }
    return space.candidate(best).policy().get(0);
  }

  private Candidate calibrated(Policy policy) {
    return Calibration.of(
            simulator.fork("shares"),
            policy,
            SimulatedYears.of(group, policy, Effort.QUICK, SHARE_OF_QUICK_WORK))
        .candidate(Margin.NONE);
  }

  private static double cost(Candidate candidate) {
    return candidate.estimatedCost().orElseThrow();
  }
}
