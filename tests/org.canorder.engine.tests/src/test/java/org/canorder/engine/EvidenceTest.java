package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.canorder.core.DemandSize;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.ItemTerms;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.effort.SimulatedYears;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.simulator.Simulator;
import org.canorder.strategy.direct.DirectStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each item is judged on enough of its own demands, or is said not to have been. */
class EvidenceTest {
  private static final Item FAST =
      new Item("Fast", 500_000, DemandSize.UNIT, 0.25, 5, 7.0 / 365, ServiceGoal.ofFillRate(0.98));

  @ParameterizedTest
  @CsvSource({"30, 1", "30, 2", "180, 3", "180, 4"})
  void aSparePartBesideAFastItemGetsTheStockThatTheClosedFormAsks(double days, long seed)
      throws InputException {
    Item spare = spare(0.5, days, 0.95);
    int needed =
        IntStream.range(1, 9)
            .filter(upTo -> exactFillRate(spare, upTo) >= 0.95)
            .findFirst()
            .orElseThrow();

    GroupRun.Solved run =
        Runs.solve(
            beside(spare),
            new DirectStrategy(),
            new RunOptions(seed, 2, Effort.QUICK, OptionalInt.empty()));

    assertEquals(needed, run.policy().get(1).orderUpTo());
    assertEquals(0, run.check().count(Verdict.UNJUDGED) + run.check().count(Verdict.MISSED));
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 180, 0.95, MISSED",
    "0.5, 30, 0.95, MET",
    "0.1, 14, 0.999, MISSED",
    "0.1, 3, 0.999, MET"
  })
  void oneUnitOfASparePartIsJudgedAsTheClosedFormSays(
      double demand, double days, double required, Verdict verdict) {
    Item spare = spare(demand, days, required);

    ItemResult result = check(spare, 1, Runs.QUICK);

    assertEquals(verdict, result.verdict());
    assertEquals(1, (1 - result.fillRate().mean()) / (1 - exactFillRate(spare, 1)), 0.2);
  }

  @Test
  void aCheckThatIsTooShortToShowAMissGivesNoAssurance() {
    Item spare = spare(0.01, 180, 0.999);

    ItemResult result = check(spare, 1, new RunOptions(1, 2, Effort.QUICK, OptionalInt.of(2)));

    assertTrue(exactFillRate(spare, 1) < 0.996);
    assertEquals(Verdict.UNJUDGED, result.verdict());
  }

  @Test
  void aTargetThatIsTooCloseToCallIsNeverMissedByMuch() {
    Item spare = spare(2, 30, 0.98);
    double exact = exactFillRate(spare, 2);
    // The true shortage is a fifth above what this target allows.
    Item strict = spare.withGoal(ServiceGoal.ofFillRate(1 - (1 - exact) / 1.2));

    List<Verdict> verdicts =
        IntStream.range(0, 20)
            .mapToObj(
                seed ->
                    check(strict, 2, new RunOptions(seed, 2, Effort.QUICK, OptionalInt.of(100)))
                        .verdict())
            .toList();

    assertTrue(
        verdicts.stream()
                .filter(verdict -> verdict == Verdict.MET || verdict == Verdict.TOO_CLOSE)
                .count()
            <= 1,
        verdicts::toString);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void itemsThatDifferByAMillionToOneKeepTheirTargets(int seed) throws InputException {
    Group group =
        new MixedProblems(seed).group(5, 1e6, seed % 2 == 0, UnmetDemand.values()[seed / 2 % 2]);

    GroupRun.Solved run = Runs.solve(group, new DirectStrategy(), Runs.QUICK);
    SimulationResult truth =
        Runs.simulator(group).simulatePaced(List.of(run.policy()), 16 * run.check().years()).get(0);

    assertEquals(0, run.check().count(Verdict.UNJUDGED));
    for (int index = 0; index < group.size(); index++) {
      Estimate shortage = Promises.shortage(group.item(index).goal(), truth.items().get(index));
      assertTrue(shortage.high() <= 1.1, shortage::toString);
    }
  }

  /** The position is uniform on s + 1 to s + 500, and a cycle is far longer than a replication. */
  @ParameterizedTest
  @ValueSource(ints = {-127, -5, 0})
  void aPackThatOutlastsAReplicationIsSeenInEveryPartOfItsCycle(int mustOrder) {
    Item packed = spare(3, 10, 0.99).withTerms(new ItemTerms(500, 0, 0, 0, 0));
    var exact =
        new ExactSingleItem(new Group("Alone", 0, List.of(packed)), mustOrder, mustOrder + 500);
    var policy =
        new Policy(List.of(levels(1).get(0), new Levels(mustOrder, mustOrder, mustOrder + 40)));

    List<ItemResult> results =
        IntStream.range(0, 20)
            .mapToObj(
                seed ->
                    new Simulator(beside(packed), seed, Runs.WORKERS)
                        .simulatePaced(List.of(policy), 64)
                        .get(0)
                        .items()
                        .get(1))
            .toList();

    assertTrue(
        results.stream().filter(result -> result.fillRate().covers(exact.fillRate())).count()
            >= 17);
    assertEquals(
        exact.cost(),
        results.stream()
            .mapToDouble(result -> result.costs().holding().mean())
            .average()
            .orElseThrow(),
        0.1 * exact.cost());
  }

  @Test
  void aStrategyNeverMeetsAVerdictThatTheFirstReleaseLacked() throws InputException {
    Group group = beside(spare(0.01, 180, 0.999));
    var brief = new RunOptions(1, 2, Effort.QUICK, OptionalInt.of(2));
    Run earlier =
        new Runner(brief, RunMonitor.NONE)
            .simulate(List.of(group), Map.of(group.name(), levels(1)));
    List<Verdict> met = new ArrayList<>();
    Strategy looking =
        (own, context) -> {
          met.add(context.warmStart(own.item(1)).orElseThrow().check().verdict());
          return Proposal.of(Candidate.of(levels(1)));
        };

    new Runner(brief, RunMonitor.NONE)
        .optimize(
            List.of(group),
            new RunRequest(Runs.installed(looking), Map.of(), false, Optional.of(earlier)));

    assertEquals(Verdict.UNJUDGED, earlier.solved().get(0).check().items().get(1).verdict());
    assertEquals(List.of(Verdict.TOO_CLOSE), met);
  }

  @Test
  void levelsThatOrderAfterEveryDemandGetNoMoreWorkThanOthers() {
    Group group = new Group("Restless", 150, List.of(FAST));
    var restless = new Policy(List.of(new Levels(9999, 9999, 10_000)));

    assertTrue(FAST.demand() * SimulatedYears.of(group, restless, Effort.STANDARD, 1) < 3e8);
    assertTrue(SimulatedYears.of(group, Effort.STANDARD, 1) > 10_000);
  }

  private static ItemResult check(Item spare, int upTo, RunOptions options) {
    Group group = beside(spare);
    return new Runner(options, RunMonitor.NONE)
        .simulate(List.of(group), Map.of(group.name(), levels(upTo)))
        .solved()
        .get(0)
        .check()
        .items()
        .get(1);
  }

  private static Policy levels(int upTo) {
    return new Policy(
        List.of(new Levels(9200, 20_000, 34_000), new Levels(upTo - 1, upTo - 1, upTo)));
  }

  private static Item spare(double demand, double days, double fillRate) {
    return new Item(
        "Spare", demand, DemandSize.UNIT, 500, 5, days / 365, ServiceGoal.ofFillRate(fillRate));
  }

  private static Group beside(Item spare) {
    return new Group("Mixed", 150, List.of(FAST, spare));
  }

  private static double exactFillRate(Item item, int upTo) {
    return new ExactSingleItem(new Group("Alone", 0, List.of(item)), upTo - 1, upTo).fillRate();
  }
}
