package org.canorder.simulator.shortage;

import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.ordering.Ceilings;

/**
 * Evenly spaced levels of one item's net stock, each a candidate for becoming the new zero. Making
 * a level the zero is the same as moving the item's levels down by it.
 */
public record Window(double lowest, double spacing, int nodes) {
  private static final int MOST_NODES = 256;

  /**
   * From high down to low or a little further, on the item's own lattice if that is fine enough.
   */
  static Window between(double low, double high, Item item, Levels levels) {
    double step = Math.max(item.step(), item.resolution());
    double spacing = step * Math.max(1, Math.ceil((high - low) / (MOST_NODES - 2) / step));
    double top = levels.orderUpTo() - step * Math.floor((levels.orderUpTo() - high) / step + 1e-9);
    int nodes = Math.max(2, (int) Math.ceil((top - low) / spacing) + 1);
    return new Window(top - (nodes - 1) * spacing, spacing, nodes);
  }

  double level(double node) {
    return lowest + node * spacing;
  }

  double highest() {
    return level(nodes - 1);
  }

  /** The levels that make a node the new zero, rounded up to what the item can have. */
  Levels levelsAt(double node, Item item, Levels levels) {
    double steps = Math.ceil(-level(node) / item.resolution() - 1e-6);
    return item.round(levels.shifted(steps * item.resolution()));
  }

  /** The place, in nodes, before which the levels would exceed the item's maximum position. */
  double atTheCap(Item item, Levels levels) {
    return (Ceilings.excess(item, levels) - lowest) / spacing;
  }

  /** The first node above a net stock, or {@link #nodes} if there is none. */
  int nodeAbove(double netStock) {
    return Math.max(0, Math.min(nodes, (int) Math.min(nodes, (netStock - lowest) / spacing + 1)));
  }
}
