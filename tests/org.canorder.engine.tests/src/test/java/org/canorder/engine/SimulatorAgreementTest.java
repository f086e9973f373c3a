package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.UnmetDemand;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Replenishments;
import org.canorder.core.result.SimulationResult;
import org.canorder.engine.PlainSimulator.Shelf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulatorAgreementTest {
  private static final int YEARS = 250;
  private static final int RUNS = 24;

  static LongStream seeds() {
    return LongStream.rangeClosed(1, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithAPlainEventListOnRandomProblemsWithAndWithoutTermsAndLostSales(long seed) {
    var problems = new RandomProblems(seed);
    Group free =
        problems
            .group(5, 30)
            .withUnmetDemand(seed % 3 == 0 ? UnmetDemand.LOST : UnmetDemand.BACKORDERED);
    Group group = seed > 12 ? RandomTerms.punctual(new RandomTerms(seed).impose(free)) : free;
    Policy policy = problems.policy(group);
    SimulationResult result = Runs.simulator(group).simulate(policy, 100_000);
    List<List<Shelf>> plain =
        Runs.WORKERS.map(
            RUNS, run -> new PlainSimulator(group, policy, 100 * seed + run).run(YEARS));
    for (int index = 0; index < group.size(); index++) {
      assertItemAgrees(group, index, result.items().get(index), plain);
    }
  }

  private static void assertItemAgrees(
      Group group, int index, ItemResult result, List<List<Shelf>> plain) {
    List<Shelf> runs = plain.stream().map(run -> run.get(index)).toList();
    Item item = group.item(index);
    Replenishments orders = result.replenishments();
    assertAgrees("stock", result.meanStock(), runs, shelf -> shelf.stockYears / YEARS);
    assertAgrees(
        "fill rate", result.fillRate(), runs, shelf -> 1 - shelf.unitsShort / shelf.demanded);
    assertAgrees(
        "stock-outs",
        result.stockoutProbability(),
        runs,
        shelf -> (double) shelf.stockoutYears.size() / YEARS);

    assertAgrees("alone", orders.alone(), runs, shelf -> shelf.alone / YEARS);
    assertAgrees("triggered", orders.triggered(), runs, shelf -> shelf.triggered / YEARS);
    assertAgrees("joined", orders.joined(), runs, shelf -> shelf.joined / YEARS);
    assertAgrees(
        "P",
        orders.joinedShare().orElseThrow(),
        runs,
        shelf -> shelf.joined / (shelf.joined + shelf.alone + shelf.triggered));
    if (runs.stream().allMatch(shelf -> shelf.alone + shelf.triggered > 0)) {
      assertAgrees(
          "O",
          orders.triggerPosition().orElseThrow(),
          runs,
          shelf -> shelf.triggerPositions / (shelf.alone + shelf.triggered));
    }
    if (runs.stream().allMatch(shelf -> shelf.joined > 0)) {
      assertAgrees(
          "R",
          orders.joinPosition().orElseThrow(),
          runs,
          shelf -> shelf.joinPositions / shelf.joined);
    }
    assertAgrees(
        "cost",
        result.costs().total(),
        runs,
        shelf ->
            (item.holdingCost() * shelf.stockYears
                    + item.goal().backorderCost() * shelf.backorderYears
                    + item.goal().shortageCost() * shelf.unitsShort
                    + group.orderCost() * shelf.charges
                    + item.orderCost() * (shelf.alone + shelf.triggered + shelf.joined))
                / YEARS);
  }

  private static void assertAgrees(
      String figure, Estimate estimate, List<Shelf> runs, ToDoubleFunction<Shelf> measure) {
    var plain = new SummaryStatistics();
    runs.stream().mapToDouble(measure).forEach(plain::addValue);
    double error =
        Math.hypot(plain.getStandardDeviation() / Math.sqrt(RUNS), estimate.halfWidth() / 2);
    double oneRareEvent = 1.0 / (RUNS * YEARS);
    assertEquals(plain.getMean(), estimate.mean(), 4.5 * error + 3 * oneRareEvent, figure);
  }
}
