package org.canorder.core;

/**
 * When an order goes out, and what is on it. The rule sees only each item's deficit, S − position,
 * which is why moving an item's three levels together changes no order.
 */
public final class OrderingRule {
  /** Three demands of 0.1 must reach a gap of 0.3, though their binary sum may fall short. */
  private static final double ROUNDING_ALLOWANCE = 1 - 1e-9;

  private final double[] triggerDeficit;
  private final double[] joinDeficit;

  /** The rule of a policy. */
  public OrderingRule(Policy policy) {
    triggerDeficit = new double[policy.size()];
    joinDeficit = new double[policy.size()];
    for (int item = 0; item < policy.size(); item++) {
      Levels levels = policy.get(item);
      triggerDeficit[item] = levels.triggerGap() * ROUNDING_ALLOWANCE;
      // An item at S has nothing to order, even where c = S.
      joinDeficit[item] = Math.max(levels.joinGap() * ROUNDING_ALLOWANCE, Double.MIN_NORMAL);
    }
  }

  /** Whether an item with this deficit is at or below its must-order point. */
  public boolean triggers(int item, double deficit) {
    return deficit >= triggerDeficit[item];
  }

  /** The least deficit with which an item triggers an order. */
  public double triggerDeficit(int item) {
    return triggerDeficit[item];
  }

  /**
   * Composes the order that goes out now. It allocates nothing, as the simulator calls it for every
   * order.
   *
   * @param deficits of all items
   * @param lineItems receives the item of each order line
   * @param lineQuantities receives the quantity of each order line
   * @return the number of lines
   */
  public int compose(double[] deficits, int[] lineItems, double[] lineQuantities) {
    int lines = 0;
    for (int item = 0; item < deficits.length; item++) {
      // Written first, and kept by the sign bit: a branch would be mispredicted half the time.
      lineItems[lines] = item;
      lineQuantities[lines] = deficits[item];
      lines += (int) (~Double.doubleToRawLongBits(deficits[item] - joinDeficit[item]) >>> 63);
    }
    return lines;
  }
}
