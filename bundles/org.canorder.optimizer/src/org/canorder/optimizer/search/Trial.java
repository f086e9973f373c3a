package org.canorder.optimizer.search;

import java.util.List;

/**
 * Gaps with what they cost on one demand path, each item at its best height.
 *
 * @param gaps of each item
 * @param heights of each item
 * @param itemCosts a year; an item bears the group cost of the orders that it triggers
 * @param ordersPerYear the number of group orders a year
 */
public record Trial(
    List<Gaps> gaps, List<Height> heights, List<Double> itemCosts, double ordersPerYear) {
  /** Copies the lists. */
  public Trial {
    gaps = List.copyOf(gaps);
    heights = List.copyOf(heights);
    itemCosts = List.copyOf(itemCosts);
  }

  /** The cost a year of the whole group. */
  public double cost() {
    double cost = 0;
    for (double itemCost : itemCosts) {
      cost += itemCost;
    }
    return cost;
  }

  /** This trial, unless the other is cheaper. */
  public Trial orCheaper(Trial other) {
    return other.cost() < cost() ? other : this;
  }
}
