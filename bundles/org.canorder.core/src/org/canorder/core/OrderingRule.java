package org.canorder.core;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * When an order goes out, and what is on it. The rule sees only each item's deficit, S − position
 * in units, which is why moving an item's levels together changes no order, short of its maximum
 * position. Items are named by their index in the group. An instance serves one thread.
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
  private final double[] warningDeficit;
  private final double[] urgencyAUnit;
  private final boolean warns;
  private final Optional<OrderShaper> shaper;

  /** The rule of a policy, under the group's terms. */
  public OrderingRule(Group group, Policy policy) {
    policy.requireFits(group);
    this.group = group;
    this.policy = policy;
    triggerDeficit = new double[policy.size()];
    joinDeficit = new double[policy.size()];
    warningDeficit = new double[policy.size()];
    urgencyAUnit = new double[policy.size()];
    boolean aboveACap = false;
    for (int item = 0; item < policy.size(); item++) {
      Levels levels = policy.get(item);
      Item its = group.item(item);
      double headroom = its.terms().ceiling() - levels.orderUpTo();
      aboveACap |= headroom < 0;
      double fitsALine =
          its.terms().maxPosition() > 0
              ? Math.max(its.terms().leastLine(), its.resolution()) - headroom
              : 0;
      triggerDeficit[item] = Math.max(levels.triggerGap(), fitsALine) * ROUNDING_ALLOWANCE;
      warningDeficit[item] = levels.warningGap();
      urgencyAUnit[item] =
          levels.hasWarningPoint() ? 1 / (levels.warningPoint() - levels.mustOrder()) : 0;
      // An item at S has nothing to order, even where c = S.
      joinDeficit[item] =
          Math.max(
              levels.joinGap() * ROUNDING_ALLOWANCE,
              levels.triggerGap() * (1 - ROUNDING_ALLOWANCE));
    }
    warns = policy.hasWarningPoints();
    shaper =
        group.limitsQuantities() || aboveACap
            ? Optional.of(new OrderShaper(group, policy, this))
            : Optional.empty();
  }

  /**
   * Whether an item with this deficit is at or below its must-order point, with room for a line
   * under its maximum position.
   */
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
   * The share of the way from its warning point down to s that an item with this deficit has come.
   * It is 0 above w, and for an item without one.
   */
  public double urgency(int item, double deficit) {
    double below = deficit - warningDeficit[item];
    // The greater of it and 0, without a branch.
    return (below + Math.abs(below)) / 2 * urgencyAUnit[item];
  }

  /** The sum of the urgencies of all items. */
  public double urgency(double... deficits) {
    double sum = 0;
    for (int item = 0; item < deficits.length; item++) {
      sum += urgency(item, deficits[item]);
    }
    return sum;
  }

  /** Whether a sum of urgencies triggers an order. */
  public static boolean isUrgent(double sum) {
    return sum >= ROUNDING_ALLOWANCE;
  }

  /**
   * The whole rule: whether an order goes out now, and what is on it. One that is triggered waits
   * while no item would be on it, or while maximum positions keep it under the minimum value.
   *
   * @param deficits of all items; they are not changed
   * @param order to be overwritten; made for this group's size
   * @return the item that bears the group cost; absent if no order goes out
   */
  public OptionalInt decide(double[] deficits, Order order) {
    OptionalInt due = dueLongest(deficits);
    if (due.isEmpty() && !(warns && isUrgent(urgency(deficits)))) {
      return due;
    }
    compose(deficits, order);
    if (order.lines == 0) {
      return OptionalInt.empty();
    }
    if (due.isPresent()) {
      return due;
    }
    int first = order.items[0];
    for (int line = 1; line < order.lines; line++) {
      int item = order.items[line];
      first = urgency(item, deficits[item]) > urgency(first, deficits[first]) + 1e-9 ? item : first;
    }
    return OptionalInt.of(first);
  }

  /**
   * The item that bears the group cost: of those that trigger, the one that has been due longest.
   * If the urgencies alone trigger, it is the most urgent on the order.
   *
   * @param deficits of all items
   * @return its index; absent if nothing triggers
   */
  public OptionalInt trigger(double... deficits) {
    OptionalInt due = dueLongest(deficits);
    return due.isEmpty() && warns ? decide(deficits, new Order(deficits.length)) : due;
  }

  private OptionalInt dueLongest(double... deficits) {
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
   * @param deficits of all items, which trigger an order; they are not changed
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
  private double yearsLeft(int item, double deficit) {
    return (policy.get(item).triggerGap() - deficit) / group.item(item).demand();
  }
}
