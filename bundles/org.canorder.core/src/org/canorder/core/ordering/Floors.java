package org.canorder.core.ordering;

import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.UnmetDemand;

/** Keeps must-order points at or above the {@linkplain Group#leastMustOrder least allowed}. */
public final class Floors {
  private Floors() {}

  /**
   * The rounded levels of an item, moved up together as far as is needed, which can only improve
   * its service.
   */
  public static Levels lift(Group group, Item item, Levels levels) {
    double shift =
        shiftTo(group.leastMustOrder(item).orElse(Double.NEGATIVE_INFINITY), item, levels);
    return shift > 0 ? item.round(levels.shifted(shift)) : levels;
  }

  /**
   * The lowest must-order point that a search should try; minus infinity if there is none. With
   * lost sales an item below 0 never triggers an order, and so could not be held to a target.
   */
  public static double toSearch(Group group, Item item) {
    double least = group.leastMustOrder(item).orElse(Double.NEGATIVE_INFINITY);
    return group.unmetDemand() == UnmetDemand.LOST && item.goal().hasTarget()
        ? Math.max(0, least)
        : least;
  }

  /** The lowest that a search should move rounded levels, in units. */
  public static double leastShift(Group group, Item item, Levels levels) {
    return shiftTo(toSearch(group, item), item, levels);
  }

  private static double shiftTo(double floor, Item item, Levels levels) {
    return item.resolution() * Math.ceil((floor - levels.mustOrder()) / item.resolution() - 1e-6);
  }
}
