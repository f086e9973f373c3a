package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.ItemTerms;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.run.GroupRun;
import org.canorder.optimizer.MustOrderPoints;
import org.canorder.optimizer.Strategy;
import org.canorder.strategy.direct.DirectStrategy;
import org.canorder.strategy.grid.GridStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MustOrderPointsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void noStrategyEndsBelowTheLeastMustOrderPoint(int seed) throws InputException {
    var problems = new RandomProblems(seed);
    Group free = problems.group(5, 50).withUnmetDemand(UnmetDemand.values()[seed % 2]);
    Group group =
        free.withItems(
            free.items().stream()
                .map(item -> item.withMinMustOrder(1.3 * item.demand() * item.leadTime() + 0.4))
                .toList());
    Strategy strategy =
        List.of(new DirectStrategy(), new GridStrategy(), Runs.proposing(problems.policy(free)))
            .get(seed % 3);

    GroupRun.Solved run = Runs.solve(group, strategy, Runs.BARE);

    for (int index = 0; index < group.size(); index++) {
      double least = group.item(index).minMustOrder().orElseThrow();
      assertTrue(run.policy().get(index).mustOrder() >= least - 1e-9);
      assertTrue(run.baseline().orElseThrow().policy().get(index).mustOrder() >= least - 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 14})
  void aSingleItemGetsTheCheapestLevelsAboveItsFloor(int least) throws InputException {
    Group free = Examples.single(12, 0.5, 4, 4, ServiceGoal.ofCosts(0, 28));
    int upTo =
        IntStream.range(least + 1, 40)
            .boxed()
            .min(
                Comparator.comparingDouble(level -> new ExactSingleItem(free, least, level).cost()))
            .orElseThrow();

    Policy policy =
        Runs.solve(
                free.withItems(List.of(free.item(0).withMinMustOrder(least))),
                new DirectStrategy(),
                Runs.BARE)
            .policy();

    assertEquals(new Levels(least, least, upTo), policy.get(0));
  }

  @Test
  void anItemWithoutDemandHoldsStockOnlyIfItHasAFloorOfItsOwn() throws InputException {
    Item selling = Examples.single(12, 0.5, 4, 4, ServiceGoal.ofFillRate(0.9)).item(0);
    var dead = new Item("Dead", 0, DemandSize.UNIT, 1, 1, 0.1, selling.goal());
    Item shown =
        new Item("Shown", 0, DemandSize.UNIT, 1, 1, 0.1, selling.goal()).withMinMustOrder(2);
    Group group =
        new Group("Shop", 10, List.of(selling, dead, shown)).withUnmetDemand(UnmetDemand.LOST);

    Policy policy = Runs.solve(group, new DirectStrategy(), Runs.BARE).policy();

    assertEquals(List.of(Levels.IDLE, new Levels(2, 2, 3)), policy.levels().subList(1, 3));
  }

  /** The second item joins 20 orders a year, and would trigger one on every sale with s = 0. */
  @Test
  void aMustOrderPointIsRaisedWhereThatIsNearlyFreeAndNoFurther() throws InputException {
    var goal = ServiceGoal.ofFillRate(0.9);
    var group =
        new Group(
            "Depot",
            100,
            List.of(
                new Item("Busy", 1000, DemandSize.UNIT, 80, 1, 0.02, goal),
                new Item("Slow", 3, DemandSize.UNIT, 200, 1, 0.02, goal),
                new Item("Stocked", 20, DemandSize.UNIT, 10, 1, 0.02, goal)));
    var deep =
        new Policy(List.of(new Levels(15, 15, 65), new Levels(-40, 0, 1), new Levels(-40, 8, 12)));

    Policy raised =
        Runs.solve(
                group,
                (own, context) -> Proposal.of(MustOrderPoints.raised(Candidate.of(deep), context)),
                Runs.BARE)
            .policy();
    List<SimulationResult> results = Runs.simulator(group).simulate(List.of(deep, raised), 40_000);

    assertEquals(new Levels(0, 8, 12), raised.get(2));
    assertEquals(-2, raised.get(1).mustOrder(), 1);
    assertTrue(
        results.get(1).costs().total().mean() < 1.001 * results.get(0).costs().total().mean());
  }

  @Test
  void aRaiseThatAddsNoOrderButLiftsEveryPackIsCountedAtItsStock() throws InputException {
    Group free = Examples.single(0.5, 0.03, 55, 2, ServiceGoal.ofFillRate(0.95));
    Group group = free.withItems(List.of(free.item(0).withTerms(new ItemTerms(1000, 0, 0, 0, 0))));
    var deep = new Policy(List.of(new Levels(-48, -48, 900)));

    Policy raised =
        Runs.solve(
                group,
                (own, context) -> Proposal.of(MustOrderPoints.raised(Candidate.of(deep), context)),
                Runs.BARE)
            .policy();

    assertEquals(deep, raised);
  }
}
