package org.canorder.simulator;

import java.util.List;

/**
 * One item's position and stock over time, for a chart.
 *
 * @param position step points: each value holds from its time to the next
 * @param netStock step points of stock on hand less backorders
 * @param orders the orders that the item was on
 * @param years the time that the trace covers, from 0
 */
public record Trace(List<Step> position, List<Step> netStock, List<Order> orders, double years) {
  /**
   * A value from some time on.
   *
   * @param time in years
   * @param units the position or net stock
   */
  public record Step(double time, double units) {}

  /** Why an item was on an order. */
  public enum Role {
    /** It triggered the order, and no other item joined. */
    ALONE,
    /** It triggered the order, and others joined. */
    TRIGGERED,
    /** Another item triggered the order. */
    JOINED
  }

  /**
   * One order line.
   *
   * @param time in years
   * @param position just before the order, in units
   * @param quantity ordered, in units
   * @param role of the item
   */
  public record Order(double time, double position, double quantity, Role role) {}

  /** Copies the lists. */
  public Trace {
    position = List.copyOf(position);
    netStock = List.copyOf(netStock);
    orders = List.copyOf(orders);
  }
}
