package org.canorder.simulator.loop;

import java.util.Arrays;
import java.util.OptionalInt;
import org.canorder.core.Group;
import org.canorder.core.Order;
import org.canorder.core.OrderingRule;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Reviews;

/** Fixed can-order levels, looked at after every demand or at the supplier's reviews. */
public final class CanOrderSource implements OrderSource {
  private final Group group;
  private final Policy policy;
  private final OrderingRule rule;
  private final Reviews reviews;
  private final double[] deficits;
  private double atOnce = Double.POSITIVE_INFINITY;

  public CanOrderSource(Group group, Policy policy) {
    this.group = group;
    this.policy = policy;
    rule = new OrderingRule(group, policy);
    reviews = new Reviews(group.terms());
    deficits = new double[group.size()];
  }

  @Override
  public void notice(double time, int item, double position) {
    if (rule.triggers(item, policy.get(item).orderUpTo() - position) && !reviews.defer(time)) {
      atOnce = time;
    }
  }

  @Override
  public double nextLook() {
    return Math.min(atOnce, reviews.next());
  }

  @Override
  public OptionalInt look(double[] positions, Order order) {
    atOnce = Double.POSITIVE_INFINITY;
    reviews.hold();
    Arrays.setAll(deficits, item -> policy.get(item).orderUpTo() - positions[item]);
    OptionalInt trigger = rule.trigger(deficits);
    if (trigger.isPresent()) {
      rule.compose(deficits, order);
    }
    return trigger;
  }

  /** Above this position an item triggers no order. */
  double triggerPosition(int item) {
    return policy.get(item).orderUpTo() - rule.triggerDeficit(item);
  }

  /** Above this position an item has no bearing on an order. A minimum value can add any item. */
  double joinPosition(int item) {
    return group.terms().minOrderValue() > 0
        ? Double.POSITIVE_INFINITY
        : policy.get(item).canOrder();
  }

  /** When an order goes out that is triggered at a time. */
  double lookAfter(double time) {
    return reviews.after(time);
  }
}
