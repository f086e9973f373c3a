package org.canorder.report.order;

import java.util.Optional;
import org.canorder.core.Item;
import org.canorder.tables.stock.ItemStock;

/** How an item is short today, the gravest first. */
public enum Shortage {
  /** Nothing is free to sell, and what is on order, if anything, will not change that. */
  SOLD_OUT,
  /** Nothing is free to sell until what is on order arrives. */
  AWAITING_DELIVERY,
  /** Customers are owed units, though there is stock to serve them. */
  OWED;

  /** The shortage of an item, if it has one. An empty shelf is none without demand. */
  static Optional<Shortage> of(Item item, ItemStock stock) {
    if (stock.netStock() > 0) {
      return stock.owed() > 0 ? Optional.of(OWED) : Optional.empty();
    }
    if (item.demand() == 0 && stock.owed() == 0) {
      return Optional.empty();
    }
    return Optional.of(stock.position() > 0 ? AWAITING_DELIVERY : SOLD_OUT);
  }
}
