package org.canorder.core;

/**
 * The supplier's terms for one item. A figure is 0 where there is none.
 *
 * @param packSize units of which an order line is a multiple
 * @param minQuantity the fewest units on an order line
 * @param unitPrice money a unit; it counts towards the minimum order value, and values the stock
 * @param unitLoad the room that a unit takes, in the unit of {@link GroupTerms#truckCapacity}
 * @param leadTimeDeviation the standard deviation of the lead time, in years
 */
public record ItemTerms(
    double packSize,
    double minQuantity,
    double unitPrice,
    double unitLoad,
    double leadTimeDeviation) {
  /** Any quantity, delivered on the day. */
  public static final ItemTerms NONE = new ItemTerms(0, 0, 0, 0, 0);

  /** Refuses negative figures. */
  public ItemTerms {
    Require.notNegative(packSize, "The pack size");
    Require.notNegative(minQuantity, "The minimum quantity");
    Require.notNegative(unitPrice, "The unit price");
    Require.notNegative(unitLoad, "The unit load");
    Require.notNegative(leadTimeDeviation, "The deviation of the lead time");
  }

  /**
   * The units of the smallest order line: the minimum quantity in whole packs, and at least one
   * pack.
   */
  public double leastLine() {
    return packSize > 0
        ? packSize * Math.max(1, Math.ceil(minQuantity / packSize - 1e-9))
        : minQuantity;
  }
}
