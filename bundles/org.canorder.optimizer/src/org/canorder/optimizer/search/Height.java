package org.canorder.optimizer.search;

/**
 * The cheapest order-up-to level that keeps an item's targets, for given gaps.
 *
 * @param orderUpTo S, in units
 * @param cost of holding and shortage, a year, with the penalty
 * @param penalty for the units by which the targets need more than the maximum position; else 0
 */
public record Height(double orderUpTo, double cost, double penalty) {

  /** Within the maximum position. */
  public Height(double orderUpTo, double cost) {
    this(orderUpTo, cost, 0);
  }
}
