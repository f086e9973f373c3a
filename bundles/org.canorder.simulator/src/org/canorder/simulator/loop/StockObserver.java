package org.canorder.simulator.loop;

/** Sees what happens to one item while its net stock is below a level. */
public interface StockObserver {
  /** Asks for no more than the statistics need anyway. */
  StockObserver NONE = () -> 0;

  double watchLevel();

  /** The net stock stood at a level for a while. */
  default void dwelt(double from, double to, double netStock) {
    // Not every observer needs it.
  }

  /** A demand took so many units, and left the net stock at a level. */
  default void demanded(double time, double size, double netStock) {
    fell(time, netStock);
    asked(size, netStock, 1);
  }

  /** The part of a demand that counts for stock-outs. */
  default void fell(double time, double netStock) {
    // Not every observer needs it.
  }

  /** The part that counts for the fill rate, with the weight of so many demands. */
  default void asked(double size, double netStock, double weight) {
    // Not every observer needs it.
  }

  /** Deliveries have come since the last demand that it saw. */
  default void restocked() {
    // Not every observer needs it.
  }

  /** The item was put on an order, whatever its net stock. */
  default void ordered(double time, double quantity, boolean triggered, int orderLines) {
    // Not every observer needs it.
  }
}
