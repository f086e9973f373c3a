package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.UnmetDemand;
import org.canorder.core.ordering.Ceilings;
import org.canorder.core.ordering.OrderAdvice;
import org.canorder.core.result.SimulationResult;
import org.canorder.simulator.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WarningPointsTest {
  private static final int YEARS = 20;

  static IntStream seeds() {
    return IntStream.range(0, 20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withEveryWarningPointAtSAnOrderNeedsAnItemAtItsMustOrderPoint(int seed) {
    var problems = new RandomProblems(seed);
    Group group = problems.group(6, 50);
    Policy policy = problems.policy(group);
    Policy atMustOrder =
        policy.withLevels(item -> policy.get(item).withWarningPoint(policy.get(item).mustOrder()));
    double[] justAbove =
        policy.levels().stream()
            .mapToDouble(levels -> levels.mustOrder() + 1e-3 * levels.triggerGap())
            .toArray();
    assertEquals(
        OrderAdvice.Cause.NOTHING_DUE, OrderAdvice.of(group, atMustOrder, justAbove).cause());
    justAbove[0] = policy.get(0).mustOrder();
    assertEquals(
        OrderAdvice.Cause.MUST_ORDER, OrderAdvice.of(group, atMustOrder, justAbove).cause());
  }

  /** Each item's deficit is then binomial, of a total that is uniform on 0 to Q − 1. */
  @Test
  void withWarningPointsAtTheTopAndEqualGapsTheGroupOrdersAfterEveryQUnits() {
    int quantity = 12;
    double[] demands = {60, 30, 10};
    Group group =
        new Group(
            "Q",
            10,
            IntStream.range(0, 3)
                .mapToObj(
                    index ->
                        new Item(
                            "I" + index,
                            demands[index],
                            DemandSize.UNIT,
                            1,
                            1,
                            0,
                            ServiceGoal.ofFillRate(0.9)))
                .toList());
    Policy policy = Policy.of(3, item -> new Levels(20 - quantity, 19, 20, 20));
    Map<Double, Double> unitsByTime =
        orders(group, policy).stream()
            .flatMap(List::stream)
            .collect(
                Collectors.toMap(
                    Trace.Order::time, Trace.Order::quantity, Double::sum, TreeMap::new));
    assertEquals(Set.of((double) quantity), Set.copyOf(unitsByTime.values()));
    SimulationResult result = Runs.simulator(group).simulate(policy, 10_000);
    assertEquals(100.0 / quantity, result.orders().mean(), 0.03);
    for (int item = 0; item < 3; item++) {
      double share = demands[item] / 100;
      assertEquals(
          20 - share * (quantity - 1) / 2, result.items().get(item).meanStock().mean(), 0.02);
      assertEquals(
          100.0 / quantity * (1 - Math.pow(1 - share, quantity)),
          result.items().get(item).replenishments().perYear(),
          0.05);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void movingAllFourLevelsChangesNoOrder(int seed) {
    RandomTerms.Case tried = RandomTerms.anyCase(seed, 5, 50);
    Group group = Ceilings.removed(tried.group()).withUnmetDemand(UnmetDemand.BACKORDERED);
    Policy policy =
        tried
            .policy()
            .withLevels(
                item -> {
                  Levels levels = tried.policy().get(item);
                  return levels.withWarningPoint(
                      levels.orderUpTo() - item % 3 * levels.triggerGap() / 4);
                });
    List<List<Trace.Order>> before = orders(group, policy);
    List<List<Trace.Order>> after =
        orders(group, policy.withLevels(item -> policy.get(item).shifted(64 * (item - 1))));
    assertTrue(before.stream().anyMatch(lines -> !lines.isEmpty()));
    for (int item = 0; item < group.size(); item++) {
      assertArrayEquals(figures(before.get(item)), figures(after.get(item)), 1e-6);
    }
  }

  private static List<List<Trace.Order>> orders(Group group, Policy policy) {
    return IntStream.range(0, group.size())
        .mapToObj(item -> Runs.simulator(group).trace(policy, item, YEARS).orders())
        .toList();
  }

  private static double[] figures(List<Trace.Order> orders) {
    return orders.stream()
        .flatMapToDouble(order -> DoubleStream.of(order.time(), order.quantity()))
        .toArray();
  }
}
