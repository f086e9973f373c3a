package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.ItemTerms;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.canorder.core.ordering.OrderAdvice;
import org.canorder.core.run.GroupRun;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.simulator.Trace;
import org.canorder.strategy.direct.DirectStrategy;
import org.canorder.strategy.grid.GridStrategy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermsTest {
  private static final double NOISE = 1e-6;

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  static IntStream manySeeds() {
    return IntStream.range(0, 150);
  }

  @ParameterizedTest
  @MethodSource("manySeeds")
  void everyOrderObeysEveryTermAndMatchesThePlainRule(int seed) {
    RandomTerms.Case tried = RandomTerms.anyCase(seed, 8, 100);
    Group group = tried.group();
    var random = new SplittableRandom(seed);
    for (int state = 0; state < 100; state++) {
      double deepest = random.nextDouble(0.5, 2);
      double[] positions =
          tried.policy().levels().stream()
              .mapToDouble(
                  levels ->
                      levels.orderUpTo() - random.nextDouble(-0.2, deepest) * levels.triggerGap())
              .toArray();
      OrderAdvice advice = OrderAdvice.of(group, tried.policy(), positions);
      var plain = new PlainOrder(group, tried.policy(), positions);
      assertEquals(plain.goesOut(), advice.trigger().isPresent());
      assertArrayEquals(
          perItem(group, plain::quantity),
          perItem(group, item -> advice.lines().get(item).quantity()),
          1e-4);
      assertArrayEquals(
          perItem(group, plain::urgency),
          perItem(group, item -> advice.lines().get(item).urgency()),
          NOISE);
      if (plain.goesOut()) {
        assertObeysTerms(group, tried.policy(), advice);
        assertEquals(plain.trigger(), advice.trigger().getAsInt());
        assertEquals(plain.trucks(), advice.trucks());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theSimulatorOrdersWhatTheAdviceSaysWithinTheTermsAndLosesNoUnit(int seed) {
    RandomTerms.Case tried = RandomTerms.anyCase(seed, 5, 50);
    Group group = tried.group();
    Policy policy = tried.policy();
    List<Trace> traces =
        IntStream.range(0, group.size())
            .mapToObj(item -> Runs.simulator(group).trace(policy, item, 20))
            .toList();
    for (double time :
        traces.stream()
            .flatMap(trace -> trace.orders().stream())
            .mapToDouble(Trace.Order::time)
            .distinct()
            .toArray()) {
      double[] ordered =
          traces.stream()
              .mapToDouble(
                  trace ->
                      trace.orders().stream()
                          .filter(order -> order.time() == time)
                          .mapToDouble(Trace.Order::quantity)
                          .sum())
              .toArray();
      double[] before =
          IntStream.range(0, group.size())
              .mapToDouble(item -> valueAt(traces.get(item).position(), time) - ordered[item])
              .toArray();
      OrderAdvice advice = OrderAdvice.of(group, policy, before);
      assertArrayEquals(ordered, perItem(group, item -> advice.lines().get(item).quantity()), 1e-4);
      assertObeysTerms(group, policy, advice);
    }
    for (Trace trace : traces) {
      // What is on order, position less net stock, is always the last few orders in full.
      double onOrder = valueAt(trace.position(), 20) - valueAt(trace.netStock(), 20);
      for (int order = trace.orders().size() - 1; onOrder > 1e-4; order--) {
        onOrder -= trace.orders().get(order).quantity();
      }
      assertEquals(0, onOrder, 1e-4);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "12, 0, 17, 12",
    "12, 0, 18, 24",
    "12, 30, 13, 36",
    "0, 30, 13, 30",
    "100, 0, 10, 100"
  })
  void aTriggeredItemGetsTheNearestAllowedQuantityAndNeverNothing(
      double pack, double minimum, double deficit, double expected) {
    Group plain = Examples.single(100, 0.1, 10, 1, ServiceGoal.ofFillRate(0.9));
    Group group =
        plain.withItems(List.of(plain.item(0).withTerms(new ItemTerms(pack, minimum, 0, 0, 0))));
    assertEquals(
        expected,
        OrderAdvice.of(group, new Policy(List.of(new Levels(40, 40, 50))), 50 - deficit)
            .lines()
            .get(0)
            .quantity());
  }

  static Stream<Group> sumerbankUnderEachTermAndAll() {
    return IntStream.of(1, 2, 4, 8, 16, 32, 63).mapToObj(Examples::sumerbankWithTerms);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("sumerbankUnderEachTermAndAll")
  void directKeepsItsPromiseAndDoesNoWorseThanItsFreePolicyCalibrated(Group group)
      throws InputException {
    GroupRun.Solved run = Runs.solve(group, new DirectStrategy(), Runs.QUICK);
    Policy free = Runs.solve(group.withoutTerms(), new DirectStrategy(), Runs.BARE).policy();
    var request =
        new RunRequest(Runs.installed(Runs.proposing(free)), Map.of(), true, Optional.empty());
    GroupRun.Solved calibrated =
        new Runner(Runs.QUICK, RunMonitor.NONE).optimize(List.of(group), request).solved().get(0);
    Promises.assertKept(group, run.policy(), 3e7);
    // Levels that cost the same on the calibration's demand differ a little on the check's.
    assertTrue(
        run.check().costs().total().mean() <= 1.0005 * calibrated.check().costs().total().mean(),
        () -> run.check().costs() + " against " + calibrated.check().costs());
    assertTrue(calibrated.proposal().conclusion().contains("cannot honour"));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void bothSearchesKeepTheirPromiseUnderRandomTerms(long seed) throws InputException {
    Group group = new RandomTerms(seed).impose(new RandomProblems(seed).group(6, 60));
    Promises.assertKept(
        group,
        Runs.solve(group, seed % 3 == 0 ? new GridStrategy() : new DirectStrategy(), Runs.BARE)
            .policy(),
        6e6);
  }

  private static void assertObeysTerms(Group group, Policy policy, OrderAdvice advice) {
    double value = 0;
    double load = 0;
    for (int item = 0; item < group.size(); item++) {
      ItemTerms terms = group.item(item).terms();
      OrderAdvice.Line line = advice.lines().get(item);
      double after = line.position() + line.quantity();
      assertTrue(line.quantity() == 0 || after <= terms.ceiling() + NOISE);
      assertTrue(
          after > policy.get(item).mustOrder()
              || after + Math.max(terms.leastLine(), group.item(item).resolution())
                  > terms.ceiling());
      assertTrue(line.quantity() == 0 || line.quantity() >= terms.minQuantity() - NOISE);
      assertTrue(
          terms.packSize() == 0
              || Math.abs(Math.IEEEremainder(line.quantity(), terms.packSize())) < NOISE);
      value += line.quantity() * terms.unitPrice();
      load += line.quantity() * terms.unitLoad();
    }
    assertTrue(value >= group.terms().minOrderValue() * (1 - NOISE));
    double free = group.terms().freeOrderValue();
    assertEquals(free > 0 && value >= free * (1 - NOISE), advice.free());
    assertTrue(
        group.terms().truckCapacity() == 0
            || load <= advice.trucks() * group.terms().truckCapacity() * (1 + NOISE));
  }

  private static double[] perItem(Group group, IntToDoubleFunction value) {
    return IntStream.range(0, group.size()).mapToDouble(value).toArray();
  }

  private static double valueAt(List<Trace.Step> steps, double time) {
    return steps.stream()
        .filter(step -> step.time() <= time)
        .reduce((earlier, later) -> later)
        .orElseThrow()
        .units();
  }
}
