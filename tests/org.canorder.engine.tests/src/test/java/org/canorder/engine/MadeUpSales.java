package org.canorder.engine;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.canorder.core.Adjustment;
import org.canorder.core.DemandSize;
import org.canorder.core.Forecasting;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Item;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.SimulationResult;
import org.canorder.simulator.DemandPath;
import org.canorder.simulator.Simulator;

/** Seeded sales histories with a known truth, and groups that are forecast from them. */
public final class MadeUpSales {

  static final LocalDate START = LocalDate.of(2021, 1, 4);

  private MadeUpSales() {}

  /** Poisson demand, a unit at a time, at a rate a day that depends on the day. */
  static SalesLines poisson(int days, long seed, IntToDoubleFunction rate) {
    var random = new SplittableRandom(seed);
    DoubleStream.Builder lines = DoubleStream.builder();
    for (int day = 0; day < days; day++) {
      for (double sum = random.nextExponential();
          sum < rate.applyAsDouble(day);
          sum += random.nextExponential()) {
        lines.add(day);
      }
    }
    double[] sold = lines.build().toArray();
    return new SalesLines(0, sold, DoubleStream.of(sold).map(day -> 1).toArray());
  }

  /** Four times the usual in the weeks 44 to 49 of each year. */
  static double peak(int day) {
    return day % 365 >= 308 && day % 365 < 350 ? 4 : 1;
  }

  static Forecasting over(int days, Adjustment... adjustments) {
    return new Forecasting(new SalesCalendar(START, days, Optional.empty()), List.of(adjustments));
  }

  /** Items with a fill rate of 98% and a lead time of 14 days, under daily review. */
  static Group group(Forecasting forecasting, List<SalesLines> sales) {
    List<Item> items =
        IntStream.range(0, sales.size())
            .mapToObj(
                index ->
                    new Item(
                            "I" + index,
                            sales.get(index).unitsAYear(forecasting.calendar().days()),
                            DemandSize.UNIT,
                            2,
                            2,
                            14.0 / 365,
                            ServiceGoal.ofFillRate(0.98))
                        .withSales(sales.get(index)))
            .toList();
    return new Group("Made up", 30, items)
        .withTerms(new GroupTerms(0, 0, 1.0 / 365))
        .withForecasting(forecasting);
  }

  /** A steady group whose items have 20 to 1,000 demands a year, with sizes by their mean. */
  public static Group steady(
      int items, DoubleFunction<DemandSize> sizes, ServiceGoal goal, long seed) {
    var random = new SplittableRandom(seed);
    return new Group(
        "Steady",
        200,
        IntStream.range(0, items)
            .mapToObj(
                index -> {
                  DemandSize size = sizes.apply(1.5 + 8 * random.nextDouble());
                  return new Item(
                      "I" + index,
                      20 * Math.pow(50, random.nextDouble()) * size.mean(),
                      size,
                      1 + 4 * random.nextDouble(),
                      10,
                      14.0 / 365,
                      goal);
                })
            .toList());
  }

  /** The same items as an analyst would know them from one year of their sales. */
  public static Group afterAYear(Simulator truth) {
    DemandPath path = truth.drawPath(1, Integer.MAX_VALUE, 1e-9);
    Group group = truth.group();
    return group
        .withItems(
            IntStream.range(0, group.size())
                .mapToObj(
                    item -> {
                      int[] own =
                          IntStream.range(0, path.count())
                              .filter(line -> path.item(line) == item)
                              .toArray();
                      var sales =
                          new SalesLines(
                              0,
                              IntStream.of(own)
                                  .mapToDouble(line -> Math.floor(365 * path.time(line)))
                                  .toArray(),
                              IntStream.of(own).mapToDouble(path::size).toArray());
                      return group.item(item).withSales(sales).withDemand(sales.unitsAYear(365));
                    })
                .toList())
        .withForecasting(over(365));
  }

  /** The mean over the items of their shortage, as a multiple of what their one target allows. */
  public static double shortage(Group group, SimulationResult result) {
    return IntStream.range(0, group.size())
        .mapToDouble(
            index -> {
              ServiceGoal goal = group.item(index).goal();
              ItemResult item = result.items().get(index);
              return goal.fillRate().isPresent()
                  ? (1 - item.fillRate().mean()) / (1 - goal.fillRate().getAsDouble())
                  : item.stockoutProbability().mean() / goal.maxStockoutProbability().orElseThrow();
            })
        .average()
        .orElseThrow();
  }
}
