package org.canorder.optimizer.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.ordering.Ceilings;
import org.canorder.core.ordering.Lookout;
import org.canorder.core.ordering.StandIns;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.optimizer.effort.SimulatedYears;
import org.canorder.simulator.Calibration;
import org.canorder.simulator.Margin;
import org.canorder.simulator.Simulator;

/** Finds the targets that no levels can keep under their items' maximum positions. */
final class ImpossibleCaps {
  private static final double SHARE_OF_QUICK_WORK = 0.1;

  /** Buying more than this multiple of what is sold is no sampling error. */
  private static final double PILING_UP = 1.005;

  private ImpossibleCaps() {}

  /** A sentence for each such item of the simulator's steady group. */
  static List<String> of(Simulator simulator) {
    Group group = simulator.group();
    List<Item> capped =
        group.items().stream()
            .filter(
                item ->
                    item.terms().maxPosition() > 0 && item.demand() > 0 && item.goal().hasTarget())
            .toList();
    if (capped.isEmpty()) {
      return List.of();
    }
    // No levels need less room than those that order at the first chance.
    double betweenOrders =
        group.turnover() > 0 ? group.terms().minOrderValue() / group.turnover() : 0;
    Group eager =
        Ceilings.removed(
                group.withItems(capped.stream().map(ImpossibleCaps::withoutCosts).toList()))
            .withTerms(GroupTerms.NONE.withReviewInterval(group.terms().reviewInterval()));
    Policy gaps =
        Policy.of(
            eager.size(),
            index -> new Levels(0, 0, leastGap(eager.item(index), group, betweenOrders)));
    Policy needed =
        Calibration.of(
                simulator.withGroup(eager).fork("caps"),
                gaps,
                SimulatedYears.of(eager, gaps, Effort.QUICK, SHARE_OF_QUICK_WORK))
            .candidate(Margin.NONE)
            .policy();
    List<String> sentences = new ArrayList<>();
    for (int index = 0; index < capped.size(); index++) {
      Item item = capped.get(index);
      double room =
          needed.get(index).mustOrder()
              + Math.max(item.terms().leastLine(), needed.get(index).triggerGap());
      if (room > item.terms().maxPosition()) {
        sentences.add(
            "Item %s cannot keep its target under its max_position of %s: even if it were ordered %s, it would need about %s. Raise max_position, or lower the target."
                .formatted(
                    item.name(),
                    plain(item.terms().maxPosition(), RoundingMode.HALF_UP, 10),
                    gaps.get(index).triggerGap() > item.resolution()
                        ? "as often as the minimum order value allows"
                        : "at every chance",
                    plain(room, RoundingMode.UP, 3)));
      }
    }
    return sentences.isEmpty() && Lookout.mayWaitForValue(group)
        ? withTheMinimumValue(simulator)
        : sentences;
  }

  /**
   * Where the caps leave little room, an order of the minimum value fits only once the stock is
   * low.
   */
  private static List<String> withTheMinimumValue(Simulator simulator) {
    Group group = simulator.group();
    Policy full =
        Policy.of(
            group.size(),
            index -> {
              Item item = group.item(index);
              double top =
                  item.terms().maxPosition() > 0 ? item.terms().maxPosition() : item.demand();
              return item.round(new Levels(top - item.resolution(), top - item.resolution(), top));
            });
    List<ItemResult> results =
        simulator
            .fork("caps")
            .simulatePaced(
                List.of(full), SimulatedYears.of(group, full, Effort.QUICK, SHARE_OF_QUICK_WORK))
            .get(0)
            .items();
    return IntStream.range(0, group.size())
        .filter(
            index ->
                group.item(index).terms().maxPosition() > 0
                    && results.get(index).verdict() == Verdict.MISSED)
        .mapToObj(group::item)
        .map(
            item ->
                "Item %s cannot keep its target under its max_position of %s: it runs out before the caps leave room for an order of the minimum value. Raise max_position, or lower the target or group_min_order_value."
                    .formatted(
                        item.name(), plain(item.terms().maxPosition(), RoundingMode.HALF_UP, 10)))
        .toList();
  }

  /** More orders than the minimum value allows would buy more than the group sells. */
  private static double leastGap(Item item, Group group, double betweenOrders) {
    double undershoot = StandIns.dispersion(item) + item.demand() * group.terms().reviewInterval();
    return Math.max(item.resolution(), item.demand() * betweenOrders - undershoot);
  }

  /**
   * The same, where it shows only in the check: each item alone could keep its target, but not all
   * together.
   */
  static List<String> shownBy(GroupRun.Solved checked) {
    Group group = checked.group();
    if (!Ceilings.apply(group)
        || checked.check().orders().low() * group.terms().minOrderValue()
            <= PILING_UP * group.turnover()) {
      return List.of();
    }
    return group.items().stream()
        .filter(item -> item.demand() > 0 && item.terms().maxPosition() > 0)
        .map(
            item ->
                "Item %s, with its max_position of %s, helps to force so many orders of the minimum value that other stock would pile up without end. Raise max_position, or lower the target or group_min_order_value."
                    .formatted(
                        item.name(), plain(item.terms().maxPosition(), RoundingMode.HALF_UP, 10)))
        .toList();
  }

  private static Item withoutCosts(Item item) {
    ServiceGoal goal = item.goal();
    return item.withGoal(
        new ServiceGoal(
            goal.maxStockoutProbability(), goal.fillRate(), 0, 0, goal.cycleServiceLevel()));
  }

  private static String plain(double units, RoundingMode rounding, int digits) {
    return BigDecimal.valueOf(units)
        .round(new MathContext(digits, rounding))
        .stripTrailingZeros()
        .toPlainString();
  }
}
