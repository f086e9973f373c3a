package org.canorder.core;

import java.util.List;

/**
 * The items that one warehouse buys from one supplier.
 *
 * @param name unique in its model; random streams derive from it
 * @param orderCost paid once an order (KF)
 * @param items at least one, with distinct names
 */
public record Group(String name, double orderCost, List<Item> items) {
  /** The days of a year. */
  public static final int DAYS_A_YEAR = 365;

  /** Refuses an empty group and repeated names. */
  public Group {
    Require.notNegative(orderCost, "The group order cost");
    items = List.copyOf(items);
    Require.that(!items.isEmpty(), "A group needs an item");
    Require.that(
        items.stream().map(Item::name).distinct().count() == items.size(),
        "The items of a group need distinct names");
  }

  /** The number of items. */
  public int size() {
    return items.size();
  }

  /** The item at an index. */
  public Item item(int index) {
    return items.get(index);
  }

  /** Demands a year, over all items. */
  public double demandRate() {
    return items.stream().mapToDouble(Item::demandRate).sum();
  }

  /** The same supplier with other items. */
  public Group withItems(List<Item> others) {
    return new Group(name, orderCost, others);
  }
}
