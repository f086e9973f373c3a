package org.canorder.core;

/**
 * The lines of one order, numbered from 0, as {@link OrderingRule#compose} wrote them. It is a
 * buffer that is filled again and again, to allocate nothing.
 */
public final class Order {
  final int[] items;
  final double[] quantities;
  int lines;
  int trucks = 1;
  boolean free;

  /** Room for a group of so many items. */
  public Order(int groupSize) {
    items = new int[groupSize];
    quantities = new double[groupSize];
  }

  /** The number of lines. */
  public int lines() {
    return lines;
  }

  /** The index in the group of a line's item. */
  public int item(int line) {
    return items[line];
  }

  /** The units of a line. */
  public double quantity(int line) {
    return quantities[line];
  }

  /** The trucks that it takes: one, unless there is a truck capacity. */
  public int trucks() {
    return trucks;
  }

  /**
   * How often the group order cost is paid: once a truck, or not at all if the order has the
   * {@linkplain GroupTerms#freeOrderValue free value}.
   */
  public int charges() {
    return free ? 0 : trucks;
  }
}
