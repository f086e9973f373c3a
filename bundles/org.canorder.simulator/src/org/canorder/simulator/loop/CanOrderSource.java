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
import org.canorder.core.ordering.Lookout;
import org.canorder.core.ordering.Reviews;

/**
 * Can-order levels, looked at after every demand or at the reviews. Those of a plan change at
 * midnight, and raised ones can trigger an order without any demand.
 */
public final class CanOrderSource implements OrderSource {
  private record Change(double time, Policy policy) {}

  private final Group group;
  private final Deque<Change> changes = new ArrayDeque<>();
  private final double[] deficits;
  private Policy policy;
  private OrderingRule rule;
  private Lookout lookout;
  private Reviews reviews;
  private double atOnce = Double.POSITIVE_INFINITY;

  /** For fixed levels. */
  public CanOrderSource(Group group, Policy policy) {
    this.group = group;
    deficits = new double[group.size()];
    adopt(policy);
  }

  /**
   * For so many days of a plan. Time 0 is the morning of a date, whose levels also hold before it.
   */
  public CanOrderSource(Group group, Plan plan, LocalDate start, double days) {
    this(group, plan.at(start));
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
  public void begin(double... positions) {
    measure(positions);
    lookout.reset(deficits);
  }

  @Override
  public void notice(double time, int item, double position) {
    if (lookout.notice(item, policy.get(item).orderUpTo() - position) && !reviews.defer(time)) {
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
      begin(positions);
      for (int item = 0; item < positions.length; item++) {
        notice(change.time(), item, positions[item]);
      }
      return OptionalInt.empty();
    }
    atOnce = Double.POSITIVE_INFINITY;
    reviews.hold();
    measure(positions);
    OptionalInt trigger = rule.decide(deficits, order);
    for (int line = 0; trigger.isPresent() && line < order.lines(); line++) {
      deficits[order.item(line)] -= order.quantity(line);
    }
    lookout.reset(deficits);
    return trigger;
  }

  /**
   * Above this position an item has no bearing on an order. A value to be reached can add any item.
   */
  double joinPosition(int item) {
    return group.terms().topsUp() ? Double.POSITIVE_INFINITY : policy.get(item).canOrder();
  }

  /** When an order goes out that is triggered at a time. */
  double lookAfter(double time) {
    return reviews.after(time);
  }

  private void measure(double... positions) {
    Arrays.setAll(deficits, item -> policy.get(item).orderUpTo() - positions[item]);
  }

  private double nextChange() {
    return changes.isEmpty() ? Double.POSITIVE_INFINITY : changes.element().time();
  }

  private void adopt(Policy next) {
    policy = next;
    rule = new OrderingRule(group, next);
    lookout = new Lookout(group, next, rule);
    reviews = new Reviews(group, next);
  }
}
