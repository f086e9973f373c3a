package org.canorder.core;

/**
 * The terms on which one item is ordered. A figure is 0 where there is none.
 *
 * @param packSize units of which an order line is a multiple
 * @param minQuantity the fewest units on an order line
 * @param unitPrice money a unit; it counts towards the minimum order value, and values the stock
 * @param unitLoad the room that a unit takes, in the unit of {@link GroupTerms#truckCapacity}
 * @param leadTimeDeviation the standard deviation of the lead time, in years
 * @param maxPosition units above which no order takes the position
 */
public record ItemTerms(
    double packSize,
    double minQuantity,
    double unitPrice,
    double unitLoad,
    double leadTimeDeviation,
    double maxPosition) {
  /** Any quantity, delivered on the day. */
  public static final ItemTerms NONE = new ItemTerms(0, 0, 0, 0, 0);

  /** Refuses negative figures. */
  public ItemTerms {
    Require.notNegative(packSize, "The pack size");
    Require.notNegative(minQuantity, "The minimum quantity");
    Require.notNegative(unitPrice, "The unit price");
    Require.notNegative(unitLoad, "The unit load");
    Require.notNegative(leadTimeDeviation, "The deviation of the lead time");
    Require.notNegative(maxPosition, "The maximum position");
  }

  /** Terms without a maximum position. */
  public ItemTerms(
      double packSize,
      double minQuantity,
      double unitPrice,
      double unitLoad,
      double leadTimeDeviation) {
    this(packSize, minQuantity, unitPrice, unitLoad, leadTimeDeviation, 0);
  }

  /** The same terms with a maximum position of so many units; 0 for none. */
  public ItemTerms withMaxPosition(double other) {
    return new ItemTerms(packSize, minQuantity, unitPrice, unitLoad, leadTimeDeviation, other);
  }

  /** The maximum position, or infinity if there is none. */
  public double ceiling() {
    return maxPosition > 0 ? maxPosition : Double.POSITIVE_INFINITY;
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
