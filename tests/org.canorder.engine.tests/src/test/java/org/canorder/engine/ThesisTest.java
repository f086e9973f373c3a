package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.service.IndependentControl;
import org.canorder.strategy.independent.IndependentStrategy;
import org.canorder.strategy.schaacksilver.SchaackSilverStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the thesis's tables VI.4 to VI.8. */
class ThesisTest {
  private static final double ROUNDING = 0.0002;
  private static final Strategy SCHAACK_SILVER = new SchaackSilverStrategy();

  private final Group sumerbank = Examples.group("sumerbank");

  @ParameterizedTest
  @CsvSource({
    "0, 24392, 6135, 62675, 110620, 116754, 173294, 1637462",
    "1, 3062, 797, 17032, 13593, 14390, 30625, 601194",
    "2, 10113, 2556, 29281, 43739, 46295, 73020, 1481765",
    "3, 16609, 4160, 41235, 79681, 83840, 120915, 2132583",
    "4, 18326, 4545, 38958, 84913, 89457, 123870, 2534716",
    "5, 7016, 1768, 23430, 29166, 30933, 52596, 1174884"
  })
  void independentGivesThePublishedTable(
      int item,
      double deviation,
      double undershoot,
      double quantity,
      double trigger,
      double mustOrder,
      double upTo,
      double cost)
      throws InputException {
    GroupRun.Solved run = Runs.solve(sumerbank, new IndependentStrategy(), Runs.BARE);
    Candidate best = run.proposal().best();
    assertPublished(deviation, best.figure(item, "ν").orElseThrow());
    assertPublished(undershoot, best.figure(item, "α").orElseThrow());
    assertPublished(quantity, best.figure(item, "EOQ").orElseThrow());
    assertPublished(trigger, best.figure(item, "O").orElseThrow());
    assertPublished(mustOrder, run.policy().get(item).mustOrder());
    assertPublished(mustOrder, run.policy().get(item).canOrder());
    assertPublished(upTo, run.policy().get(item).orderUpTo());
    assertPublished(cost, best.estimatedCosts().get(item));
  }

  @Test
  void theBoundOnTheSavingIsThePublishedOne() {
    IndependentControl control = IndependentControl.of(sumerbank);
    assertPublished(7_968_085, control.lowerBound());
    assertEquals(0.1667, control.maximumPossibleSaving(), 0.0001);
  }

  @ParameterizedTest
  @CsvSource({
    "10000, 8556451, 8119953",
    "15000, 9088598, 8301490",
    "20000, 9562604, 8532801",
    "25000, 9994679, 8761161",
    "30000, 10394630, 8879601",
    "40000, 11122017, 9386254",
    "50000, 11777219, 9644928"
  })
  void everyGroupCostGivesThePublishedTotals(double groupCost, double independent, double joint)
      throws InputException {
    var group = new Group(sumerbank.name(), groupCost, sumerbank.items());
    assertPublished(independent, estimate(Runs.solve(group, new IndependentStrategy(), Runs.BARE)));
    double estimate = estimate(Runs.solve(group, SCHAACK_SILVER, Runs.BARE));
    assertTrue(
        estimate <= 1.015 * joint && estimate >= 0.97 * joint,
        () -> estimate + " against " + joint);
  }

  @Test
  void schaackSilverReachesThePublishedCostAndMissesItsTargets() throws InputException {
    GroupRun.Solved run = Runs.solve(sumerbank, SCHAACK_SILVER, Runs.QUICK);
    assertEquals(8_532_801, estimate(run), 85_328);
    assertEquals(
        9_176_720, run.iterations().get(1).candidate().estimatedCost().orElseThrow(), 91_767);
    assertEquals(
        8_839_806, run.iterations().get(2).candidate().estimatedCost().orElseThrow(), 88_398);
    assertEquals(6, run.check().count(Verdict.MISSED));
  }

  @Test
  void aWarmStartReachesTheCostOfChangedDemandsSooner() throws InputException {
    double[] factors = {0.9, 1, 0.95, 0.9, 0.95, 0.9};
    Group changed =
        sumerbank.withItems(
            IntStream.range(0, 6)
                .mapToObj(
                    item ->
                        sumerbank
                            .item(item)
                            .withDemand(factors[item] * sumerbank.item(item).demand()))
                .toList());
    GroupRun.Solved cold = Runs.solve(changed, SCHAACK_SILVER, Runs.BARE);
    var request =
        new RunRequest(
            Runs.installed(SCHAACK_SILVER),
            Map.of(),
            false,
            Optional.of(Runs.run(sumerbank, SCHAACK_SILVER, Runs.BARE)));
    GroupRun.Solved warm =
        new Runner(Runs.BARE, RunMonitor.NONE).optimize(List.of(changed), request).solved().get(0);
    assertTrue(estimate(cold) <= 1.015 * 8_196_716);
    assertTrue(
        Runs.iterationsToReach(1.01 * 8_196_716, warm)
            < Runs.iterationsToReach(1.01 * 8_196_716, cold));
  }

  @Test
  void itStopsOnceTheSavingIsAccepted() throws InputException {
    var request =
        new RunRequest(
            Runs.installed(SCHAACK_SILVER),
            Map.of("accepted-saving", "40%"),
            false,
            Optional.empty());
    GroupRun.Solved run =
        new Runner(Runs.BARE, RunMonitor.NONE)
            .optimize(List.of(sumerbank), request)
            .solved()
            .get(0);
    // The published iterations 1 and 2 save 24% and 45% of the maximum possible.
    assertEquals(3, run.iterations().size());
  }

  @Test
  void anItemThatCostsNothingToOrderIsRefusedByName() {
    Group group = Examples.withCosts(Examples.group("lumpy-12").items(), 0, 0, 0.04);
    for (Strategy strategy : List.of(SCHAACK_SILVER, new IndependentStrategy())) {
      String message =
          assertThrows(InputException.class, () -> Runs.run(group, strategy, Runs.BARE))
              .getMessage();
      assertTrue(message.contains(group.item(0).name() + " costs nothing to order"), message);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0.04, 20000, 1000", "6, 0, 20000, 1000", "6, 0.04, 0, 9000", "6, 0.04, 20000, 0"})
  void edgeCasesGetLevelsNoDearerThanTheStart(
      int items, double leadTime, double groupCost, double itemCost) throws InputException {
    Group group =
        Examples.withCosts(sumerbank.items().subList(0, items), groupCost, itemCost, leadTime);
    assertTrue(
        estimate(Runs.solve(group, SCHAACK_SILVER, Runs.BARE))
            <= IndependentControl.of(group).cost() * 1.01);
  }

  private static double estimate(GroupRun.Solved run) {
    return run.proposal().best().estimatedCost().orElseThrow();
  }

  private static void assertPublished(double published, double actual) {
    assertEquals(published, actual, Math.max(0.5, ROUNDING * published));
  }
}
