package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.simulator.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are those of examples/reference/README.md, with the allowances it states. */
class SimulatorReferenceTest {
  @ParameterizedTest
  @CsvSource({
    "sumerbank, 9529900, 39.3",
    "lumpy-12, 15010, 7.45",
    "wide-40, 41970, 7.31",
    "poisson-12, 2241,"
  })
  void bestKnownPoliciesCostWhatTheReferenceSays(String name, double cost, Double orders) {
    Group group = Examples.group(name);
    SimulationResult result =
        Runs.simulator(group)
            .simulate(Examples.policy(name + ".best"), (int) (4e7 / group.demandRate()));
    assertEquals(cost, result.costs().total().mean(), 0.001 * cost);
    if (orders != null) {
      assertEquals(orders, result.orders().mean(), 0.002 * orders);
    }
  }

  @Test
  void theThesisIndependentPolicyMissesEveryTarget() {
    SimulationResult result = simulate("sumerbank-1981-independent");
    assertCosts(result, 10_044_600, 7_577_100, 2_467_500, 104.4);
    assertService(result, 0.99756, 0.99565, 0.204, 0.120, 0.271, 0.140, 0.196, 0.333);
  }

  @Test
  void theThesisJointPolicyMissesEveryTarget() {
    SimulationResult result = simulate("sumerbank-1981-joint");
    assertCosts(result, 8_910_000, 7_336_300, 1_573_600, 49.0);
    assertService(result, 0.99815, 0.99612, 0.151, 0.214, 0.221, 0.152, 0.188, 0.277);
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, 2, 100, 20, 150, 0, 3, 8, 107.9236",
    "12, 0.5, 4, 4, 28, 0, 6, 13, 28.2413",
    "400, 0.25, 0.16, 2, 0.3, 0.1, 96, 115, 32.942"
  })
  void singleItemsCostWhatTheClosedFormSays(
      double demand,
      double leadTime,
      double orderCost,
      double holding,
      double backorder,
      double shortage,
      int mustOrder,
      int upTo,
      double published) {
    Group group =
        Examples.single(
            demand, leadTime, orderCost, holding, ServiceGoal.ofCosts(shortage, backorder));
    var exact = new ExactSingleItem(group, mustOrder, upTo);
    var policy = new Policy(List.of(new Levels(mustOrder, mustOrder, upTo)));
    SimulationResult result = Runs.simulator(group).simulate(policy, (int) (6e7 / demand));
    assertEquals(published, exact.cost(), 0.001);
    assertEquals(published, result.costs().total().mean(), 0.001 * published);
    assertEquals(exact.fillRate(), result.items().get(0).fillRate().mean(), 0.002);
  }

  /** Short replications show any bias that the warm-up leaves. */
  @ParameterizedTest
  @ValueSource(ints = {32, 640})
  void intervalsCoverTheExactCostNineteenTimesInTwenty(int years) {
    Group group = Examples.single(12, 0.5, 4, 4, ServiceGoal.ofCosts(0, 28));
    var policy = new Policy(List.of(new Levels(6, 6, 13)));
    long covered =
        IntStream.range(0, 1000)
            .filter(
                seed ->
                    new Simulator(group, seed, Runs.WORKERS)
                        .simulate(policy, years)
                        .costs()
                        .total()
                        .covers(28.2413))
            .count();
    assertEquals(940, covered, 35);
  }

  private static SimulationResult simulate(String policy) {
    return Runs.simulator(Examples.group("sumerbank")).simulate(Examples.policy(policy), 300_000);
  }

  private static void assertCosts(
      SimulationResult result, double total, double holding, double ordering, double orders) {
    assertEquals(total, result.costs().total().mean(), 0.001 * total);
    assertEquals(holding, result.costs().holding().mean(), 0.001 * holding);
    assertEquals(ordering, result.costs().ordering().mean(), 0.001 * ordering);
    assertEquals(orders, result.orders().mean(), 0.1);
  }

  private static void assertService(
      SimulationResult result, double firstFillRate, double lastFillRate, double... probabilities) {
    for (int item = 0; item < probabilities.length; item++) {
      assertEquals(
          probabilities[item], result.items().get(item).stockoutProbability().mean(), 0.003);
    }
    assertEquals(firstFillRate, result.items().get(0).fillRate().mean(), 0.0001);
    assertEquals(lastFillRate, result.items().get(5).fillRate().mean(), 0.0001);
    assertEquals(6, result.count(Verdict.MISSED));
  }
}
