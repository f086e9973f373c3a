package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.canorder.core.DemandSize;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.SizeDistribution;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.run.GroupRun;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.simulator.PairedDifference;
import org.canorder.strategy.direct.DirectStrategy;
import org.canorder.strategy.grouptrigger.GroupTriggerStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupTriggerTest {
  /** Made up: lumpy items that cost nothing to add to an order. */
  private static Group many(ServiceGoal goal) {
    return new Group(
        "Many",
        20,
        IntStream.range(0, 10)
            .mapToObj(
                index ->
                    new Item(
                        "I" + index,
                        30 + 3 * index,
                        new DemandSize(SizeDistribution.GEOMETRIC, 6, 0),
                        2,
                        0,
                        0.01,
                        goal))
            .toList());
  }

  private static Policy levels(Group group, Strategy strategy) throws InputException {
    return Runs.solve(group, strategy, Runs.BARE).policy();
  }

  static List<ServiceGoal> goals() {
    return List.of(
        ServiceGoal.ofCosts(0, 10),
        ServiceGoal.ofFillRate(0.8),
        ServiceGoal.ofCycleServiceLevel(0.8));
  }

  @ParameterizedTest
  @MethodSource("goals")
  void withManyItemsItIsPlainlyCheaperThanTheBestThreeLevelsAndKeepsItsPromise(ServiceGoal goal)
      throws InputException {
    Group group = many(goal);
    Policy policy = levels(group, new GroupTriggerStrategy());
    List<SimulationResult> results =
        Runs.simulator(group)
            .simulate(List.of(policy, levels(group, new DirectStrategy())), 20_000);
    assertTrue(policy.hasWarningPoints());
    Estimate difference = PairedDifference.of(results.get(0), results.get(1));
    assertTrue(
        difference.high() < -0.003 * results.get(1).costs().total().mean(), difference::toString);
    Promises.assertKept(group, policy, 2e6);
  }

  @Test
  void withoutAGroupCostItGivesTheVeryLevelsOfDirect() throws InputException {
    Group group = Examples.withCosts(Examples.group("lumpy-12").items().subList(1, 4), 0, 10, 0.04);
    GroupRun.Solved run = Runs.solve(group, new GroupTriggerStrategy(), Runs.BARE);
    assertEquals(levels(group, new DirectStrategy()), run.policy());
    assertTrue(run.proposal().conclusion().contains("gained nothing"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void underRandomTermsItKeepsItsPromiseAndIsNoDearerThanDirect(int seed) throws InputException {
    Group group =
        new RandomTerms(seed)
            .impose(new RandomProblems(seed).group(5, 60))
            .withUnmetDemand(UnmetDemand.values()[seed % 2]);
    Policy policy = levels(group, new GroupTriggerStrategy());
    List<SimulationResult> results =
        Runs.simulator(group)
            .simulate(
                List.of(policy, levels(group, new DirectStrategy())),
                (int) (2e6 / group.demandRate()));
    assertTrue(PairedDifference.of(results.get(0), results.get(1)).mean() <= 0);
    Promises.assertKept(group, policy, 4e6);
  }

  @Test
  void itsMustOrderPointsStayOnTheirFloors() throws InputException {
    Group free = many(ServiceGoal.ofCosts(0, 10));
    Policy policy =
        levels(
            free.withItems(free.items().stream().map(item -> item.withMinMustOrder(-15)).toList()),
            new GroupTriggerStrategy());
    assertTrue(policy.hasWarningPoints());
    assertTrue(
        policy.levels().stream().allMatch(levels -> levels.mustOrder() >= -15), policy::toString);
  }

  @Test
  void threadsChangeNothing() throws InputException {
    Group group = many(ServiceGoal.ofCosts(0, 10));
    var single = new RunOptions(RunOptions.DEFAULT_SEED, 1, Effort.QUICK, OptionalInt.of(32));
    assertEquals(
        levels(group, new GroupTriggerStrategy()),
        Runs.solve(group, new GroupTriggerStrategy(), single).policy());
  }

  @Test
  void whenStoppedItGivesThreeLevelsThatKeepTheirTargets() throws InputException {
    Group group = many(ServiceGoal.ofFillRate(0.9));
    GroupRun.Solved run =
        new Runner(Runs.BARE, () -> true)
            .optimize(List.of(group), RunRequest.of(Runs.installed(new GroupTriggerStrategy())))
            .solved()
            .get(0);
    assertFalse(run.policy().hasWarningPoints());
    assertTrue(run.proposal().conclusion().contains("stopped"));
    Promises.assertKept(group, run.policy(), 2e6);
  }
}
