package org.canorder.simulator.loop;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalInt;
import org.canorder.core.Group;
import org.canorder.core.Order;
import org.canorder.core.OrderingRule;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Reviews;

/**
 * Can-order levels that change at midnight. Raised levels can trigger an order without any demand.
 */
public final class PlanSource implements OrderSource {

  private record Change(double time, Policy policy) {}

  private final Group group;
  private final Reviews reviews;
  private final Deque<Change> changes = new ArrayDeque<>();
  private final double[] deficits;
  private Policy policy;
  private OrderingRule rule;
  private double atOnce = Double.POSITIVE_INFINITY;

  /** Time 0 is the morning of a date. The levels of that day also hold before it. */
  public PlanSource(Group group, Plan plan, LocalDate start, double days) {
    this.group = group;
    reviews = new Reviews(group.terms());
    deficits = new double[group.size()];
    adopt(plan.at(start));
    Policy last = policy;
    for (int day = 1; day < days && !plan.isFixed(); day++) {
      Policy next = plan.at(start.plusDays(day));
      if (!next.equals(last)) {
        // Just ahead of that morning's review and demands.
        changes.add(new Change((double) day / Group.DAYS_A_YEAR - 3 * Reviews.INSTANT, next));
        last = next;
      }
    }
  }

  @Override
  public void notice(double time, int item, double position) {
    if (rule.triggers(item, policy.get(item).orderUpTo() - position) && !reviews.defer(time)) {
      atOnce = time;
    }
  }

  @Override
  public double nextLook() {
    return Math.min(nextChange(), Math.min(atOnce, reviews.next()));
  }

  @Override
  public OptionalInt look(double[] positions, Order order) {
    if (nextChange() < Math.min(atOnce, reviews.next())) {
      Change change = changes.remove();
      adopt(change.policy());
      for (int item = 0; item < positions.length; item++) {
        notice(change.time(), item, positions[item]);
      }
      return OptionalInt.empty();
    }
    atOnce = Double.POSITIVE_INFINITY;
    reviews.hold();
    Arrays.setAll(deficits, item -> policy.get(item).orderUpTo() - positions[item]);
    OptionalInt trigger = rule.trigger(deficits);
    if (trigger.isPresent()) {
      rule.compose(deficits, order);
    }
    return trigger;
  }

  private double nextChange() {
    return changes.isEmpty() ? Double.POSITIVE_INFINITY : changes.element().time();
  }

  private void adopt(Policy next) {
    policy = next;
    rule = new OrderingRule(group, next);
  }
}
