package org.canorder.core;

/**
 * The levels of one item in units, with s ≤ c ≤ S, s ≤ w ≤ S and s &lt; S. Any may be negative.
 * They apply to the position: stock on hand plus on order, less backorders.
 *
 * @param mustOrder s: a position at or below it triggers an order
 * @param canOrder c: a position at or below it joins an order
 * @param orderUpTo S: the position after ordering
 * @param warningPoint w: a position below it has an {@linkplain OrderingRule#urgency(int, double)
 *     urgency}, and urgencies that sum to 1 trigger an order. It is s for an item that has none.
 */
public record Levels(double mustOrder, double canOrder, double orderUpTo, double warningPoint) {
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
    if (!(mustOrder <= warningPoint && warningPoint <= orderUpTo)) {
      throw new IllegalArgumentException(
          "A warning point lies between s and S, but w = "
              + warningPoint
              + ", s = "
              + mustOrder
              + " and S = "
              + orderUpTo);
    }
  }

  /** Levels without a warning point. */
  public Levels(double mustOrder, double canOrder, double orderUpTo) {
    this(mustOrder, canOrder, orderUpTo, mustOrder);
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

  /** S − w: the demand since the item was last ordered from which it has an urgency. */
  public double warningGap() {
    return orderUpTo - warningPoint;
  }

  /** Whether w is above s. */
  public boolean hasWarningPoint() {
    return warningPoint > mustOrder;
  }

  /** The same levels with another warning point, from s to S. */
  public Levels withWarningPoint(double other) {
    return new Levels(mustOrder, canOrder, orderUpTo, other);
  }

  /** The same S, with all gaps below it multiplied by a positive factor. */
  public Levels scaled(double factor) {
    return new Levels(
        orderUpTo - factor * triggerGap(),
        orderUpTo - factor * joinGap(),
        orderUpTo,
        orderUpTo - factor * warningGap());
  }

  /** All levels raised by so many units, which changes the stock but no order. */
  public Levels shifted(double units) {
    return new Levels(mustOrder + units, canOrder + units, orderUpTo + units, warningPoint + units);
  }
}
