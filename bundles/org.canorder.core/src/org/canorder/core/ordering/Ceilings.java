package org.canorder.core.ordering;

import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;

/** Keeps levels within the {@linkplain ItemTerms#maxPosition maximum positions}. */
public final class Ceilings {
  private Ceilings() {}

  /** Whether any item has a maximum position. */
  public static boolean apply(Group group) {
    return group.items().stream().anyMatch(item -> item.terms().maxPosition() > 0);
  }

  /** The same group without maximum positions. */
  public static Group removed(Group group) {
    return group.withItems(
        group.items().stream()
            .map(item -> item.withTerms(item.terms().withMaxPosition(0)))
            .toList());
  }

  /**
   * The highest position to which an item's own lines can take it: S, or more by packs and
   * minimums.
   */
  public static double top(Item item, Levels levels) {
    double least = item.terms().leastLine();
    double half = item.terms().packSize() / 2;
    double step = item.step();
    double joins = Cycles.deficitAtJoining(item, levels);
    double over = Math.max(half, least - joins);
    return levels.orderUpTo() + (step > 0 ? step * Math.floor(over / step + 1e-9) : over);
  }

  /**
   * The units, a multiple of the item's resolution, by which levels must come down for the maximum
   * position never to cut one of its own lines. It is negative if they could rise.
   */
  public static double excess(Item item, Levels levels) {
    return item.resolution()
        * Math.ceil((top(item, levels) - item.terms().ceiling()) / item.resolution() - 1e-6);
  }

  /** The same gaps, with each item's levels moved down by any {@link #excess}. */
  public static Policy lowered(Group group, Policy policy) {
    return policy.withLevels(
        item -> policy.get(item).shifted(-Math.max(0, excess(group.item(item), policy.get(item)))));
  }

  /**
   * Rounded levels with S brought down to the maximum position, and the others only as far as they
   * must.
   */
  public static Levels cut(Item item, Levels levels) {
    double upTo = item.resolution() * Math.floor(item.terms().ceiling() / item.resolution() + 1e-6);
    if (levels.orderUpTo() <= item.terms().ceiling()) {
      return levels;
    }
    double must = Math.min(levels.mustOrder(), upTo - item.resolution());
    return item.round(
        new Levels(
            must,
            levels.canOrder() > levels.mustOrder() ? Math.min(levels.canOrder(), upTo) : must,
            upTo,
            levels.hasWarningPoint() ? Math.min(levels.warningPoint(), upTo) : must));
  }
}
