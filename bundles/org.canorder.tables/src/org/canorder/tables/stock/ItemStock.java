package org.canorder.tables.stock;

/**
 * What a stock list says of one item, in units.
 *
 * @param position the net stock and what is on order
 * @param netStock on hand, less what is committed, unavailable or backordered
 * @param backorders as the list states them
 */
public record ItemStock(double position, double netStock, double backorders) {
  /** An item of which only the position is known, so that nothing is taken to be on order. */
  public static ItemStock at(double position) {
    return new ItemStock(position, position, 0);
  }

  /** What is on its way. */
  public double onOrder() {
    return position - netStock;
  }

  /** What customers are owed: the stated backorders, or what is promised beyond the stock. */
  public double owed() {
    return Math.max(0, Math.max(backorders, -netStock));
  }
}
