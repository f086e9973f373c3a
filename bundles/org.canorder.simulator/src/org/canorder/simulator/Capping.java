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
  private static final int WIDENINGS = 2;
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

  private final Replicator uncapped;
  private final Replicator real;
  private final Group group;
  private final Heights heights;
  private final int[] steps;

  Capping(Replicator replicator, Heights heights) {
    group = replicator.group();
    uncapped = replicator.withGroup(Ceilings.removed(group));
    // Levels that fit are never cut by the cap, but what tops an order up may be.
    real = group.terms().topsUp() ? replicator : uncapped;
    this.heights = heights;
    steps = new int[group.size()];
  }

  List<? extends ItemHeight> fit(Policy start, int years) {
    Policy policy =
        piloted(start, Math.min(years, Math.max(FEWEST_PILOT_YEARS, years / PILOT_DIVISOR)));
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

  /** Gaps that fit as far as short simulations can tell, at heights on the high side. */
  private Policy piloted(Policy start, int years) {
    Replicator source = real.fork("caps").withoutProgress();
    // The first heights may be anywhere.
    List<? extends ItemHeight> tried =
        heights.of(uncapped.fork("caps").withoutProgress(), start, years);
    for (int pilot = 1; pilot < MOST_PILOTS; pilot++) {
      // A pilot's doubts count in favour of the gaps.
      Policy wanted = levels(start, tried, error -> 1 / Margin.SAFE.factor(error));
      Policy narrower = narrowed(wanted);
      if (narrower.equals(wanted)) {
        break;
      }
      tried = heights.of(source, narrower, years);
    }
    for (int widening = 0; widening < WIDENINGS; widening++) {
      Policy wanted = levels(start, tried, Margin.NONE::factor);
      Policy wider =
          wanted.withLevels(
              index -> widened(index, wanted.get(index), start.get(index).triggerGap()));
      if (wider.equals(wanted)) {
        break;
      }
      tried = heights.of(source, wider, years);
    }
    return withinCaps(levels(start, tried, Margin.SAFE::factor));
  }

  /** Gives back the room that a bold step left unused. S rises by no more than the gap does. */
  private Levels widened(int index, Levels levels, double widest) {
    Item item = group.item(index);
    double more = Math.min(-Ceilings.excess(item, levels), widest - levels.triggerGap());
    return steps[index] > 0 && more > 0
        ? item.round(levels.scaled(1 + more / levels.triggerGap()).shifted(more))
        : levels;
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
    Policy lowered = Ceilings.lowered(group, policy);
    return policy.withLevels(index -> group.item(index).round(lowered.get(index)));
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
