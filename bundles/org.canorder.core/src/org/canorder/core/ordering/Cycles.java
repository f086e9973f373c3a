package org.canorder.core.ordering;

import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;

/**
 * Years between orders if demand were steady. They set the scale of a search, and of a simulation's
 * work.
 */
public final class Cycles {
  private static final int PASSES = 20;

  private Cycles() {}

  public static double economic(Item item, double orderCost) {
    return Math.sqrt(2 * orderCost / (item.holdingCost() * item.demand()));
  }

  /** The cycle of an item with demand that shares the orders of a group with a cycle. */
  public static double ofItem(Item item, double groupCycle) {
    return Math.max(
        Math.min(
            item.terms().ceiling() / item.demand(),
            Math.max(groupCycle, economic(item, item.orderCost()))),
        item.terms().leastLine() / item.demand());
  }

  /**
   * The least S − position with which an item is put on an order. A line under half the smallest is
   * left out.
   */
  public static double deficitAtJoining(Item item, Levels levels) {
    return Math.min(levels.triggerGap(), Math.max(levels.joinGap(), item.terms().leastLine() / 2));
  }

  /** The group's cycle: items that want less than it share the group cost, the rest skip orders. */
  public static double ofGroup(Group group) {
    List<Item> items = group.items().stream().filter(item -> item.demand() > 0).toList();
    double cycle =
        items.stream()
            .mapToDouble(item -> economic(item, group.orderCost() + item.orderCost()))
            .min()
            .orElseThrow();
    for (int pass = 0; pass < PASSES; pass++) {
      double fixed = group.orderCost();
      double holding = 0;
      for (Item item : items) {
        if (economic(item, item.orderCost()) <= cycle * (1 + 1e-9)) {
          fixed += item.orderCost();
          holding += item.holdingCost() * item.demand();
        }
      }
      cycle = Math.sqrt(2 * fixed / holding);
    }
    double toFreeValue =
        group.turnover() > 0 ? group.terms().freeOrderValue() / group.turnover() : 0;
    // Free freight is worth a cycle of up to twice the economic one.
    if (toFreeValue > 0 && toFreeValue < 2 * cycle) {
      cycle = Math.max(toFreeValue, ofGroup(new Group(group.name(), 0, items)));
    }
    for (Item item : items) {
      cycle = Math.min(cycle, item.terms().ceiling() / item.demand());
    }
    double toMinimumValue =
        group.turnover() > 0 ? group.terms().minOrderValue() / group.turnover() : 0;
    return Math.max(
        Math.max(cycle, 1 / group.demandRate()),
        Math.max(toMinimumValue, group.terms().reviewInterval()));
  }
}
