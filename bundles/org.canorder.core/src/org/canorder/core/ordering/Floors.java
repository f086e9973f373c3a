package org.canorder.core.ordering;

import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;

/** Keeps must-order points at or above the {@linkplain Group#leastMustOrder least allowed}. */
public final class Floors {
  private Floors() {}

  /**
   * The rounded levels of an item, moved up together as far as is needed, which can only improve
   * its service.
   */
  public static Levels lift(Group group, Item item, Levels levels) {
    double shift = leastShift(group, item, levels);
    return shift > 0 ? item.round(levels.shifted(shift)) : levels;
  }

  /** The lowest that rounded levels may be moved, in units; minus infinity if there is no floor. */
  public static double leastShift(Group group, Item item, Levels levels) {
    double floor = group.leastMustOrder(item).orElse(Double.NEGATIVE_INFINITY);
    return item.resolution() * Math.ceil((floor - levels.mustOrder()) / item.resolution() - 1e-6);
  }
}
