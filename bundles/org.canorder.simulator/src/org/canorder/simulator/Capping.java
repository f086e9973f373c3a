package org.canorder.simulator;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
  private static final int MOST_IN_FULL = 4;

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
      List<? extends ItemHeight> tried = heights.of(source, policy, pilotYears);
      // Gaps are never widened again, so a pilot's doubts count in their favour.
      Policy wanted = levels(policy, tried, error -> 1 / Margin.SAFE.factor(error));
      policy = narrowed(wanted);
      fits = policy.equals(wanted);
      if (fits) {
        policy = withinCaps(levels(policy, tried, Margin.SAFE::factor));
      }
    }
    Arrays.fill(steps, 0);
    List<? extends ItemHeight> measured = heights.of(real, policy, years);
    for (int again = 1; again < MOST_IN_FULL; again++) {
      Policy wanted = levels(policy, measured, Margin.SAFE::factor);
      Policy narrower = narrowed(wanted);
      if (narrower.equals(wanted) && !losesRoom(policy, wanted)) {
        break;
      }
      Policy simulated = policy;
      policy =
          withinCaps(
              narrower.withLevels(
                  item ->
                      narrower.get(item).shifted(Math.max(0, 2 * rise(simulated, wanted, item)))));
      measured = heights.of(real.withoutProgress(), policy, years);
    }
    return measured;
  }

  private static Policy levels(
      Policy policy, List<? extends ItemHeight> measured, DoubleUnaryOperator margin) {
    return policy.withLevels(item -> measured.get(item).calibrated(margin));
  }

  /**
   * Top-ups that were simulated would not all fit above higher levels. So the levels are simulated
   * on the high side.
   */
  private boolean losesRoom(Policy simulated, Policy wanted) {
    return group.terms().topsUp()
        && IntStream.range(0, group.size())
            .anyMatch(
                item ->
                    group.item(item).terms().maxPosition() > 0
                        && rise(simulated, wanted, item) > 0);
  }

  private static double rise(Policy from, Policy to, int item) {
    return to.get(item).orderUpTo() - from.get(item).orderUpTo();
  }

  private Policy withinCaps(Policy policy) {
    return policy.withLevels(
        index -> {
          Item item = group.item(index);
          return item.round(
              policy.get(index).shifted(-Math.max(0, Ceilings.excess(item, policy.get(index)))));
        });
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
