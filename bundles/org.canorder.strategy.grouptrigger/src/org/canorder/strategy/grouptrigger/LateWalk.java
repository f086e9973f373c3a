package org.canorder.strategy.grouptrigger;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.canorder.core.Group;
import org.canorder.core.Order;
import org.canorder.core.OrderingRule;
import org.canorder.core.Policy;
import org.canorder.simulator.DemandPath;

/**
 * Follows a demand path under a rule that orders later than a policy would, and so sees {@link
 * Moment}s on both sides of its trigger.
 */
final class LateWalk {
  /** It orders once the policy's urgencies sum to this. */
  static final double LATEST = 1.6;

  /** Moments with a smaller sum say nothing about the trigger. */
  private static final double EARLIEST = 0.4;

  private final OrderingRule rule;
  private final Order order;
  private final double reviewInterval;
  private final double[] deficits;
  private final double[] seen;
  private double urgency;

  /** The late policy has the policy's ramps, stretched by {@link #LATEST}. */
  LateWalk(Group group, Policy late) {
    rule = new OrderingRule(group, late);
    order = new Order(group.size());
    reviewInterval = group.terms().reviewInterval();
    deficits = new double[group.size()];
    seen = reviewInterval > 0 ? new double[group.size()] : deficits;
  }

  /**
   * One every so many years on average, with the cost of waiting that a function gives for the real
   * deficits.
   */
  List<Moment> moments(DemandPath path, double tick, ToDoubleFunction<double[]> waitingCost) {
    List<Moment> moments = new ArrayList<>();
    long reviews = 1;
    long ticks = 0;
    double next = 0;
    for (int demand = 0; demand < path.count(); demand++) {
      double time = path.time(demand);
      while (next <= time || reviewInterval > 0 && reviews * reviewInterval <= time) {
        if (reviewInterval > 0 && reviews * reviewInterval <= next) {
          look();
          reviews++;
        } else {
          if (LATEST * urgency > EARLIEST) {
            moments.add(new Moment(seen.clone(), waitingCost.applyAsDouble(deficits)));
          }
          ticks++;
          // The golden ratio spreads the moments evenly over the time between two reviews.
          next = tick * (ticks + ticks * 0.6180339887 % 1);
        }
      }
      serve(path.item(demand), path.size(demand));
    }
    return moments;
  }

  private void serve(int item, double size) {
    double before = deficits[item];
    deficits[item] += size;
    if (reviewInterval == 0) {
      urgency += rule.urgency(item, deficits[item]) - rule.urgency(item, before);
      if (OrderingRule.isUrgent(urgency)) {
        look();
      }
    }
  }

  private void look() {
    if (rule.decide(deficits, order).isPresent()) {
      for (int line = 0; line < order.lines(); line++) {
        deficits[order.item(line)] -= order.quantity(line);
      }
    }
    System.arraycopy(deficits, 0, seen, 0, deficits.length);
    urgency = rule.urgency(deficits);
  }
}
