package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.canorder.core.DemandSize;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Item;
import org.canorder.core.ItemTerms;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.SizeDistribution;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.run.GroupRun;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.simulator.Calibration;
import org.canorder.simulator.Margin;
import org.canorder.strategy.direct.DirectStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Levels under a cycle service level, a maximum position and free freight. */
class BuyersTermsTest {
  private static final double LEAD_TIME = 0.05;

  private static Group single(ServiceGoal goal, double cap) {
    Group group = Examples.single(200, LEAD_TIME, 20, 2.5, goal);
    return group.withItems(List.of(group.item(0).withTerms(ItemTerms.NONE.withMaxPosition(cap))));
  }

  private static Group capped(Group group, IntFunction<ItemTerms> terms) {
    return group.withItems(
        IntStream.range(0, group.size())
            .mapToObj(index -> group.item(index).withTerms(terms.apply(index)))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"0.8, BACKORDERED", "0.94, BACKORDERED", "0.99, BACKORDERED", "0.94, LOST"})
  void aCycleServiceLevelIsAQuantileOfTheLeadTimesDemand(double level, UnmetDemand unmet)
      throws InputException {
    Group group = single(ServiceGoal.ofCycleServiceLevel(level), 0).withUnmetDemand(unmet);
    assertEquals(
        new PoissonDistribution(200 * LEAD_TIME).inverseCumulativeProbability(level),
        Runs.solve(group, new DirectStrategy(), Runs.BARE).policy().get(0).mustOrder());
  }

  @ParameterizedTest
  @CsvSource({"0.95, 0, 40", "0.99, 0, 25", "0, 30, 35", "0, 5, 20", "0.9, 100, 22"})
  void underACapALoneItemGetsTheBestLevelsThatFit(double fillRate, double backorderCost, int cap)
      throws InputException {
    Group group =
        single(
            new ServiceGoal(
                OptionalDouble.empty(),
                fillRate > 0 ? OptionalDouble.of(fillRate) : OptionalDouble.empty(),
                0,
                backorderCost),
            cap);
    double best = Double.POSITIVE_INFINITY;
    for (int upTo = cap - 3; upTo <= cap; upTo++) {
      for (int must = -40; must < upTo; must++) {
        var exact = new ExactSingleItem(group, must, upTo);
        best = exact.fillRate() >= fillRate ? Math.min(best, exact.cost()) : best;
      }
    }
    Levels levels = Runs.solve(group, new DirectStrategy(), Runs.BARE).policy().get(0);
    var found = new ExactSingleItem(group, (int) levels.mustOrder(), (int) levels.orderUpTo());
    assertTrue(levels.orderUpTo() <= cap && found.fillRate() >= fillRate, levels::toString);
    assertEquals(best, found.cost(), 0.005 * best, levels::toString);
  }

  @Test
  void aCapThatNoLevelsCanKeepIsRefusedWithTheRoomThatIsNeeded() throws InputException {
    Group group = single(ServiceGoal.ofFillRate(0.94), 12);
    // A base stock S serves a demand if the lead time's demand before it was under S.
    int needed = new PoissonDistribution(200 * LEAD_TIME).inverseCumulativeProbability(0.94) + 1;
    String reason =
        assertInstanceOf(
                GroupRun.Failed.class,
                Runs.run(group, new DirectStrategy(), Runs.BARE).groups().get(0))
            .reason();
    assertTrue(
        reason.contains("Item A")
            && reason.contains("max_position of 12")
            && reason.contains("about " + needed + "."),
        reason);
  }

  @Test
  void capsThatLeaveRoomForTheMinimumValueTooLateAreRefused() throws InputException {
    Group group =
        capped(single(ServiceGoal.ofFillRate(0.99), 0), index -> new ItemTerms(0, 0, 1, 0, 0, 40))
            .withTerms(new GroupTerms(38, 0, 0));
    String reason =
        assertInstanceOf(
                GroupRun.Failed.class,
                Runs.run(group, new DirectStrategy(), Runs.BARE).groups().get(0))
            .reason();
    assertTrue(reason.contains("Item A") && reason.contains("minimum"), reason);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, BACKORDERED", "12, 0, BACKORDERED", "12, 0, LOST", "6, 170, BACKORDERED"})
  void aGroupUnderTightCapsKeepsItsPromise(double pack, double minimumValue, UnmetDemand unmet)
      throws InputException {
    Group free =
        new Group(
            "Tight",
            100,
            IntStream.range(0, 3)
                .mapToObj(
                    index ->
                        new Item(
                            "I" + index,
                            300 + 100 * index,
                            new DemandSize(SizeDistribution.GEOMETRIC, 3, 0),
                            2,
                            3,
                            0.03,
                            ServiceGoal.ofFillRate(0.96)))
                .toList());
    Group group =
        capped(free, index -> new ItemTerms(pack, 0, 1, 0, 0, 80 + 20 * index))
            .withTerms(new GroupTerms(minimumValue, 0, 0))
            .withUnmetDemand(unmet);
    Policy policy = Runs.solve(group, new DirectStrategy(), Runs.BARE).policy();
    assertTrue(
        IntStream.range(0, 3).allMatch(index -> policy.get(index).orderUpTo() <= 80 + 20 * index));
    Promises.assertKept(group, policy, 4e6);
  }

  /** The capped item needs about 7.5 orders a year, and the group sells 5.7 times 1,500. */
  private static Group oneCapped(GroupTerms terms) {
    List<Item> items =
        IntStream.of(500, 300, 50)
            .mapToObj(
                demand ->
                    new Item(
                        "T" + demand,
                        demand,
                        DemandSize.UNIT,
                        2.5,
                        1,
                        0.02,
                        ServiceGoal.ofFillRate(0.95)))
            .toList();
    return capped(
            new Group("One capped", 50, items),
            index -> new ItemTerms(0, 0, 10, 0, 0, index == 1 ? 45 : 0))
        .withTerms(terms);
  }

  @Test
  void freeFreightBesideACapPilesNothingUpAndNeverCostsMore() throws InputException {
    Group group = oneCapped(GroupTerms.NONE.withFreeOrderValue(1500));
    Policy paying =
        Runs.solve(oneCapped(GroupTerms.NONE), new DirectStrategy(), Runs.BARE).policy();
    Policy policy = Runs.solve(group, new DirectStrategy(), Runs.BARE).policy();
    double without =
        Runs.simulator(oneCapped(GroupTerms.NONE)).simulate(paying, 3200).costs().total().mean();
    for (SimulationResult result : Runs.simulator(group).simulate(List.of(policy, paying), 3200)) {
      assertTrue(result.costs().total().mean() < without, result.costs()::toString);
    }
  }

  @Test
  void aCapThatForcesMoreOrdersOfTheMinimumValueThanTheGroupSellsIsRefused() throws InputException {
    String reason =
        assertInstanceOf(
                GroupRun.Failed.class,
                Runs.run(oneCapped(new GroupTerms(1500, 0, 0)), new DirectStrategy(), Runs.BARE)
                    .groups()
                    .get(0))
            .reason();
    assertTrue(reason.contains("Item T300") && reason.contains("minimum order value"), reason);
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 150, 700})
  void calibrationNarrowsAWideGapNoFurtherThanTheCapNeeds(int gap) {
    Group group = single(ServiceGoal.ofStockoutProbability(0.3), 30);
    assertEquals(
        30,
        Calibration.of(Runs.simulator(group), new Policy(List.of(new Levels(0, 0, gap))), 10_000)
            .candidate(Margin.SAFE)
            .policy()
            .get(0)
            .orderUpTo(),
        1);
  }

  @ParameterizedTest
  @CsvSource({"30, 30", "90, 90", "400, 0"})
  void freeFreightIsTakenWhereItPays(double freeValue, double line) throws InputException {
    Group plain = single(ServiceGoal.ofCosts(0, 50), 0);
    Group group =
        capped(plain, index -> new ItemTerms(0, 0, 1, 0, 0))
            .withTerms(GroupTerms.NONE.withFreeOrderValue(freeValue));
    GroupRun.Solved run = Runs.solve(group, new DirectStrategy(), Runs.BARE);
    // Past twice the economic quantity, 57, the stock costs more than all orders did.
    assertEquals(line > 0 ? line : 60, run.policy().get(0).triggerGap(), line > 0 ? 1 : 5);
    assertEquals(line > 0, run.check().costs().ordering().mean() == 0);
  }

  @ParameterizedTest
  @CsvSource({"1000, 0.96", "85, 0.995"})
  void aPlanKeepsToItsCapsAndItsCycleServiceLevelThroughASeason(double cap, double mostService)
      throws InputException {
    Group sales =
        MadeUpSales.group(
            MadeUpSales.over(730),
            IntStream.range(0, 4)
                .mapToObj(
                    item ->
                        MadeUpSales.poisson(
                            730, item, day -> 2 + Math.sin(2 * Math.PI * day / 365)))
                .toList());
    Group group =
        sales.withItems(
            sales.items().stream()
                .map(
                    item ->
                        item.withGoal(ServiceGoal.ofCycleServiceLevel(0.9))
                            .withTerms(ItemTerms.NONE.withMaxPosition(cap)))
                .toList());
    Strategy warning =
        new Strategy() {
          @Override
          public boolean knows(ServiceGoal goal) {
            return true;
          }

          @Override
          public Proposal optimize(Group steady, StrategyContext context) {
            return Proposal.of(
                Candidate.of(
                    Policy.of(4, item -> new Levels(-70, -10, 0, -40))
                        .withReviewInterval(2.0 / 365)));
          }
        };
    GroupRun.Solved run =
        Runs.solve(
            group,
            warning,
            new RunOptions(RunOptions.DEFAULT_SEED, 2, Effort.QUICK, OptionalInt.of(200)));
    for (Plan.Step step : run.plan().steps()) {
      assertEquals(2.0 / 365, step.policy().reviewInterval());
      assertTrue(
          step.policy().levels().stream()
              .allMatch(levels -> levels.hasWarningPoint() && levels.orderUpTo() <= cap),
          step::toString);
    }
    double service =
        run.check().items().stream()
            .mapToDouble(item -> item.cycleServiceLevel().orElseThrow().mean())
            .average()
            .orElseThrow();
    assertTrue(
        service >= 0.9 && service <= mostService, () -> "The cycle service level is " + service);
  }
}
