package org.canorder.core;

/**
 * One stocked item.
 *
 * @param name unique in its group
 * @param demand units a year (D); may be 0
 * @param size of one demand
 * @param holdingCost of one unit on hand for a year (h)
 * @param orderCost of having this item on an order (KJ)
 * @param leadTime years from order to delivery (L)
 * @param goal its targets and shortage costs
 */
public record Item(
    String name,
    double demand,
    DemandSize size,
    double holdingCost,
    double orderCost,
    double leadTime,
    ServiceGoal goal) {

  /** Refuses negative figures, and stock that is free to hold. */
  public Item {
    Require.notNegative(demand, "The demand");
    Require.positive(holdingCost, "The holding cost");
    Require.notNegative(orderCost, "The item order cost");
    Require.notNegative(leadTime, "The lead time");
  }

  /** Demands a year (λ). */
  public double demandRate() {
    return demand / size.mean();
  }

  /** The standard deviation of the units demanded over so many years. */
  public double demandDeviation(double years) {
    return Math.sqrt(demandRate() * years * size.meanSquare());
  }

  /** The same item with another goal. */
  public Item withGoal(ServiceGoal other) {
    return new Item(name, demand, size, holdingCost, orderCost, leadTime, other);
  }
}
