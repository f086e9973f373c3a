package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.canorder.core.DemandSize;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Curve;
import org.canorder.core.result.Estimate;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.strategy.direct.DirectStrategy;
import org.canorder.strategy.grid.GridStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Best known costs and baselines are those of examples/reference/README.md. */
class DirectTest {
  private static final Strategy DIRECT = new DirectStrategy();

  @ParameterizedTest
  @CsvSource({
    "sumerbank, 9529900, 10720000",
    "lumpy-12, 15010,",
    "wide-40, 41970,",
    "poisson-12, 2241, 3356.9"
  })
  void comesWithinHalfAPercentOfTheBestKnownCost(String name, double best, Double independent)
      throws InputException {
    Group group = Examples.group(name);
    GroupRun.Solved run = Runs.solve(group, DIRECT, RunOptions.defaults());
    assertEquals(best, run.check().costs().total().mean(), 0.005 * best);
    Promises.assertKept(group, run.policy(), 6e7);
    if (independent != null) {
      assertEquals(independent, run.baseline().orElseThrow().cost().mean(), 0.003 * independent);
    }
  }

  @ParameterizedTest
  @CsvSource({"1.5, 2, 100, 20, 150, 3, 8", "12, 0.5, 4, 4, 28, 6, 13"})
  void findsTheExactOptimumOfASingleItem(
      double demand,
      double leadTime,
      double orderCost,
      double holding,
      double backorder,
      int mustOrder,
      int upTo)
      throws InputException {
    Group group =
        Examples.single(demand, leadTime, orderCost, holding, ServiceGoal.ofCosts(0, backorder));
    assertEquals(
        new Levels(mustOrder, mustOrder, upTo),
        Runs.solve(group, DIRECT, RunOptions.defaults()).policy().get(0));
  }

  @ParameterizedTest
  @ValueSource(longs = {21, 22, 23, 24, 25, 26, 27, 28})
  void keepsItsPromiseAndIsNoDearerThanTheGridOnRandomProblems(long seed) throws InputException {
    Group group = new RandomProblems(seed).group(10, 100);
    GroupRun.Solved direct = Runs.solve(group, DIRECT, Runs.QUICK);
    GroupRun.Solved grid = Runs.solve(group, new GridStrategy(), Runs.QUICK);
    Promises.assertKept(group, direct.policy(), 1e7);
    Promises.assertKept(group, grid.policy(), 1e7);
    assertTrue(
        direct.check().costs().total().mean() <= 1.005 * grid.check().costs().total().mean());
  }

  @Test
  void theThreadCountChangesNothing() throws InputException {
    Group group = Examples.group("lumpy-12");
    assertEquals(
        Runs.solve(group, DIRECT, new RunOptions(3, 1, Effort.QUICK, OptionalInt.empty())),
        Runs.solve(group, DIRECT, new RunOptions(3, 3, Effort.QUICK, OptionalInt.empty())));
  }

  @Test
  void aWarmStartComesNearTheEndInFewerRounds() throws InputException {
    Group group = Examples.group("poisson-12");
    Group busier =
        group.withItems(
            group.items().stream().map(item -> item.withDemand(1.05 * item.demand())).toList());
    var request =
        new RunRequest(
            Runs.installed(DIRECT),
            Map.of(),
            false,
            Optional.of(Runs.run(group, DIRECT, Runs.BARE)));
    GroupRun.Solved warm =
        new Runner(Runs.BARE, RunMonitor.NONE).optimize(List.of(busier), request).solved().get(0);
    GroupRun.Solved cold = Runs.solve(busier, DIRECT, Runs.BARE);
    double nearTheEnd = 1.005 * cold.proposal().best().estimatedCost().orElseThrow();
    assertTrue(Runs.iterationsToReach(nearTheEnd, warm) < Runs.iterationsToReach(nearTheEnd, cold));
  }

  @Test
  void stoppedAtOnceItStillKeepsItsPromise() throws InputException {
    Group group = Examples.group("sumerbank");
    Run run =
        new Runner(RunOptions.defaults(), () -> true)
            .optimize(List.of(group), RunRequest.of(Runs.installed(DIRECT)));
    assertTrue(run.stoppedEarly());
    Promises.assertKept(group, run.solved().get(0).policy(), 3e7);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0.1", "0, 5, 0", "100, 0, 0", "1e6, 5, 0.1"})
  void handlesFreeOrdersAndInstantDelivery(double groupCost, double itemCost, double leadTime)
      throws InputException {
    Group group =
        Examples.withCosts(
            new RandomProblems(6).group(8, 50).items(), groupCost, itemCost, leadTime);
    GroupRun.Solved run = Runs.solve(group, DIRECT, Runs.QUICK);
    Promises.assertKept(group, run.policy(), 1e7);
    assertTrue(run.baseline().orElseThrow().savingShare().high() > -0.01, run.baseline()::toString);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 28", "2, 0"})
  void isNoDearerThanIndependentControlWhereJoiningGainsNextToNothing(
      double groupCost, double reviewDays) throws InputException {
    var goal = ServiceGoal.ofFillRate(0.98);
    Group group =
        new Group(
                "Apart",
                groupCost,
                List.of(
                    new Item("A", 1000, DemandSize.UNIT, 2.5, 5, 14.0 / 365, goal),
                    new Item("B", 200, DemandSize.UNIT, 10, 5, 14.0 / 365, goal)))
            .withTerms(new GroupTerms(0, 0, reviewDays / 365));

    Estimate saving = Runs.solve(group, DIRECT, Runs.QUICK).baseline().orElseThrow().savingShare();

    assertTrue(saving.mean() > -0.002, saving::toString);
  }

  @Test
  void theGridRecordsCostAgainstTheCanOrderPoint() throws InputException {
    GroupRun.Solved run = Runs.solve(Examples.group("sumerbank"), new GridStrategy(), Runs.QUICK);
    List<Curve> curves = run.proposal().curves();
    assertEquals(7, curves.size());
    List<Curve.Point> allItems = curves.get(0).points();
    double cheapest = allItems.stream().mapToDouble(Curve.Point::cost).min().orElseThrow();
    // With c = s the items are independent, and joint ordering saves about 11%.
    assertEquals(0.11, 1 - cheapest / allItems.get(0).cost(), 0.02);
    assertEquals(9_529_900, run.check().costs().total().mean(), 0.015 * 9_529_900);
  }

  @Test
  void aPolicyThatMissesItsTargetsIsComparedAtTheServiceItGives() {
    Group group = Examples.group("sumerbank");
    Run run =
        new Runner(Runs.QUICK, RunMonitor.NONE)
            .simulate(
                List.of(group),
                Map.of(group.name(), Examples.policy("sumerbank-1981-independent")));
    assertEquals(0, run.solved().get(0).baseline().orElseThrow().savingShare().mean(), 0.01);
  }
}
