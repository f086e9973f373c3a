package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.run.Comparison;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.strategy.schaacksilver.SchaackSilverStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunnerTest {
  private final Group sumerbank = Examples.group("sumerbank");
  private final Policy best = Examples.policy("sumerbank.best");

  static Stream<Strategy> brokenStrategies() {
    return Stream.of(
        (group, context) -> {
          throw new IllegalStateException("broken");
        },
        (group, context) -> {
          throw new NoClassDefFoundError("Missing");
        },
        (group, context) -> null,
        (group, context) -> Proposal.of(Candidate.of(new Policy(List.of(new Levels(1, 2, 3))))),
        (group, context) ->
            Proposal.of(Candidate.of(Policy.of(group.size(), item -> new Levels(3, 2, 1)))),
        (group, context) ->
            Proposal.of(
                Candidate.of(Policy.of(group.size(), item -> new Levels(0, Double.NaN, 1)))));
  }

  @ParameterizedTest
  @MethodSource("brokenStrategies")
  void aBrokenStrategyFailsItsGroupAndNoOther(Strategy broken) throws InputException {
    var other = new Group("Other", 1, sumerbank.items());
    Strategy strategy =
        (group, context) ->
            (group.equals(other) ? Runs.proposing(best) : broken).optimize(group, context);
    Run run =
        new Runner(Runs.BARE, RunMonitor.NONE)
            .optimize(List.of(sumerbank, other), RunRequest.of(Runs.installed(strategy)));
    assertTrue(
        run.failed()
            .get(0)
            .reason()
            .startsWith("The strategy 'Tested' failed on group Eskişehir: "));
    assertTrue(run.solved("Other").isPresent());
  }

  @Test
  void theCheckUsesDemandThatTheStrategyCannotReach() throws InputException {
    List<SimulationResult> seen = new ArrayList<>();
    Strategy peeking =
        (group, context) -> {
          Policy rounded = Policy.of(6, item -> group.item(item).round(best.get(item)));
          seen.add(context.simulator().simulate(rounded, 32));
          seen.add(context.simulator().fork("check").simulate(rounded, 32));
          return Proposal.of(Candidate.of(rounded));
        };
    assertFalse(seen.contains(Runs.solve(sumerbank, peeking, Runs.BARE).check()));
  }

  @Test
  void theOrderOfTheGroupsChangesNothing() throws InputException {
    var other = new Group("Other", 5000, sumerbank.items());
    var runner = new Runner(Runs.BARE, RunMonitor.NONE);
    RunRequest request = RunRequest.of(Runs.installed(new SchaackSilverStrategy()));
    assertEquals(
        runner.optimize(List.of(sumerbank, other), request).solved("Other"),
        runner.optimize(List.of(other, sumerbank), request).solved("Other"));
  }

  @Test
  void wholeUnitsGetWholeLevelsBeforeTheCheck() throws InputException {
    Group group = Examples.single(12, 0.5, 4, 4, ServiceGoal.ofCosts(0, 28));
    GroupRun.Solved run =
        Runs.solve(
            group, Runs.proposing(new Policy(List.of(new Levels(5.8, 5.8, 13.3)))), Runs.QUICK);
    assertEquals(new Levels(6, 6, 13), run.policy().get(0));
    assertEquals(28.2413, run.check().costs().total().mean(), 0.3);
  }

  @Test
  void anItemWithoutDemandHoldsNothing() throws InputException {
    Item idle = sumerbank.item(0).withDemand(0);
    for (Group group :
        List.of(
            sumerbank.withItems(List.of(idle)),
            sumerbank.withItems(List.of(idle, sumerbank.item(1))))) {
      GroupRun.Solved run = Runs.solve(group, new SchaackSilverStrategy(), Runs.BARE);
      assertEquals(Levels.IDLE, run.policy().get(0));
      assertEquals(Estimate.exactly(0), run.check().items().get(0).costs().total());
      assertEquals(Verdict.MET, run.check().items().get(0).verdict());
    }
  }

  @Test
  void aStoppedRunKeepsAndChecksItsBestSoFar() throws InputException {
    var iterations = new AtomicInteger();
    var monitor =
        new RunMonitor() {
          @Override
          public boolean isCancelled() {
            return iterations.get() >= 3;
          }

          @Override
          public void iteration(Group group, Iteration iteration) {
            iterations.incrementAndGet();
          }
        };
    Run run =
        new Runner(RunOptions.defaults(), monitor)
            .optimize(
                List.of(sumerbank), RunRequest.of(Runs.installed(new SchaackSilverStrategy())));
    GroupRun.Solved solved = run.solved().get(0);
    assertTrue(run.stoppedEarly());
    assertEquals(3, solved.iterations().size());
    assertEquals(solved.iterations().get(2).candidate(), solved.proposal().best());
    assertEquals(6, solved.check().items().size());
  }

  @Test
  void wrongSettingsAreAllNamed() {
    InstalledStrategy strategy = Runs.installed(new SchaackSilverStrategy());
    List<String> faults =
        assertThrows(
                InputException.class,
                () -> strategy.resolve(Map.of("iterations", "2.5", "year", "3")))
            .faults();
    assertEquals(2, faults.size());
    assertTrue(
        faults.get(0).contains("'year'") && faults.get(1).contains("a whole number from 1 to 200"));
  }

  @Test
  void aCheaperRunThatMissesTargetsRanksLast() {
    Run missing = simulate(Examples.policy("sumerbank-1981-joint"), Runs.QUICK);
    Run keeping = simulate(Policy.of(6, item -> best.get(item).shifted(2000)), Runs.QUICK);
    Comparison.Entry entry = Comparison.of(List.of(keeping, missing), 0, 2).entries().get(1);
    assertTrue(entry.difference().high() < 0);
    assertEquals(2, entry.rank());
  }

  @Test
  void ofRunsThatMissTargetsTheOneWithFewerMissesRanksFirst() {
    Run missingAll = simulate(Examples.policy("sumerbank-1981-joint"), Runs.QUICK);
    Run missingOne =
        simulate(
            Policy.of(6, item -> best.get(item).shifted(item == 1 ? -2000 : 2000)), Runs.QUICK);
    assertEquals(1, Comparison.of(List.of(missingAll, missingOne), 0, 2).entries().get(1).rank());
  }

  @Test
  void runsWithOtherSeedsAreComparedOnCommonDemand() {
    Run base = simulate(best, Runs.QUICK);
    Run reseeded = simulate(best, new RunOptions(99, 2, Effort.QUICK, OptionalInt.of(50)));
    Comparison.Entry entry = Comparison.of(List.of(base, reseeded), 0, 2).entries().get(1);
    assertTrue(entry.rechecked() && entry.sameProblem());
    assertEquals(Estimate.exactly(0), entry.difference());
  }

  @Test
  void levelsThatPlainlyMissLeaveNoWorkForTheEndOfTheProgressBar() {
    List<Double> shares = new CopyOnWriteArrayList<>();
    var monitor =
        new RunMonitor() {
          @Override
          public boolean isCancelled() {
            return false;
          }

          @Override
          public void progress(double share, String activity) {
            shares.add(share);
          }
        };
    Run run =
        new Runner(Runs.QUICK, monitor)
            .simulate(
                List.of(sumerbank),
                Map.of(sumerbank.name(), Examples.policy("sumerbank-1981-joint")));
    assertTrue(run.count(Verdict.MISSED) > 0 && run.saving().isPresent());
    // The last replication, and the end of the group.
    assertEquals(2, shares.stream().filter(share -> share > 0.999).count());
  }

  private Run simulate(Policy policy, RunOptions options) {
    return new Runner(options, RunMonitor.NONE)
        .simulate(List.of(sumerbank), Map.of(sumerbank.name(), policy));
  }
}
