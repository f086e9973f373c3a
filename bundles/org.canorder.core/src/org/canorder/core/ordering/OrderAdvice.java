package org.canorder.core.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Order;
import org.canorder.core.OrderingRule;
import org.canorder.core.Policy;

/**
 * What to order from one supplier today, and why. It is what the simulator would order.
 *
 * @param trigger the index of the item that triggered the order; absent if there is no order
 * @param lines one for every item of the group, ordered or not
 * @param trucks that it takes; 0 if there is no order
 * @param cause why an order goes out, or none does
 * @param urgency the sum of the items' urgencies, of which 1 triggers an order
 * @param free whether the order has the value at which it pays no group order cost
 */
public record OrderAdvice(
    OptionalInt trigger, List<Line> lines, int trucks, Cause cause, double urgency, boolean free) {

  /** Why an order goes out, or none does. */
  public enum Cause {
    /** No order: nothing triggers one. */
    NOTHING_DUE,
    /** An item is at or below its must-order point. */
    MUST_ORDER,
    /** The urgencies sum to 1 or more. */
    TOGETHER,
    /** No order: the urgencies trigger one, but no item would be on it. */
    NOTHING_TO_ORDER,
    /** No order: maximum positions keep it under the minimum value. */
    UNDER_MINIMUM
  }

  /** Where an item's position stands. */
  public enum Standing {
    /** At or below its must-order point. */
    MUST_ORDER,
    /** Above that, and at or below its can-order point. */
    CAN_ORDER,
    /** Above its can-order point, or at S. */
    STOCKED
  }

  /** What the supplier's terms did to a line. */
  public enum Adjustment {
    /** Nothing. */
    NONE,
    /** It was rounded to packs or to the minimum quantity, perhaps to nothing. */
    ROUNDED,
    /** It was added or raised to reach the minimum order value. */
    TOPPED_UP,
    /** It was cut or left out to spare a truck. */
    TRIMMED,
    /** It was added or raised to reach the free order value. */
    FOR_FREE_FREIGHT,
    /** It was cut, perhaps to nothing, to stay within the maximum position. */
    CAPPED
  }

  /**
   * One item's part in the order.
   *
   * @param position today
   * @param quantity to order; 0 if the item is not on the order
   * @param standing of the position against the levels
   * @param adjustment the last that the terms made
   * @param urgency the share of the way from its warning point to s; 0 if it has none
   */
  public record Line(
      double position, double quantity, Standing standing, Adjustment adjustment, double urgency) {}

  /** Copies the list. */
  public OrderAdvice {
    lines = List.copyOf(lines);
  }

  /** The advice for the positions of all items of a group. */
  public static OrderAdvice of(Group group, Policy policy, double... positions) {
    var rule = new OrderingRule(group, policy);
    double[] deficits = new double[group.size()];
    Arrays.setAll(deficits, item -> policy.get(item).orderUpTo() - positions[item]);
    var order = new Order(group.size());
    OptionalInt trigger = rule.decide(deficits, order);
    // Each term's part shows when the order is made again without it.
    Group alone = group.withTerms(GroupTerms.NONE);
    var uncapped = new OrderingRule(Ceilings.removed(alone), policy);
    double[] rounded = quantities(uncapped, deficits);
    double[] own = quantities(new OrderingRule(alone, policy), deficits);
    double[] paying =
        quantities(
            new OrderingRule(group.withTerms(group.terms().withFreeOrderValue(0)), policy),
            deficits);
    double[] quantities =
        trigger.isPresent() ? quantities(rule, deficits) : new double[group.size()];
    List<Line> lines = new ArrayList<>();
    for (int item = 0; item < group.size(); item++) {
      Standing standing = standing(uncapped, item, deficits[item]);
      Adjustment adjustment =
          trigger.isPresent()
              ? adjustment(
                  standing == Standing.STOCKED ? 0 : deficits[item],
                  rounded[item],
                  own[item],
                  paying[item],
                  quantities[item])
              : standing == Standing.MUST_ORDER && own[item] == 0
                  ? Adjustment.CAPPED
                  : Adjustment.NONE;
      lines.add(
          new Line(
              positions[item],
              quantities[item],
              standing,
              adjustment,
              rule.urgency(item, deficits[item])));
    }
    return new OrderAdvice(
        trigger,
        lines,
        trigger.isPresent() ? order.trucks() : 0,
        cause(rule, deficits, trigger.isPresent(), Arrays.stream(own).sum() > 0),
        rule.urgency(deficits),
        trigger.isPresent() && order.charges() == 0);
  }

  private static Standing standing(OrderingRule rule, int item, double deficit) {
    if (rule.triggers(item, deficit)) {
      return Standing.MUST_ORDER;
    }
    return rule.mayJoin(item, deficit) ? Standing.CAN_ORDER : Standing.STOCKED;
  }

  private static Cause cause(
      OrderingRule rule, double[] deficits, boolean ordered, boolean anyLine) {
    boolean must =
        IntStream.range(0, deficits.length).anyMatch(item -> rule.triggers(item, deficits[item]));
    if (ordered) {
      return must ? Cause.MUST_ORDER : Cause.TOGETHER;
    }
    if (!must && !OrderingRule.isUrgent(rule.urgency(deficits))) {
      return Cause.NOTHING_DUE;
    }
    return anyLine ? Cause.UNDER_MINIMUM : Cause.NOTHING_TO_ORDER;
  }

  private static double[] quantities(OrderingRule rule, double... deficits) {
    var order = new Order(deficits.length);
    rule.compose(deficits, order);
    double[] quantities = new double[deficits.length];
    for (int line = 0; line < order.lines(); line++) {
      quantities[order.item(line)] = order.quantity(line);
    }
    return quantities;
  }

  private static Adjustment adjustment(
      double wanted, double rounded, double own, double paying, double quantity) {
    if (quantity > own) {
      return quantity > paying ? Adjustment.FOR_FREE_FREIGHT : Adjustment.TOPPED_UP;
    }
    if (quantity < own) {
      return Adjustment.TRIMMED;
    }
    if (own < rounded) {
      return Adjustment.CAPPED;
    }
    return own == wanted ? Adjustment.NONE : Adjustment.ROUNDED;
  }
}
