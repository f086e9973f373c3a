package org.canorder.core.ordering;

import java.util.Arrays;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.OrderingRule;
import org.canorder.core.Policy;

/**
 * Follows the deficits from demand to demand, and says when the {@link OrderingRule} is worth
 * asking.
 */
public final class Lookout {
  private final OrderingRule rule;
  private final boolean followsAll;
  private final double[] urgencies;
  private double sum;

  /** With every item at S. */
  public Lookout(Group group, Policy policy, OrderingRule rule) {
    this.rule = rule;
    followsAll = policy.hasWarningPoints() || mayWaitForValue(group);
    urgencies = new double[group.size()];
  }

  /** For each item, the deficit below which its demands cannot lead to an order. */
  public static double[] quietDeficits(Group group, Policy policy) {
    var rule = new OrderingRule(group, policy);
    double[] quiet = new double[group.size()];
    if (mayWaitForValue(group)) {
      return quiet;
    }
    double[] joins = new double[group.size()];
    Arrays.setAll(
        joins, item -> Math.max(policy.get(item).joinGap(), group.item(item).terms().leastLine()));
    // If items that stay off the order can trigger it, the first that would join lets it go.
    boolean mayWaitForALine =
        OrderingRule.isUrgent(rule.urgency(joins))
            || policy.hasWarningPoints() && Ceilings.apply(group);
    Arrays.setAll(
        quiet,
        item -> {
          Levels levels = policy.get(item);
          double urges = levels.hasWarningPoint() ? levels.warningGap() : rule.triggerDeficit(item);
          return mayWaitForALine ? Math.min(urges, levels.joinGap()) : urges;
        });
    return quiet;
  }

  /** Whether maximum positions can keep an order under the minimum value. */
  public static boolean mayWaitForValue(Group group) {
    return group.terms().minOrderValue() > 0
        && Ceilings.apply(group)
        && group.items().stream()
            .noneMatch(
                item ->
                    item.demand() > 0
                        && item.terms().unitPrice() > 0
                        && item.terms().maxPosition() == 0);
  }

  /** Whether a demand can lead to an order though it leaves its item above s. */
  public boolean followsAll() {
    return followsAll;
  }

  /** Hears of an item's new deficit, and says whether an order may be due. */
  public boolean notice(int item, double deficit) {
    return followsAll && isUrgent(item, deficit) || rule.triggers(item, deficit);
  }

  /** The same, leaving aside whether the item itself is at s. */
  public boolean isUrgent(int item, double deficit) {
    double urgency = rule.urgency(item, deficit);
    sum += urgency - urgencies[item];
    urgencies[item] = urgency;
    return OrderingRule.isUrgent(sum);
  }

  /** Starts afresh, after the rule was asked. An order that had to wait stays due. */
  public void reset(double... deficits) {
    if (!followsAll) {
      return;
    }
    double total = 0;
    for (int item = 0; item < deficits.length; item++) {
      urgencies[item] = rule.urgency(item, deficits[item]);
      total += urgencies[item] + (rule.triggers(item, deficits[item]) ? 1 : 0);
    }
    sum = total;
  }
}
