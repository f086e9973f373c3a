package org.canorder.forecast.group;

import org.canorder.core.Item;
import org.canorder.core.SalesLines;

/**
 * What a forecast needs of an item. Costs and lead times play no part.
 *
 * @param name unique in its group
 * @param sales those of any predecessor included
 * @param demand as stated, in units a year; see {@link org.canorder.core.Forecasting}
 */
public record ItemSales(String name, SalesLines sales, double demand) {

  /** Of an item of the engine. */
  public static ItemSales of(Item item) {
    return new ItemSales(item.name(), item.sales(), item.demand());
  }
}
