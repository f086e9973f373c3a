package org.canorder.simulator.shortage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.canorder.core.Item;

/**
 * The shortages that an item's targets limit, at each of some evenly spaced heights, the highest
 * first.
 */
final class TargetCurves {
  /** The curve of a kind of shortage, and the share that is allowed. */
  record Target(ShortageCurve curve, double allowed, boolean betweenNodes) {}

  final ShortageCurve stockouts;
  final ShortageCurve unfilled;
  final ShortageCurve shortCycles;
  final List<Target> targets = new ArrayList<>();
  private final int nodes;

  TargetCurves(Item item, Window window) {
    nodes = window.nodes();
    stockouts = new ShortageCurve(nodes, true);
    unfilled = new ShortageCurve(nodes, false);
    shortCycles = new ShortageCurve(nodes, true);
    // On the lattice of the sizes the probability rises in jumps, not along a line.
    boolean smooth = window.spacing() > 1.5 * item.size().step();
    item.goal()
        .maxStockoutProbability()
        .ifPresent(allowed -> targets.add(new Target(stockouts, allowed, smooth)));
    item.goal()
        .cycleServiceLevel()
        .ifPresent(level -> targets.add(new Target(shortCycles, 1 - level, smooth)));
    item.goal().fillRate().ifPresent(rate -> targets.add(new Target(unfilled, 1 - rate, true)));
  }

  /**
   * The highest place, in nodes, where all targets hold; negative if that lies before the first.
   */
  double highestWithin(DoubleUnaryOperator margin) {
    return targets.stream()
        .mapToDouble(
            target -> target.curve().highestWithin(target.allowed(), margin, target.betweenNodes()))
        .reduce(nodes - 1, Math::min);
  }

  /** The lowest node at which some target is missed past all doubt, or the last. */
  int lowestSurelyBeyond() {
    return targets.stream()
        .mapToInt(target -> target.curve().lowestSurelyBeyond(target.allowed()))
        .reduce(nodes - 1, Math::min);
  }
}
