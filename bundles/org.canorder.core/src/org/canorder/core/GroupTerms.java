package org.canorder.core;

/**
 * The terms for a whole order. A figure is 0 where there is none.
 *
 * @param minOrderValue the least that an order is worth, in money at the items' unit prices
 * @param truckCapacity in the unit of the items' loads; the group order cost is then paid a truck
 * @param reviewInterval years between looks at the positions, from time 0; 0 looks after every
 *     demand
 * @param freeOrderValue an order that is worth this, at the unit prices, pays no group order cost
 */
public record GroupTerms(
    double minOrderValue, double truckCapacity, double reviewInterval, double freeOrderValue) {
  /** Any order, at any time. */
  public static final GroupTerms NONE = new GroupTerms(0, 0, 0);

  /** Refuses negative figures. */
  public GroupTerms {
    Require.notNegative(minOrderValue, "The minimum order value");
    Require.notNegative(truckCapacity, "The truck capacity");
    Require.notNegative(reviewInterval, "The review interval");
    Require.notNegative(freeOrderValue, "The free order value");
  }

  /** Terms under which no order is free. */
  public GroupTerms(double minOrderValue, double truckCapacity, double reviewInterval) {
    this(minOrderValue, truckCapacity, reviewInterval, 0);
  }

  /** The same terms with reviews every so many years. */
  public GroupTerms withReviewInterval(double other) {
    return new GroupTerms(minOrderValue, truckCapacity, other, freeOrderValue);
  }

  /** The same terms, but an order that is worth so much is free. */
  public GroupTerms withFreeOrderValue(double other) {
    return new GroupTerms(minOrderValue, truckCapacity, reviewInterval, other);
  }

  /** Whether an order may be topped up to some value, with any item. */
  public boolean topsUp() {
    return minOrderValue + freeOrderValue > 0;
  }
}
