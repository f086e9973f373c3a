package org.canorder.simulator.loop;

import java.util.OptionalInt;
import org.canorder.core.Order;

/** An ordering rule as {@link GeneralLoop} sees it: date and positions in, an order out. */
public interface OrderSource {
  /** Hears where the items stand at the start. */
  default void begin(double... positions) {
    // Not every rule needs it.
  }

  /** Hears that demand has left an item at a position. It may then want to look. */
  void notice(double time, int item, double position);

  /** When it next wants to look at the positions, which may be now; or infinity. */
  double nextLook();

  /**
   * Looks at the positions, at the time that it asked for.
   *
   * @param order to be overwritten
   * @return the item that bears the group cost; absent if nothing is ordered
   */
  OptionalInt look(double[] positions, Order order);
}
