package org.canorder.core;

/**
 * The three levels of one item in units, with s ≤ c ≤ S and s &lt; S. Any may be negative. They
 * apply to the position: stock on hand plus on order, less backorders.
 *
 * @param mustOrder s: a position at or below it triggers an order
 * @param canOrder c: a position at or below it joins an order
 * @param orderUpTo S: the position after ordering
 */
public record Levels(double mustOrder, double canOrder, double orderUpTo) {
  /** The levels of an item without demand: it holds nothing and is never ordered. */
  public static final Levels IDLE = new Levels(-1, -1, 0);

  /** Refuses levels that are out of order or not finite. */
  public Levels {
    if (!areValid(mustOrder, canOrder, orderUpTo)) {
      throw new IllegalArgumentException(
          "Levels must be finite with s ≤ c ≤ S and s < S, but s = "
              + mustOrder
              + ", c = "
              + canOrder
              + " and S = "
              + orderUpTo);
    }
  }

  /** Whether three numbers can be an item's levels. */
  public static boolean areValid(double mustOrder, double canOrder, double orderUpTo) {
    return Double.isFinite(orderUpTo - mustOrder)
        && mustOrder <= canOrder
        && canOrder <= orderUpTo
        && mustOrder < orderUpTo;
  }

  /** S − s: the demand since the item was last ordered that triggers an order. */
  public double triggerGap() {
    return orderUpTo - mustOrder;
  }

  /** S − c: the demand since the item was last ordered that lets it join an order. */
  public double joinGap() {
    return orderUpTo - canOrder;
  }

  /** All three levels raised by so many units, which changes the stock but no order. */
  public Levels shifted(double units) {
    return new Levels(mustOrder + units, canOrder + units, orderUpTo + units);
  }
}
