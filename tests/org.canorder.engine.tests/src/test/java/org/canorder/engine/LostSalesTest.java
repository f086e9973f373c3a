package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.SalesLines;
import org.canorder.core.ServiceGoal;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.simulator.Backtest;
import org.canorder.simulator.Calibration;
import org.canorder.simulator.Margin;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Trace;
import org.canorder.strategy.direct.DirectStrategy;
import org.canorder.strategy.grid.GridStrategy;
import org.example.silver.SilverStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LostSalesTest {
  private static final double LOAD = 5;

  @ParameterizedTest
  @CsvSource({"6, 0.80815, 1.9592", "1, 0.16667, 0.16667"})
  void replacingEachSaleLosesErlangsShare(int upTo, double fillRate, double stock) {
    Group group = erlang(ServiceGoal.ofFillRate(0.9));

    ItemResult result = Runs.simulator(group).simulate(baseStock(upTo), 400_000).items().get(0);

    assertEquals(fillRate, 1 - lostShare(upTo), 1e-5);
    assertEquals(fillRate, result.fillRate().mean(), 0.001);
    assertEquals(stock, result.meanStock().mean(), 0.004);
  }

  /** With Q above s only one order is ever under way, so each cycle starts at s on hand. */
  @ParameterizedTest
  @CsvSource({"20, 3, 10", "20, 0, 4", "20000, 4900, 6000"})
  void aCycleLosesTheLeadTimeDemandBeyondTheMustOrderPoint(
      double demand, int mustOrder, int quantity) {
    Group group = lost(Examples.single(demand, 0.25, 900, 1, ServiceGoal.ofFillRate(0.9)));
    var inLeadTime = new PoissonDistribution(demand / 4);
    double aCycle =
        IntStream.rangeClosed(1, 1000)
            .mapToDouble(units -> units * inLeadTime.probability(mustOrder + units))
            .sum();
    var policy = new Policy(List.of(new Levels(mustOrder, mustOrder, mustOrder + quantity)));

    SimulationResult result = Runs.simulator(group).simulatePaced(List.of(policy), 100_000).get(0);

    assertEquals(
        1, (1 - result.items().get(0).fillRate().mean()) / (aCycle / (quantity + aCycle)), 0.01);
    assertEquals(1, result.orders().mean() / (demand / (quantity + aCycle)), 0.003);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 40", "0.8, 1", "0.95, 6", "0.999, 1"})
  void calibrationFindsTheLowestLevelThatErlangAllows(double required, int start) {
    int lowest =
        IntStream.range(1, 50)
            .filter(upTo -> 1 - lostShare(upTo) >= required)
            .findFirst()
            .orElseThrow();

    assertEquals(
        baseStock(lowest), calibrate(erlang(ServiceGoal.ofFillRate(required)), baseStock(start)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.06, 0.3, 4})
  void calibrationFindsTheCheapestLevelUnderACostOfLostSales(double shortageCost) {
    int cheapest =
        IntStream.range(1, 50)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    upTo ->
                        upTo - LOAD * (1 - lostShare(upTo)) + shortageCost * 20 * lostShare(upTo)))
            .orElseThrow();

    assertEquals(
        baseStock(cheapest),
        calibrate(erlang(ServiceGoal.ofCosts(shortageCost, 0)), baseStock(20)));
  }

  @Test
  void aLongPipelineIsCalibratedThoughEachLossSparesTheNext() {
    Group group = lost(Examples.single(2000, 0.25, 0, 1, ServiceGoal.ofFillRate(0.9)));
    int lowest =
        IntStream.range(1, 999).filter(upTo -> erlangB(500, upTo) <= 0.1).findFirst().orElseThrow();

    double upTo =
        Calibration.of(Runs.simulator(group), baseStock(1), 2000)
            .candidate(Margin.SAFE)
            .policy()
            .get(0)
            .orderUpTo();

    assertEquals(lowest + 0.5, upTo, 0.5);
  }

  @Test
  void directComesWithinHalfAPercentOfTheBestKnownCost() throws InputException {
    Group group = Examples.group("lost-12");

    GroupRun.Solved run = Runs.solve(group, new DirectStrategy(), RunOptions.defaults());

    assertTrue(run.check().costs().total().mean() <= 1.005 * 15_249, run.check().costs()::toString);
    assertTrue(run.policy().levels().stream().allMatch(levels -> levels.mustOrder() >= 0));
    Promises.assertKept(group, run.policy(), 3e7);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
  void everyStrategyThatCalibratesKeepsItsPromise(int seed) throws InputException {
    Group free = lost(new RandomProblems(seed).group(6, 100));
    Group group = seed % 3 < 2 && seed > 3 ? new RandomTerms(seed).impose(free) : free;
    Strategy strategy =
        List.of(new DirectStrategy(), new GridStrategy(), new SilverStrategy()).get(seed % 3);

    Policy policy = Runs.solve(group, strategy, Runs.BARE).policy();

    assertTrue(policy.levels().stream().allMatch(levels -> levels.mustOrder() >= 0));
    Promises.assertKept(group, policy, 1e7);
  }

  /** Of 150 units, the 30 that find the shelf empty are lost, and so do not use up the delivery. */
  @ParameterizedTest
  @CsvSource({"BACKORDERED, 0.6", "LOST, 0.8"})
  void aBacktestFollowsTheGroupsCustomers(UnmetDemand unmetDemand, double fillRate) {
    Group group =
        Examples.single(365, 7.0 / 365, 20, 1, ServiceGoal.ofFillRate(0.9))
            .withUnmetDemand(unmetDemand);
    var sales = new SalesLines(0, new double[] {0, 1, 8}, 60, 30, 60);

    var backtest =
        new Backtest(group, new Policy(List.of(new Levels(12, 30, 60))), List.of(sales), 9, 1);

    assertEquals(fillRate, backtest.result().items().get(0).fillRate().mean(), 1e-12);
    assertEquals(
        unmetDemand == UnmetDemand.LOST ? 0 : -30,
        backtest.trace(0).netStock().stream().mapToDouble(Trace.Step::units).min().orElseThrow());
  }

  @Test
  void aNegativeMustOrderPointIsNeverReached() {
    Group group = erlang(ServiceGoal.ofFillRate(0.9));

    SimulationResult result =
        Runs.simulator(group).simulate(new Policy(List.of(new Levels(-1, -1, 5))), 1000);

    assertEquals(0, result.orders().mean());
    assertEquals(Verdict.MISSED, result.items().get(0).verdict());
  }

  /** Sold and ordered in one bunch, the 500 units would lie on the shelf for weeks at a time. */
  @Test
  void aLongPipelineStartsNearItsSteadyState() {
    Group group = lost(Examples.single(2000, 0.5, 0, 1, ServiceGoal.ofFillRate(0.4)));

    ItemResult brief = Runs.simulator(group).simulate(baseStock(500), 64).items().get(0);

    assertEquals(500 - 1000 * (1 - erlangB(1000, 500)), brief.meanStock().mean(), 0.3);
  }

  /** Replacing each sale is one of the choices, and Erlang gives its cost. */
  @ParameterizedTest
  @CsvSource({"0.5, 0.01", "0.8, 0.01"})
  void whereMuchIsLostTheGapsAreNotThoseOfBackorders(double fillRate, double orderCost)
      throws InputException {
    Group group = lost(Examples.single(400, 0.25, orderCost, 2, ServiceGoal.ofFillRate(fillRate)));
    int upTo =
        IntStream.range(1, 999)
            .filter(level -> 1 - erlangB(100, level) >= fillRate)
            .findFirst()
            .orElseThrow();
    double served = 1 - erlangB(100, upTo);
    double oneForOne = 2 * (upTo - 100 * served) + orderCost * 400 * served;

    GroupRun.Solved run = Runs.solve(group, new DirectStrategy(), Runs.QUICK);

    assertTrue(run.check().costs().total().mean() <= 1.02 * oneForOne, run::toString);
    assertTrue(run.baseline().orElseThrow().cost().mean() <= 1.02 * oneForOne);
  }

  @Test
  void dearShortagesNeverGiveANegativeCost() {
    Group group = lost(Examples.single(3, 0.08, 5, 2, ServiceGoal.ofCosts(20_000, 0)));

    for (int seed = 0; seed < 100; seed++) {
      Calibration calibration =
          Calibration.of(
              new Simulator(group, seed, Runs.WORKERS),
              new Policy(List.of(new Levels(2, 2, 6))),
              100);

      assertTrue(calibration.candidate(Margin.NONE).estimatedCost().orElseThrow() > 0);
    }
  }

  @Test
  void aFloorBelowZeroChangesNothingForAnItemWithATarget() throws InputException {
    Group group = lost(Examples.single(100, 0.08, 55, 2, ServiceGoal.ofFillRate(0.6)));
    Group looser = group.withItems(List.of(group.item(0).withMinMustOrder(-1000)));

    assertEquals(
        Runs.solve(group, new DirectStrategy(), Runs.BARE).policy(),
        Runs.solve(looser, new DirectStrategy(), Runs.BARE).policy());
  }

  private static Policy calibrate(Group group, Policy policy) {
    return Calibration.of(Runs.simulator(group), policy, 100_000).candidate(Margin.SAFE).policy();
  }

  private static Group erlang(ServiceGoal goal) {
    return lost(Examples.single(20, 0.25, 0, 1, goal));
  }

  private static Group lost(Group group) {
    return group.withUnmetDemand(UnmetDemand.LOST);
  }

  private static Policy baseStock(int upTo) {
    return new Policy(List.of(new Levels(upTo - 1, upTo - 1, upTo)));
  }

  private static double lostShare(int upTo) {
    return erlangB(LOAD, upTo);
  }

  private static double erlangB(double load, int servers) {
    double share = 1;
    for (int server = 1; server <= servers; server++) {
      share = load * share / (server + load * share);
    }
    return share;
  }
}
