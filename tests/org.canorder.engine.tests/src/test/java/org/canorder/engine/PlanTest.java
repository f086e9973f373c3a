package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.canorder.core.Adjustment;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Item;
import org.canorder.core.ItemTerms;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.SalesLines;
import org.canorder.core.ServiceGoal;
import org.canorder.core.SizeDistribution;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.core.ordering.Cycles;
import org.canorder.core.ordering.DailySales;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.RollingBacktest;
import org.canorder.core.run.Scorecard;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.run.Rolling;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.simulator.Backtest;
import org.canorder.simulator.Calibration;
import org.canorder.simulator.Margin;
import org.canorder.simulator.Simulator;
import org.junit.jupiter.api.Test;

class PlanTest {

  private static final LocalDate START = MadeUpSales.START;

  /** Gaps by rule of thumb, which takes no time. */
  private static final Strategy THUMB =
      (group, context) ->
          Proposal.of(
              Candidate.of(
                  Policy.of(
                      group.size(),
                      index -> {
                        Item item = group.item(index);
                        double cycle = Cycles.ofItem(item, Cycles.ofGroup(group));
                        double gap = 1 + item.demand() * cycle + 1.5 * item.demandDeviation(cycle);
                        return new Levels(-gap, -gap / 4, 0);
                      })));

  private static List<SalesLines> seasonal(int days) {
    return IntStream.range(0, 5)
        .mapToObj(
            item -> MadeUpSales.poisson(days, item, day -> (1 + item) * MadeUpSales.peak(day)))
        .toList();
  }

  private static RollingBacktest rolling(Group group, int from, int everyDays)
      throws InputException {
    return new Rolling(
            RunRequest.of(Runs.installed(THUMB)), START.plusDays(from), everyDays, Map.of())
        .replay(List.of(group), Runs.QUICK, RunMonitor.NONE);
  }

  @Test
  void aReplayOfAPlanIsThatOfAPlainDayByDayLoop() {
    var random = new SplittableRandom(3);
    List<SalesLines> sales = seasonal(365);
    var plan =
        new Plan(
            IntStream.range(0, 40)
                .mapToObj(
                    step ->
                        new Plan.Step(
                            START.plusDays(9L * step),
                            Policy.of(
                                5,
                                item -> {
                                  int must = random.nextInt(100);
                                  return new Levels(
                                      must, must + 20, must + 21 + random.nextInt(60));
                                })))
                .toList(),
            false);
    double[] net = plan.at(START).levels().stream().mapToDouble(Levels::orderUpTo).toArray();
    double[] positions = net.clone();
    double[][] due = new double[365 + 14][5];
    double[] lacking = new double[5];
    double cost = 0;
    for (int day = 0; day < 365; day++) {
      Policy today = plan.steps().get(Math.min(39, day / 9)).policy();
      boolean orders =
          IntStream.range(0, 5).anyMatch(item -> positions[item] <= today.get(item).mustOrder());
      cost += orders ? 30 : 0;
      for (int item = 0; item < 5; item++) {
        if (orders && positions[item] <= today.get(item).canOrder()) {
          due[day + 14][item] = today.get(item).orderUpTo() - positions[item];
          positions[item] = today.get(item).orderUpTo();
          cost += 2;
        }
        double sold = DailySales.units(sales.get(item), day, day + 1);
        net[item] += due[day][item];
        lacking[item] += sold - Math.min(sold, Math.max(0, net[item]));
        net[item] -= sold;
        positions[item] -= sold;
        cost += 2 * Math.max(0, net[item]) / 365;
      }
    }
    SimulationResult result =
        new Backtest(MadeUpSales.group(MadeUpSales.over(365), sales), plan, START, sales, 365, 1)
            .result();
    assertEquals(cost, result.costs().total().mean(), 1e-3);
    for (int item = 0; item < 5; item++) {
      assertEquals(
          1 - lacking[item] / sales.get(item).count(),
          result.items().get(item).fillRate().mean(),
          1e-9);
    }
  }

  @Test
  void outsideItsYearAPlanUsesTheSameTimeOfTheYear() {
    var plan =
        new Plan(
            IntStream.range(0, 52)
                .mapToObj(
                    week ->
                        new Plan.Step(
                            START.plusWeeks(week), new Policy(List.of(new Levels(week, week, 99)))))
                .toList(),
            true);
    assertEquals(10, plan.at(START.plusDays(76)).get(0).mustOrder());
    assertEquals(10, plan.at(START.plusDays(76).plusYears(3)).get(0).mustOrder());
    assertEquals(10, plan.at(START.plusDays(76).minusYears(1)).get(0).mustOrder());
    assertEquals(51, plan.at(START.plusDays(364)).get(0).mustOrder());
  }

  /**
   * An item without sales has the demand that it states, so the steady simulator can judge the
   * formulas.
   */
  @Test
  void heightsByFormulaGiveTheFillRateInTheSimulator() throws InputException {
    Group plain =
        MadeUpSales.steady(
            6,
            mean -> new DemandSize(SizeDistribution.GEOMETRIC, mean, 0),
            ServiceGoal.ofFillRate(0.95),
            1);
    Group packed =
        plain.withItems(
            plain.items().stream()
                .map(item -> item.withTerms(new ItemTerms(12, 0, 0, 0, 3.0 / 365)))
                .toList());
    for (Group truth :
        List.of(
            plain,
            packed,
            plain.withTerms(new GroupTerms(0, 0, 7.0 / 365)),
            plain.withUnmetDemand(UnmetDemand.LOST))) {
      Policy levels =
          Runs.solve(truth.withForecasting(MadeUpSales.over(7)), THUMB, Runs.BARE).policy();
      assertEquals(
          1, MadeUpSales.shortage(truth, Runs.simulator(truth).simulate(levels, 1000)), 0.15);
    }
  }

  @Test
  void withShortageCostsNoOtherHeightIsCheaper() throws InputException {
    Group truth =
        MadeUpSales.steady(
            4,
            mean -> new DemandSize(SizeDistribution.GEOMETRIC, mean, 0),
            ServiceGoal.ofCosts(1, 20),
            2);
    Policy levels =
        Runs.solve(truth.withForecasting(MadeUpSales.over(7)), THUMB, Runs.BARE).policy();
    double best =
        Calibration.of(Runs.simulator(truth), levels, 1000)
            .candidate(Margin.NONE)
            .estimatedCost()
            .orElseThrow();
    assertEquals(
        best, Runs.simulator(truth).simulate(levels, 1000).costs().total().mean(), 0.01 * best);
  }

  @Test
  void levelsFromOneYearOfSteadySalesKeepAStockoutTargetOnTheTruth() throws InputException {
    Group truth =
        MadeUpSales.steady(
            40,
            mean -> new DemandSize(SizeDistribution.GEOMETRIC, mean, 0),
            ServiceGoal.ofStockoutProbability(0.05),
            3);
    Simulator judge = Runs.simulator(truth);
    Policy fitted =
        Runs.solve(MadeUpSales.afterAYear(judge.fork("history")), THUMB, Runs.BARE).policy();
    SimulationResult result = judge.simulate(fitted, 500);
    double knowing =
        Calibration.of(judge, fitted, 1000).candidate(Margin.NONE).estimatedCost().orElseThrow();
    assertTrue(
        MadeUpSales.shortage(truth, result) <= 1.25,
        () -> "" + MadeUpSales.shortage(truth, result));
    assertTrue(
        result.costs().total().mean() <= 1.15 * knowing,
        () -> result.costs().total() + " against " + knowing);
  }

  @Test
  void aPlanBuildsStockBeforeAPeakAndLetsItRunDown() throws InputException {
    GroupRun.Solved run =
        Runs.solve(MadeUpSales.group(MadeUpSales.over(910), seasonal(910)), THUMB, Runs.BARE);
    IntToDoubleFunction mustOrder =
        day -> run.plan().at(START.plusDays(730L + day)).get(4).mustOrder();
    // The item sells 70 in a usual lead time, and 280 in the peak of the days 308 to 349.
    assertEquals(80, mustOrder.applyAsDouble(240), 25);
    assertTrue(mustOrder.applyAsDouble(303) > 180);
    assertEquals(300, mustOrder.applyAsDouble(322), 60);
    assertTrue(mustOrder.applyAsDouble(348) < 160);
    assertEquals(1, MadeUpSales.shortage(run.group(), run.check()), 0.6);
  }

  @Test
  void laterSalesMoveNoEarlierLevel() throws InputException {
    List<SalesLines> sales = seasonal(560);
    int change = 470;
    List<SalesLines> changed =
        sales.stream()
            .map(
                lines ->
                    new SalesLines(
                        0,
                        IntStream.range(0, lines.count()).mapToDouble(lines::day).toArray(),
                        IntStream.range(0, lines.count())
                            .mapToDouble(line -> lines.day(line) < change ? 1 : 2.5)
                            .toArray()))
            .toList();
    RollingBacktest one = rolling(MadeUpSales.group(MadeUpSales.over(560), sales), 340, 10);
    RollingBacktest other = rolling(MadeUpSales.group(MadeUpSales.over(560), changed), 340, 10);
    for (int contender = 0; contender < 2; contender++) {
      Plan plan = one.contenders().get(contender).plans().get("Made up");
      Plan otherPlan = other.contenders().get(contender).plans().get("Made up");
      for (int day = 340; day <= change; day++) {
        assertEquals(plan.at(START.plusDays(day)), otherPlan.at(START.plusDays(day)));
      }
      assertNotEquals(plan.at(START.plusDays(520)), otherPlan.at(START.plusDays(520)));
    }
  }

  @Test
  void theRollingLevelsOfADayAreThoseOfAHistoryThatEndsThere() throws InputException {
    List<SalesLines> sales = seasonal(700);
    Plan rolled =
        rolling(MadeUpSales.group(MadeUpSales.over(700), sales), 420, 7)
            .own()
            .plans()
            .get("Made up");
    for (int day : new int[] {420, 511, 665}) {
      Group known =
          MadeUpSales.group(
              MadeUpSales.over(day),
              sales.stream().map(lines -> DailySales.between(lines, 0, day, any -> true)).toList());
      Policy planned = Runs.solve(known, THUMB, Runs.BARE).policy();
      for (int item = 0; item < 5; item++) {
        Levels used = rolled.at(START.plusDays(day)).get(item);
        assertEquals(
            planned.get(item).mustOrder(),
            used.mustOrder(),
            day == 420 ? 0 : 2 + 0.04 * used.mustOrder());
        assertEquals(
            planned.get(item).orderUpTo(),
            used.orderUpTo(),
            day == 420 ? 0 : 2 + 0.04 * used.orderUpTo());
      }
    }
  }

  /**
   * The last 13 weeks sold 10 seven times and 36 six times: a mean of 22, and a variance of 182.
   */
  @Test
  void theTextbookRuleIsTheTextbooksAndIsMatchedInService() throws InputException {
    var sales =
        new SalesLines(
            0,
            IntStream.range(0, 60).mapToDouble(week -> 7 * week).toArray(),
            IntStream.range(0, 60).mapToDouble(week -> week % 2 == 0 ? 36 : 10).toArray());
    RollingBacktest backtest =
        rolling(MadeUpSales.group(MadeUpSales.over(420), List.of(sales)), 140, 7);
    RollingBacktest.Contender textbook = backtest.contenders().get(1);
    Levels levels = textbook.plans().get("Made up").steps().get(0).policy().get(0);
    assertEquals(22 * 15 / 7.0 + 2.054 * Math.sqrt(182 * 15 / 7.0), levels.mustOrder(), 0.51);
    assertEquals(Math.sqrt(2 * 32 * 22 * 365 / 7.0 / 2), levels.triggerGap(), 1);
    assertEquals(
        backtest.own().score().fillRate(),
        textbook.atEqualService().orElseThrow().fillRate(),
        0.015);
  }

  private static List<Levels> weeks(Group group, int item) throws InputException {
    return Runs.solve(group, THUMB, Runs.BARE).plan().steps().stream()
        .map(step -> step.policy().get(item))
        .toList();
  }

  @Test
  void itemsThatHaveStoppedOrAreOutOfSeasonAreNotStocked() throws InputException {
    Group group =
        MadeUpSales.group(
            MadeUpSales.over(1277),
            List.of(
                MadeUpSales.poisson(1277, 1, day -> 5),
                MadeUpSales.poisson(1277, 2, day -> 5),
                MadeUpSales.poisson(1277, 3, day -> day < 1000 ? 5 : 0),
                MadeUpSales.poisson(1277, 4, day -> MadeUpSales.peak(day) > 1 ? 20 : 0)));
    assertTrue(
        weeks(group, 2).stream().allMatch(levels -> levels.orderUpTo() < 20), () -> "stopped");
    // The plan starts on day 182 of the year, and the season's lead time sells 280.
    List<Levels> seasonal = weeks(group, 3);
    assertTrue(seasonal.get(19).mustOrder() > 250, seasonal::toString);
    assertTrue(
        seasonal.get(40).orderUpTo() < 0.2 * seasonal.get(19).orderUpTo(), seasonal::toString);
  }

  @Test
  void aPromotionIsBoughtOnceAndInTimeAndAnIgnoredOneOffIsNoShortage() throws InputException {
    LocalDate promotion = START.plusDays(364 + 60);
    SalesLines sales = MadeUpSales.poisson(364, 1, day -> day == 300 ? 3000 : 5);
    Group group =
        MadeUpSales.group(
            MadeUpSales.over(
                364,
                new Adjustment(
                    Optional.empty(), promotion, promotion, Adjustment.Kind.QUANTITY, 1000),
                new Adjustment(
                    Optional.empty(),
                    START.plusDays(300),
                    START.plusDays(300),
                    Adjustment.Kind.IGNORE,
                    0)),
            List.of(sales));
    GroupRun.Solved run = Runs.solve(group, THUMB, Runs.BARE);
    assertTrue(run.plan().at(promotion.minusDays(40)).get(0).orderUpTo() < 400);
    assertTrue(run.plan().at(promotion.minusDays(14)).get(0).mustOrder() > 1000);
    assertTrue(
        run.plan().steps().stream().allMatch(step -> step.policy().get(0).orderUpTo() < 1900));
    assertTrue(
        Scorecard.of(List.of(group), List.of(run.planned().orElseThrow().heldOut().orElseThrow()))
                .fillRate()
            > 0.9);
  }
}
