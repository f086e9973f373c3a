package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.SizeDistribution;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Trace;
import org.canorder.simulator.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SimulatorPropertiesTest {
  static IntStream seeds() {
    return IntStream.range(0, 20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void threadsReplayingAndCompanyChangeNothing(int seed) {
    var problems = new RandomProblems(seed);
    Group group = problems.group(8, 200);
    Policy policy = problems.policy(group);
    Simulator simulator = Runs.simulator(group);
    SimulationResult result = simulator.simulate(policy, 100);
    try (var oneThread = new Workers(1)) {
      assertEquals(result, new Simulator(group, 7, oneThread).simulate(policy, 100));
    }
    assertEquals(result, simulator.record(100).replay(policy));
    assertEquals(result, simulator.simulate(List.of(problems.policy(group), policy), 100).get(1));
    assertNotEquals(result, simulator.fork("other").simulate(policy, 100));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void movingAllLevelsTogetherChangesNoOrder(int seed) {
    var problems = new RandomProblems(seed);
    Group group = problems.group(8, 200);
    Policy policy = problems.policy(group);
    Policy raised = Policy.of(group.size(), item -> policy.get(item).shifted(64));
    List<SimulationResult> results = Runs.simulator(group).simulate(List.of(policy, raised), 200);
    assertEquals(results.get(0).costs().ordering(), results.get(1).costs().ordering());
    double itemCosts =
        results.get(0).items().stream().mapToDouble(item -> item.costs().total().mean()).sum();
    assertEquals(results.get(0).costs().total().mean(), itemCosts, 1e-9 * itemCosts);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aTraceObeysTheOrderingRule(int seed) {
    var problems = new RandomProblems(seed);
    Group group = problems.group(4, 100);
    Policy policy = problems.policy(group);
    Levels levels = policy.get(0);
    Trace trace = Runs.simulator(group).trace(policy, 0, 50);
    assertFalse(trace.orders().isEmpty());
    for (Trace.Order order : trace.orders()) {
      assertTrue(
          order.position()
              <= (order.role() == Trace.Role.JOINED ? levels.canOrder() : levels.mustOrder())
                  + 1e-6);
      assertEquals(levels.orderUpTo(), order.position() + order.quantity(), 1e-6);
    }
    assertTrue(
        trace.netStock().stream().allMatch(step -> step.units() <= levels.orderUpTo() + 1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "NORMAL, 10, 9",
    "GAMMA, 10, 4",
    "GAMMA, 10, 16",
    "POISSON, 4.5, 0",
    "POISSON, 1, 0",
    "GEOMETRIC, 3, 0",
    "GEOMETRIC, 1, 0",
    "NEGATIVE_BINOMIAL, 6, 7"
  })
  void drawnSizesHaveTheStatedMoments(SizeDistribution shape, double mean, double deviation) {
    var size = new DemandSize(shape, mean, deviation);
    var group =
        new Group("G", 1, List.of(new Item("A", 100, size, 1, 1, 0, ServiceGoal.ofFillRate(0.9))));
    double[] sizes = Runs.simulator(group).drawSizes(0, 400_000);
    assertEquals(size.mean(), StatUtils.mean(sizes), 0.01 * mean);
    assertEquals(size.variance(), StatUtils.variance(sizes), 0.03 * size.variance());
    assertEquals(
        shape.isWholeNumbered(), Arrays.stream(sizes).allMatch(drawn -> drawn == Math.rint(drawn)));
  }

  @Test
  void tenthsAddUpAsDecimalsDo() {
    Function<Double, SimulationResult> inUnitsOf =
        unit -> {
          var item =
              new Item(
                  "A", 50 * unit, DemandSize.of(unit, 0), 1, 1, 0.05, ServiceGoal.ofFillRate(0.9));
          return Runs.simulator(new Group("G", 1, List.of(item)))
              .simulate(new Policy(List.of(new Levels(2 * unit, 2 * unit, 10 * unit))), 2000);
        };
    SimulationResult whole = inUnitsOf.apply(1.0);
    SimulationResult tenths = inUnitsOf.apply(0.1);
    assertEquals(whole.orders().mean(), tenths.orders().mean(), 1e-9);
    assertEquals(
        whole.items().get(0).stockoutProbability(), tenths.items().get(0).stockoutProbability());
  }

  @Test
  void aShortSimulationCannotConfirmARareTarget() {
    Group group = Examples.single(100, 0.1, 10, 1, ServiceGoal.ofStockoutProbability(0.001));
    ItemResult result =
        Runs.simulator(group)
            .simulate(new Policy(List.of(new Levels(90, 90, 120))), 100)
            .items()
            .get(0);
    assertEquals(0, result.stockoutProbability().mean());
    assertEquals(Verdict.TOO_CLOSE, result.verdict());
  }
}
