package org.canorder.core;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * When an order goes out, and what is on it. The rule sees only each item's deficit, S − position
 * in units, which is why moving an item's three levels together changes no order. Items are named
 * by their index in the group. An instance serves one thread.
 */
public final class OrderingRule {
  /** Three demands of 0.1 must reach a gap of 0.3, though their binary sum may fall short. */
  private static final double ROUNDING_ALLOWANCE = 1 - 1e-9;

  /**
   * Years. Items that are just at s, as sold-out ones are with lost sales, tie whatever the
   * rounding.
   */
  private static final double SAME_MOMENT = 1e-9;

  private final Group group;
  private final Policy policy;
  private final double[] triggerDeficit;
  private final double[] joinDeficit;
  private final Optional<OrderShaper> shaper;

  /** The rule of a policy, under the group's terms. */
  public OrderingRule(Group group, Policy policy) {
    policy.requireFits(group);
    this.group = group;
    this.policy = policy;
    triggerDeficit = new double[policy.size()];
    joinDeficit = new double[policy.size()];
    for (int item = 0; item < policy.size(); item++) {
      Levels levels = policy.get(item);
      triggerDeficit[item] = levels.triggerGap() * ROUNDING_ALLOWANCE;
      // An item at S has nothing to order, even where c = S.
      joinDeficit[item] =
          Math.max(
              levels.joinGap() * ROUNDING_ALLOWANCE,
              levels.triggerGap() * (1 - ROUNDING_ALLOWANCE));
    }
    shaper =
        group.limitsQuantities() ? Optional.of(new OrderShaper(group, this)) : Optional.empty();
  }

  /** Whether an item with this deficit is at or below its must-order point. */
  public boolean triggers(int item, double deficit) {
    return deficit >= triggerDeficit[item];
  }

  /** Whether an item with this deficit is at or below its can-order point, and below S. */
  public boolean mayJoin(int item, double deficit) {
    return deficit >= joinDeficit[item];
  }

  /** The least deficit with which an item triggers an order. */
  public double triggerDeficit(int item) {
    return triggerDeficit[item];
  }

  /**
   * The item that bears the group cost: of those that trigger, the one that has been due longest.
   *
   * @param deficits of all items
   * @return its index; absent if no item triggers
   */
  public OptionalInt trigger(double... deficits) {
    int first = -1;
    for (int item = 0; item < deficits.length; item++) {
      if (triggers(item, deficits[item])
          && (first < 0
              || yearsLeft(item, deficits[item])
                  < yearsLeft(first, deficits[first]) - SAME_MOMENT)) {
        first = item;
      }
    }
    return first < 0 ? OptionalInt.empty() : OptionalInt.of(first);
  }

  /**
   * Writes the order that goes out now: every item that may join, within the supplier's terms.
   *
   * @param deficits of all items, of which one at least triggers; they are not changed
   * @param order to be overwritten; made for this group's size
   */
  public void compose(double[] deficits, Order order) {
    if (shaper.isPresent()) {
      shaper.get().compose(deficits, order);
      return;
    }
    int lines = 0;
    for (int item = 0; item < deficits.length; item++) {
      // Written first, and kept by the sign bit: a branch would be mispredicted half the time.
      order.items[lines] = item;
      order.quantities[lines] = deficits[item];
      lines += (int) (~Double.doubleToRawLongBits(deficits[item] - joinDeficit[item]) >>> 63);
    }
    order.lines = lines;
  }

  /**
   * How long, at its usual demand, until an item with this deficit reaches its must-order point.
   */
  double yearsLeft(int item, double deficit) {
    return (policy.get(item).triggerGap() - deficit) / group.item(item).demand();
  }
}
