package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.SalesLines;
import org.canorder.core.ServiceGoal;
import org.canorder.core.SizeDistribution;
import org.canorder.core.UnmetDemand;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Replenishments;
import org.canorder.core.result.SimulationResult;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.demand.DemandModel;
import org.canorder.simulator.demand.DemandSums;
import org.canorder.simulator.demand.Demands;
import org.canorder.simulator.demand.Streams;
import org.canorder.simulator.loop.CanOrderSource;
import org.canorder.simulator.loop.EventLoop;
import org.canorder.simulator.loop.FastLoop;
import org.canorder.simulator.loop.GeneralLoop;
import org.canorder.simulator.loop.Pace;
import org.canorder.simulator.loop.Start;
import org.canorder.simulator.loop.Statistics;
import org.canorder.simulator.loop.StockObserver;
import org.canorder.simulator.loop.Tally;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The general loop is the definition, and the faster ones are held to it. */
class LoopsTest {
  private static final int YEARS = 60;
  private static final int PLAIN_YEARS = 20;

  static IntStream seeds() {
    return IntStream.range(0, 80);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theFastLoopGivesWhatTheGeneralOneDoesOnTheSameDemands(int seed) {
    var problems = new RandomProblems(seed);
    Group free = problems.group(8, 200).withUnmetDemand(UnmetDemand.values()[seed % 2]);
    Group group = seed % 4 < 2 ? free : new RandomTerms(seed).impose(free);
    assertTrue(sameInBothLoops(group, problems.policy(group), seed).orders().mean() > 0);
  }

  static IntStream manySeeds() {
    return IntStream.range(0, 150);
  }

  @ParameterizedTest
  @MethodSource("manySeeds")
  void soItDoesWithWarningPointsCapsFreeFreightAndAPolicysOwnReviews(int seed) {
    RandomTerms.Case tried = RandomTerms.anyCase(seed, 6, 100);
    sameInBothLoops(tried.group(), tried.policy(), seed);
  }

  @ParameterizedTest
  @MethodSource("manySeeds")
  void theGeneralLoopGivesWhatAPlainEventListDoesOnTheSameDemands(int seed) {
    RandomTerms.Case tried = RandomTerms.anyCase(seed, 6, 50);
    Group group = RandomTerms.punctual(tried.group());
    Policy policy = tried.policy();
    Demands demands = new DemandModel(group).open(new Streams(seed), 0, PLAIN_YEARS).toPath(0);
    var loop =
        new GeneralLoop(
            group, new CanOrderSource(group, policy), Start.full(group, policy, new Streams(seed)));
    loop.startMeasuring(item -> StockObserver.NONE);
    loop.serve(demands);
    List<Tally> tallies = loop.finish(PLAIN_YEARS).items();
    List<PlainSimulator.Shelf> shelves =
        new PlainSimulator(group, policy, seed).replay(demands, PLAIN_YEARS);
    for (int index = 0; index < group.size(); index++) {
      Tally tally = tallies.get(index);
      PlainSimulator.Shelf shelf = shelves.get(index);
      Item item = group.item(index);
      assertArrayEquals(
          new double[] {
            item.orderCost() * (shelf.alone + shelf.triggered + shelf.joined)
                + group.orderCost() * shelf.charges,
            shelf.unitsShort,
            shelf.stockYears,
            shelf.cyclesWithStockout + (shelf.shortThisCycle ? 1 : 0)
          },
          new double[] {
            tally.orderingCost(item, group.orderCost()),
            tally.unitsShort(),
            tally.stockYears(),
            tally.cyclesWithStockout()
          },
          1e-3);
    }
  }

  private static SimulationResult sameInBothLoops(Group group, Policy policy, int seed) {
    Start start = Start.warmingUp(group, policy, YEARS, new Streams(seed));

    SimulationResult fast = run(new FastLoop(group, policy, start), group, policy, start);
    SimulationResult general =
        run(new GeneralLoop(group, new CanOrderSource(group, policy), start), group, policy, start);

    for (int item = 0; item < group.size(); item++) {
      assertArrayEquals(figures(general.items().get(item)), figures(fast.items().get(item)), 1e-5);
    }
    return general;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 16, 18})
  void summingAndProbingChangeNoFigureBeyondNoise(int seed) {
    Group group =
        new MixedProblems(seed).group(4, 20_000, seed % 2 == 0, UnmetDemand.values()[seed / 2 % 2]);
    assertSummingAgrees(group, withCommonShortages(group, seed), 2e7);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 5, 7, 8, 9, 10})
  void norDoTheyWithWarningPointsCapsFreeFreightAndAPolicysOwnReviews(int seed) {
    Group group = new MixedProblems(seed).group(4, 20_000, true, UnmetDemand.values()[seed % 2]);
    RandomTerms.Case tried = new RandomTerms(seed).extend(group, withCommonShortages(group, seed));
    assertSummingAgrees(tried.group(), tried.policy(), 5e6);
  }

  private static void assertSummingAgrees(Group group, Policy policy, double demands) {
    Simulator simulator = Runs.simulator(group);
    int years = (int) (demands / group.demandRate());

    SimulationResult singly = simulator.simulate(policy, years);
    SimulationResult paced = simulator.fork("paced").simulatePaced(List.of(policy), years).get(0);

    assertTrue(new Pace(group).sumsItems());
    assertAgree(singly.orders(), paced.orders(), "orders");
    for (int index = 0; index < group.size(); index++) {
      ItemResult one = singly.items().get(index);
      ItemResult other = paced.items().get(index);
      assertAgree(one.fillRate(), other.fillRate(), "fill rate of " + index);
      assertAgree(one.stockoutProbability(), other.stockoutProbability(), "stock-outs of " + index);
      one.cycleServiceLevel()
          .ifPresent(
              level ->
                  assertAgree(level, other.cycleServiceLevel().orElseThrow(), "cycle service"));
      assertAgree(one.meanStock(), other.meanStock(), "stock of " + index);
      assertAgree(one.costs().total(), other.costs().total(), "cost of " + index);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-100, 0, 60, 110})
  void aSummedItemHasTheServiceAndCostOfTheClosedForm(int safetyStock) {
    Group group = Examples.single(50_000, 0.04, 50, 1, ServiceGoal.ofCosts(0.5, 30));
    var exact = new ExactSingleItem(group, 2000 + safetyStock, 4000 + safetyStock);
    var levels = new Levels(exact.mustOrder(), exact.mustOrder(), exact.upTo());

    ItemResult result =
        Runs.simulator(group)
            .simulatePaced(List.of(new Policy(List.of(levels))), 20_000)
            .get(0)
            .items()
            .get(0);

    assertTrue(new Pace(group).sumsItems());
    assertEquals(
        1,
        (1 - result.fillRate().mean()) / (1 - exact.fillRate()),
        safetyStock > 100 ? 0.06 : 0.015);
    assertEquals(exact.cost(), result.costs().total().mean(), 0.001 * exact.cost());
  }

  @ParameterizedTest
  @EnumSource(SizeDistribution.class)
  void aSumHasTheMeanAndVarianceOfCompoundPoissonDemand(SizeDistribution shape) {
    DemandSize size =
        shape == SizeDistribution.EMPIRICAL
            ? DemandSize.observedIn(new SalesLines(0, new double[4], 1, 1, 3, 24))
            : new DemandSize(shape, 6, shape == SizeDistribution.CONSTANT ? 0 : 4);
    var item = new Item("A", 1000 * size.mean(), size, 1, 1, 0, ServiceGoal.ofFillRate(0.9));
    var sums = new DemandSums(item, new Streams(5).open());

    for (double demands : new double[] {3, 25, 40, 5000}) {
      var drawn = new SummaryStatistics();
      IntStream.range(0, 200_000).forEach(draw -> drawn.addValue(sums.sum(demands / 1000)));

      assertEquals(1, drawn.getMean() / (demands * size.mean()), 0.012 / Math.sqrt(demands));
      assertEquals(1, drawn.getVariance() / (demands * size.meanSquare()), 0.02);
      assertTrue(drawn.getMax() < sums.mostWithin(demands / 1000));
    }
  }

  /** Orders about as often as is economic, and runs out in many cycles. */
  private static Policy withCommonShortages(Group group, int seed) {
    var random = new SplittableRandom(seed);
    return Policy.of(
        group.size(),
        index -> {
          Item item = group.item(index);
          double exposure = item.leadTime() + group.terms().reviewInterval() / 2;
          double mustOrder =
              item.demand() * exposure + random.nextDouble(0, 2) * item.demandDeviation(exposure);
          double gap =
              item.size().mean()
                  + Math.sqrt(2 * item.demand() * group.orderCost() / item.holdingCost());
          return item.round(
              new Levels(mustOrder, mustOrder + random.nextDouble() * gap, mustOrder + gap));
        });
  }

  private static void assertAgree(Estimate one, Estimate other, String figure) {
    assertEquals(one.mean(), other.mean(), 2.2 * one.plus(other).halfWidth(), figure);
  }

  private static SimulationResult run(EventLoop loop, Group group, Policy policy, Start start) {
    var model = new DemandModel(group);
    loop.serve(model.open(start.streams().child("before"), start.time(), 0).toPath(0));
    loop.startMeasuring(item -> StockObserver.NONE);
    loop.serve(model.open(start.streams().child("measured"), 0, YEARS).toPath(0));
    return new Statistics(group, policy, List.of(loop.finish(YEARS))).summary();
  }

  private static double[] figures(ItemResult result) {
    Replenishments orders = result.replenishments();
    return Stream.of(
            result.costs().holding(),
            result.costs().ordering(),
            result.costs().shortage(),
            result.fillRate(),
            result.stockoutProbability(),
            result.cycleServiceLevel().orElse(Estimate.exactly(1)),
            orders.alone(),
            orders.triggered(),
            orders.joined(),
            orders.triggerPosition().orElse(Estimate.exactly(0)),
            orders.joinPosition().orElse(Estimate.exactly(0)))
        .mapToDouble(Estimate::mean)
        .toArray();
  }
}
