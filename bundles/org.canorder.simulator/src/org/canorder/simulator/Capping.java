package org.canorder.simulator;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Ceilings;
import org.canorder.simulator.shortage.ItemHeight;

/**
 * Calibration under maximum positions. An item whose targets need levels above its cap gets
 * narrower gaps, and so more orders, until its levels fit. Short simulations come first.
 */
final class Capping {
  private static final int PILOT_DIVISOR = 32;
  private static final int FEWEST_PILOT_YEARS = 16;
  private static final int MOST_PILOTS = 12;
  private static final int MOST_IN_FULL = 3;

  /**
   * Narrower gaps lower S by less than they lose, so each step for the same item is so much bolder.
   */
  private static final double BOLDER = 1.5;

  /** One calibration with fixed gaps. */
  @FunctionalInterface
  interface Heights {
    List<? extends ItemHeight> of(Replicator replicator, Policy policy, int years);
  }

  private final Replicator replicator;
  private final Group group;
  private final Heights heights;
  private final int[] steps;

  Capping(Replicator replicator, Heights heights) {
    this.replicator = replicator;
    group = replicator.group();
    this.heights = heights;
    steps = new int[group.size()];
  }

  List<? extends ItemHeight> fit(Policy start, int years) {
    // Levels that fit are never cut by the cap, but what tops an order up may be.
    Replicator uncapped = replicator.withGroup(Ceilings.removed(group));
    Replicator real = group.terms().topsUp() ? replicator : uncapped;
    int pilotYears = Math.min(years, Math.max(FEWEST_PILOT_YEARS, years / PILOT_DIVISOR));
    Policy policy = start;
    boolean fits = false;
    for (int pilot = 0; pilot < MOST_PILOTS && !fits; pilot++) {
      Replicator source = (pilot == 0 ? uncapped : real).fork("caps").withoutProgress();
      // Gaps are never widened again, so a pilot's doubts count in their favour.
      Policy wanted =
          levels(
              policy,
              heights.of(source, policy, pilotYears),
              error -> 1 / Margin.SAFE.factor(error));
      policy = narrowed(wanted);
      fits = policy.equals(wanted);
    }
    Arrays.fill(steps, 0);
    List<? extends ItemHeight> measured = heights.of(real, policy, years);
    for (int again = 1; again < MOST_IN_FULL; again++) {
      Policy wanted = levels(policy, measured, Margin.SAFE::factor);
      policy = narrowed(wanted);
      if (policy.equals(wanted)) {
        break;
      }
      measured = heights.of(real.withoutProgress(), policy, years);
    }
    return measured;
  }

  private static Policy levels(
      Policy policy, List<? extends ItemHeight> measured, DoubleUnaryOperator margin) {
    return policy.withLevels(item -> measured.get(item).calibrated(margin));
  }

  private Policy narrowed(Policy wanted) {
    return wanted.withLevels(index -> narrowed(index, wanted.get(index)));
  }

  private Levels narrowed(int index, Levels levels) {
    Item item = group.item(index);
    double excess = Ceilings.excess(item, levels);
    if (excess <= 0 || item.demand() == 0) {
      return levels;
    }
    double span = Math.min(levels.triggerGap(), Math.max(excess, levels.orderUpTo()));
    double factor = Math.max(0.5, 1 - excess * Math.pow(BOLDER, steps[index]++) / span);
    return item.round(levels.shifted(-excess).scaled(factor));
  }
}
