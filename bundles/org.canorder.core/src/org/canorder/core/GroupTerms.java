package org.canorder.core;

/**
 * The terms for a whole order. A figure is 0 where there is none.
 *
 * @param minOrderValue the least that an order is worth, in money at the items' unit prices
 * @param truckCapacity in the unit of the items' loads; the group order cost is then paid a truck
 * @param reviewInterval years between looks at the positions, from time 0; 0 looks after every
 *     demand
 */
public record GroupTerms(double minOrderValue, double truckCapacity, double reviewInterval) {
  /** Any order, at any time. */
  public static final GroupTerms NONE = new GroupTerms(0, 0, 0);

  /** Refuses negative figures. */
  public GroupTerms {
    Require.notNegative(minOrderValue, "The minimum order value");
    Require.notNegative(truckCapacity, "The truck capacity");
    Require.notNegative(reviewInterval, "The review interval");
  }
}
