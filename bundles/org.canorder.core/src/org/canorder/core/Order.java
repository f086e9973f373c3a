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

  /** How often the group order cost is paid: once, unless there is a truck capacity. */
  public int trucks() {
    return trucks;
  }
}
