package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Proposal;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.strategy.independent.IndependentStrategy;
import org.canorder.strategy.schaacksilver.SchaackSilverStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Strategies on goals that they do not know. */
class UnknownGoalsTest {
  private static final String TOLD = "calibrated to the real goals";

  private final Group fillRates =
      Examples.withCosts(Examples.group("lumpy-12").items().subList(0, 3), 400, 10, 0.04);

  static Stream<Strategy> ofTheThesis() {
    return Stream.of(new SchaackSilverStrategy(), new IndependentStrategy());
  }

  @ParameterizedTest
  @MethodSource("ofTheThesis")
  void theThesisKeepsFillRatesUnderTermsAndGivesNoEstimateForThem(Strategy strategy)
      throws InputException {
    Group group = new RandomTerms(3).impose(fillRates);
    Run run = Runs.run(group, strategy, Runs.BARE);
    GroupRun.Solved solved = run.solved().get(0);
    Promises.assertKept(group, solved.policy(), 4e6);
    assertTrue(run.method().calibrated());
    assertTrue(solved.proposal().conclusion().contains(TOLD));
    assertTrue(run.estimatedCost().isEmpty() && solved.proposal().figures().isEmpty());
    assertTrue(solved.iterations().stream().allMatch(step -> step.phase().contains("stand-in")));
  }

  @Test
  void withCostsAloneTheEconomicOrderQuantityGetsItsCheapestHeight() throws InputException {
    Group group = Examples.single(100, 0.1, 8, 1, ServiceGoal.ofCosts(0, 9));
    Levels levels = Runs.solve(group, new IndependentStrategy(), Runs.BARE).policy().get(0);
    int gap = (int) levels.triggerGap();
    int cheapest =
        IntStream.range(0, 20)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    must -> new ExactSingleItem(group, must, must + gap).cost()))
            .orElseThrow();
    // The EOQ, less an undershoot of half a unit, rounded either way.
    assertEquals(39.5, gap, 0.5);
    assertEquals(cheapest, levels.mustOrder());
  }

  @ParameterizedTest
  @MethodSource("ofTheThesis")
  void anItemWhoseDemandsExceedItsOrderQuantityIsNamedAndSinksNothing(Strategy strategy)
      throws InputException {
    var lumpy =
        new Item("Crate", 200, DemandSize.of(50, 30), 900, 10, 0.04, ServiceGoal.ofFillRate(0.9));
    Group group = fillRates.withItems(List.of(fillRates.item(0), lumpy));
    GroupRun.Solved solved = Runs.solve(group, strategy, Runs.BARE);
    assertTrue(solved.proposal().conclusion().contains("only rough for Crate"));
    Promises.assertKept(group, solved.policy(), 4e6);
  }

  @Test
  void aGroupWhoseGoalsAreKnownIsLeftAloneBesideOneWhoseAreNot() throws InputException {
    Group sumerbank = Examples.group("sumerbank");
    var strategy = new IndependentStrategy();
    Run both =
        new Runner(Runs.BARE, RunMonitor.NONE)
            .optimize(List.of(sumerbank, fillRates), RunRequest.of(Runs.installed(strategy)));
    assertFalse(both.method().calibrated());
    assertEquals(Runs.solve(sumerbank, strategy, Runs.BARE), both.solved().get(0));
    assertFalse(both.solved().get(0).proposal().conclusion().contains(TOLD));
    assertTrue(both.solved().get(1).proposal().conclusion().contains(TOLD));
  }

  @Test
  void aStrategyOfTheFirstReleaseMeetsNoCycleServiceLevelAnywhere() throws InputException {
    Group group = Examples.single(100, 0.1, 12.5, 1, ServiceGoal.ofCycleServiceLevel(0.9));
    List<ServiceGoal> seen = new ArrayList<>();
    var old =
        new Strategy() {
          @Override
          public List<String> objections(Group shown) {
            seen.add(shown.item(0).goal());
            return List.of();
          }

          @Override
          public Proposal optimize(Group shown, StrategyContext context) {
            seen.add(shown.item(0).goal());
            seen.add(context.simulator().group().item(0).goal());
            seen.add(context.warmStart(shown.item(0)).orElseThrow().item().goal());
            return Proposal.of(Candidate.of(new Policy(List.of(new Levels(0, 0, 50)))));
          }
        };
    Run earlier =
        Runs.run(group, Runs.proposing(new Policy(List.of(new Levels(0, 0, 9)))), Runs.BARE);
    new Runner(Runs.BARE, RunMonitor.NONE)
        .optimize(
            List.of(group),
            new RunRequest(Runs.installed(old), Map.of(), false, Optional.of(earlier), false));
    assertEquals(4, seen.size());
    for (ServiceGoal goal : seen) {
      assertTrue(goal.cycleServiceLevel().isEmpty());
      // The economic cycle is half a year.
      assertEquals(1 - 0.9 * 0.9, goal.maxStockoutProbability().orElseThrow(), 1e-9);
    }
  }
}
