package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.Resampling;
import org.canorder.core.SalesLines;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Verdict;
import org.canorder.simulator.Backtest;
import org.canorder.simulator.DemandPath;
import org.canorder.strategy.direct.DirectStrategy;
import org.canorder.strategy.grid.GridStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The histories are made up. */
class HistoryTest {
  private static final int DAYS = 364;

  /** Ten units a day for a week, every fourth week. */
  private static final SalesLines BURSTS = lines(0, day -> day / 7 % 4 == 0 ? 10 : 0);

  @Test
  void resamplingKeepsTheModelsDemandAlsoForLateLaunchesAndEditedItems() {
    SalesLines late = lines(200, day -> 3);
    Group group =
        resampled(
            item("Bursts", BURSTS, 1),
            item("Late", late, 1),
            item("Doubled", BURSTS, 2.5),
            item("Halved", BURSTS, 0.5),
            item("New", BURSTS, 1).withSales(SalesLines.NONE));
    DemandPath path = Runs.simulator(group).drawPath(500, 1_000_000, 1e-6);
    double[] units = new double[group.size()];
    for (int demand = 0; demand < path.count(); demand++) {
      units[path.item(demand)] += path.size(demand);
      assertTrue(demand == 0 || path.time(demand) >= path.time(demand - 1));
    }
    for (int item = 0; item < group.size(); item++) {
      assertEquals(group.item(item).demand(), units[item] / 500, 0.02 * group.item(item).demand());
    }
  }

  @Test
  void itemsThatSoldTogetherAreDrawnTogether() {
    DemandPath path =
        Runs.simulator(resampled(item("A", BURSTS, 1), item("B", BURSTS, 1)))
            .drawPath(20, 1_000_000, 1e-6);
    assertTrue(path.count() > 3000);
    for (int demand = 0; demand + 1 < path.count(); demand += 2) {
      assertEquals(path.time(demand), path.time(demand + 1));
    }
  }

  @Test
  void burstsBreakAPoissonPolicyButNotOneMadeForThem() throws InputException {
    Group bursty =
        resampled(item("A", BURSTS, 1), item("B", lines(0, day -> day / 7 % 4 == 1 ? 4 : 0), 1));
    Policy forPoisson =
        Runs.solve(new Group("G", 50, bursty.items()), new DirectStrategy(), Runs.BARE).policy();
    assertTrue(Runs.simulator(bursty).simulate(forPoisson, 2000).count(Verdict.MISSED) > 0);
    Promises.assertKept(bursty, Runs.solve(bursty, new DirectStrategy(), Runs.BARE).policy(), 5e6);
    Promises.assertKept(bursty, Runs.solve(bursty, new GridStrategy(), Runs.BARE).policy(), 5e6);
  }

  @ParameterizedTest
  @CsvSource({"64, 0", "3000, 0", "40000, 0", "64, 1", "40000, 1"})
  void aDeliveryOnTheDayOfASaleIsOrderedAlikeHoweverLongTheSimulation(int years, int reviewDays) {
    Group daily =
        resampled(item("A", lines(0, day -> 1), 1))
            .withTerms(new GroupTerms(0, 0, reviewDays / 365.0));
    var policy = new Policy(List.of(new Levels(5, 5, 15)));
    // The 5 units left must last for 7 more sales, so 2 of every 10 are short.
    assertEquals(
        0.8, Runs.simulator(daily).simulate(policy, years).items().get(0).fillRate().mean(), 1e-3);
  }

  @Test
  void empiricalSizesComeAsOftenAsTheyWereSeen() {
    SalesLines sales = lines(0, day -> day % 4 == 0 ? 12 : 1);
    double[] sizes =
        Runs.simulator(new Group("G", 1, List.of(item("A", sales, 1)))).drawSizes(0, 100_000);
    assertEquals(25_000, Arrays.stream(sizes).filter(size -> size == 12).count(), 600);
    assertTrue(Arrays.stream(sizes).allMatch(size -> size == 1 || size == 12));
  }

  @Test
  void aBacktestGivesWhatWorkingItOutByHandDoes() {
    var item = new Item("A", 100, DemandSize.UNIT, 1, 5, 10.0 / 365, ServiceGoal.ofFillRate(0.9));
    var sales = new SalesLines(0, new double[] {10, 15, 30}, 8, 5, 1);
    var backtest =
        new Backtest(
            new Group("G", 20, List.of(item)),
            new Policy(List.of(new Levels(3, 3, 10))),
            List.of(sales),
            73,
            1);
    ItemResult result = backtest.result().items().get(0);
    // 10 units for 10 days, 2 for 5, none until 8 arrive on day 20, 5 for 10 days, and 4 for 43.
    assertEquals((100 + 10 + 50 + 172) / 73.0, result.meanStock().mean(), 1e-6);
    assertEquals(11.0 / 14, result.fillRate().mean(), 1e-9);
    assertEquals(25 * 5, result.costs().ordering().mean(), 1e-9);
    assertEquals(1, result.stockoutProbability().mean());
    assertEquals(8, backtest.trace(0).orders().get(0).quantity());
  }

  private static SalesLines lines(int launch, IntToDoubleFunction unitsOnDay) {
    int[] days =
        IntStream.range(launch, DAYS).filter(day -> unitsOnDay.applyAsDouble(day) > 0).toArray();
    return new SalesLines(
        launch,
        Arrays.stream(days).asDoubleStream().toArray(),
        Arrays.stream(days).mapToDouble(unitsOnDay).toArray());
  }

  private static Item item(String name, SalesLines sales, double factor) {
    double units = IntStream.range(0, sales.count()).mapToDouble(sales::quantity).sum();
    return new Item(
            name,
            factor * units * 365 / (DAYS - sales.launchDay()),
            DemandSize.observedIn(sales),
            20,
            2,
            7.0 / 365,
            ServiceGoal.ofFillRate(0.95))
        .withSales(sales);
  }

  private static Group resampled(Item... items) {
    return new Group("G", 50, List.of(items)).withResampling(new Resampling(DAYS, 28));
  }

  /** Of 10 in stock, a sale of 40 gets a quarter. */
  @Test
  void aReplayJudgesAnItemThatSoldThoughItsModelHasNoDemand() {
    var item = new Item("A", 0, DemandSize.UNIT, 1, 1, 0.1, ServiceGoal.ofFillRate(0.9));
    var sales = new SalesLines(0, new double[] {10}, 40);
    ItemResult result =
        new Backtest(
                new Group("G", 20, List.of(item)),
                new Policy(List.of(new Levels(3, 3, 10))),
                List.of(sales),
                73,
                1)
            .result()
            .items()
            .get(0);
    assertEquals(0.25, result.fillRate().mean(), 1e-9);
    assertEquals(1, result.stockoutProbability().mean());
  }
}
