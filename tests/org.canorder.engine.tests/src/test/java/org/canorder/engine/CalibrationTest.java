package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.ItemTerms;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.ItemResult;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.simulator.Calibration;
import org.canorder.simulator.Margin;
import org.canorder.simulator.Simulator;
import org.canorder.strategy.schaacksilver.SchaackSilverStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {

  @Test
  void aStockoutProbabilityIsNotInterpolatedAcrossTheJumpsOfAConstantSizeUnderAMinimumQuantity() {
    Item item =
        new Item(
                "A",
                465,
                DemandSize.of(15.5, 0),
                1,
                0,
                0.05,
                ServiceGoal.ofStockoutProbability(0.1))
            .withTerms(new ItemTerms(0, 59, 0, 0, 0));
    var group = new Group("Jumps", 10, List.of(item));
    Policy policy =
        Calibration.of(Runs.simulator(group), new Policy(List.of(new Levels(0, 0, 62))), 20_000)
            .candidate(Margin.SAFE)
            .policy();
    Promises.assertKept(group, policy, 1e6);
  }

  @ParameterizedTest
  @CsvSource({"0.8, -20", "0.9, 0", "0.97, 500"})
  void aFillRateGetsTheLowestWholeLevelsThatTheClosedFormAllows(double required, int start) {
    Group group = Examples.single(12, 0.5, 4, 4, ServiceGoal.ofFillRate(required));
    int lowest =
        IntStream.range(0, 30)
            .filter(
                mustOrder ->
                    new ExactSingleItem(group, mustOrder, mustOrder + 7).fillRate() >= required)
            .findFirst()
            .orElseThrow();
    assertEquals(
        new Levels(lowest, lowest, lowest + 7),
        calibrate(group, new Levels(start, start, start + 7), 100_000).get(0));
  }

  @Test
  void shortageCostsGetThePublishedMinimum() {
    Group group = Examples.single(1.5, 2, 100, 20, ServiceGoal.ofCosts(0, 150));
    assertEquals(new Levels(3, 3, 8), calibrate(group, new Levels(40, 40, 45), 100_000).get(0));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void anyPolicyKeepsItsGapsAndThenItsTargets(long seed) {
    var problems = new RandomProblems(seed);
    Group group = problems.group(6, 100);
    Policy policy = problems.policy(group);
    Candidate calibrated =
        Calibration.of(Runs.simulator(group), policy, 10_000).candidate(Margin.SAFE);
    for (int item = 0; item < group.size(); item++) {
      assertEquals(policy.get(item).triggerGap(), calibrated.policy().get(item).triggerGap(), 1e-9);
      assertEquals(policy.get(item).joinGap(), calibrated.policy().get(item).joinGap(), 1e-9);
    }
    double simulated =
        Runs.simulator(group).simulate(calibrated.policy(), 10_000).costs().total().mean();
    assertEquals(simulated, calibrated.estimatedCost().orElseThrow(), 0.001 * simulated);
    Promises.assertKept(group, calibrated.policy(), 1e7);
  }

  @Test
  void withoutAMarginTheTargetsAreJustMetOnTheFittedDemand() {
    Group group = Examples.group("sumerbank");
    Simulator simulator = Runs.simulator(group);
    Policy policy =
        Calibration.of(simulator, Examples.policy("sumerbank-1981-joint"), 20_000)
            .candidate(Margin.NONE)
            .policy();
    List<ItemResult> results = simulator.simulate(policy, 20_000).items();
    for (int item = 0; item < group.size(); item++) {
      double allowed = group.item(item).goal().maxStockoutProbability().orElseThrow();
      assertEquals(allowed, results.get(item).stockoutProbability().mean(), 0.01 * allowed);
    }
  }

  @Test
  void aTargetTooRareToObserveIsStillKept() {
    Group group = Examples.single(400, 0.25, 10, 1, ServiceGoal.ofStockoutProbability(0.001));
    Promises.assertKept(group, calibrate(group, new Levels(0, 0, 90), 200), 4e7);
  }

  @Test
  void calibratingTheThesisPolicyKeepsItsPromise() throws InputException {
    Group group = Examples.group("sumerbank");
    var request =
        new RunRequest(
            Runs.installed(new SchaackSilverStrategy()), Map.of(), true, Optional.empty());
    Promises.assertKept(
        group,
        new Runner(Runs.QUICK, RunMonitor.NONE)
            .optimize(List.of(group), request)
            .solved()
            .get(0)
            .policy(),
        6e7);
  }

  private static Policy calibrate(Group group, Levels levels, int years) {
    return Calibration.of(Runs.simulator(group), new Policy(List.of(levels)), years)
        .candidate(Margin.SAFE)
        .policy();
  }
}
