package org.canorder.core.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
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
 * @param trucks how often the group order cost is paid; 0 if there is no order
 */
public record OrderAdvice(OptionalInt trigger, List<Line> lines, int trucks) {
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
    TRIMMED
  }

  /**
   * One item's part in the order.
   *
   * @param position today
   * @param quantity to order; 0 if the item is not on the order
   * @param standing of the position against the levels
   * @param adjustment the last that the terms made
   */
  public record Line(double position, double quantity, Standing standing, Adjustment adjustment) {}

  /** Copies the list. */
  public OrderAdvice {
    lines = List.copyOf(lines);
  }

  /** The advice for the positions of all items of a group. */
  public static OrderAdvice of(Group group, Policy policy, double... positions) {
    var rule = new OrderingRule(group, policy);
    double[] deficits = new double[group.size()];
    Arrays.setAll(deficits, item -> policy.get(item).orderUpTo() - positions[item]);
    OptionalInt trigger = rule.trigger(deficits);
    var order = new Order(group.size());
    var ownSake = new Order(group.size());
    if (trigger.isPresent()) {
      rule.compose(deficits, order);
      // Without the terms for a whole order, nothing is topped up or trimmed.
      new OrderingRule(group.withTerms(GroupTerms.NONE), policy).compose(deficits, ownSake);
    }
    double[] quantities = quantities(order, group);
    double[] own = quantities(ownSake, group);
    List<Line> lines = new ArrayList<>();
    for (int item = 0; item < group.size(); item++) {
      Standing belowS = rule.mayJoin(item, deficits[item]) ? Standing.CAN_ORDER : Standing.STOCKED;
      lines.add(
          new Line(
              positions[item],
              quantities[item],
              rule.triggers(item, deficits[item]) ? Standing.MUST_ORDER : belowS,
              trigger.isPresent()
                  ? adjustment(
                      rule.mayJoin(item, deficits[item]) ? deficits[item] : 0,
                      own[item],
                      quantities[item])
                  : Adjustment.NONE));
    }
    return new OrderAdvice(trigger, lines, trigger.isPresent() ? order.trucks() : 0);
  }

  private static double[] quantities(Order order, Group group) {
    double[] quantities = new double[group.size()];
    for (int line = 0; line < order.lines(); line++) {
      quantities[order.item(line)] = order.quantity(line);
    }
    return quantities;
  }

  private static Adjustment adjustment(double wanted, double own, double quantity) {
    if (quantity != own) {
      return quantity > own ? Adjustment.TOPPED_UP : Adjustment.TRIMMED;
    }
    return own == wanted ? Adjustment.NONE : Adjustment.ROUNDED;
  }
}
