package org.canorder.simulator.dated;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Plan;
import org.canorder.core.SalesLines;
import org.canorder.core.ordering.StandIns;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.run.Outlook;
import org.canorder.simulator.Backtest;
import org.canorder.simulator.SimulationMonitor;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Trace;
import org.canorder.simulator.Workers;
import org.canorder.simulator.demand.DemandModel;
import org.canorder.simulator.demand.DemandSource;
import org.canorder.simulator.demand.Demands;
import org.canorder.simulator.demand.Streams;
import org.canorder.simulator.demand.WeeklyDemand;
import org.canorder.simulator.loop.CanOrderSource;
import org.canorder.simulator.loop.EventLoop;
import org.canorder.simulator.loop.GeneralLoop;
import org.canorder.simulator.loop.Replication;
import org.canorder.simulator.loop.Start;
import org.canorder.simulator.loop.Statistics;
import org.canorder.simulator.loop.StockObserver;
import org.canorder.simulator.loop.Tally;

/**
 * One year from a date, again and again, each time after a warm-up on the first week's demand and
 * levels. All plans meet the same demand: the outlook's if the group is forecast, and else its own
 * steady one.
 */
public final class PlanSimulation {

  private static final int BATCHES = 32;

  @FunctionalInterface
  private interface Demand {
    DemandSource open(Streams streams, double start, double end);
  }

  private final Group group;
  private final Group firstWeek;
  private final LocalDate date;
  private final Demand demand;
  private final Streams streams;

  public PlanSimulation(Group group, Outlook outlook, long seed) {
    date = outlook.start();
    streams = new Streams(seed).child(group.name()).child("plan");
    if (group.forecasting().isPresent()) {
      List<Group> weeks =
          IntStream.range(0, Plan.WEEKS)
              .mapToObj(week -> standIn(group, outlook, week, week + 1))
              .toList();
      this.group = standIn(group, outlook, 0, Plan.WEEKS);
      firstWeek = weeks.get(0);
      demand = (source, start, end) -> new WeeklyDemand(weeks, source, start, end);
    } else {
      this.group = group;
      firstWeek = group;
      demand = new DemandModel(group)::open;
    }
  }

  /** A plan's year, over so many repetitions: {@link Simulator#MIN_YEARS} or more. */
  public SimulationResult simulate(
      Plan plan, int years, Workers workers, SimulationMonitor monitor) {
    int batches = Math.min(BATCHES, years);
    var done = new AtomicInteger();
    List<Replication> results =
        workers.map(
            batches,
            batch -> {
              Replication sum =
                  batch(
                      plan,
                      IntStream.iterate(batch, year -> year < years, year -> year + batches)
                          .toArray(),
                      monitor);
              monitor.progress((double) done.incrementAndGet() / batches);
              return sum;
            });
    return new Statistics(group, plan.at(date), results).summary();
  }

  /** One item through one year, from full shelves. */
  public Trace trace(Plan plan, int item, double years, long seed) {
    Demands path = demand.open(streams.child("trace"), 0, years).toPath(Demands.BLOCK);
    Map<Integer, List<Integer>> byItem =
        IntStream.range(0, path.count()).boxed().collect(Collectors.groupingBy(path::item));
    List<SalesLines> sales =
        IntStream.range(0, group.size())
            .mapToObj(index -> byItem.getOrDefault(index, List.of()))
            .map(
                own ->
                    new SalesLines(
                        0,
                        own.stream()
                            .mapToDouble(line -> path.time(line) * Group.DAYS_A_YEAR)
                            .toArray(),
                        own.stream().mapToDouble(path::size).toArray()))
            .toList();
    return new Backtest(group, plan, date, sales, years * Group.DAYS_A_YEAR, seed).trace(item);
  }

  private Replication batch(Plan plan, int[] years, SimulationMonitor monitor) {
    List<Tally> sums = Stream.generate(Tally::new).limit(group.size()).toList();
    for (int year : years) {
      Streams own = streams.child(year);
      Start start = Start.beforeAYear(firstWeek, plan.at(date), own.child("start"));
      var loop =
          new GeneralLoop(group, new CanOrderSource(group, plan, date, Group.DAYS_A_YEAR), start);
      EventLoop.serve(
          List.of(loop), demand.open(own.child("warm-up"), start.time(), 0), monitor::isCancelled);
      loop.startMeasuring(item -> StockObserver.NONE);
      EventLoop.serve(List.of(loop), demand.open(own, 0, 1), monitor::isCancelled);
      List<Tally> tallies = loop.finish(1).items();
      IntStream.range(0, group.size()).forEach(item -> sums.get(item).add(tallies.get(item)));
    }
    return new Replication(years.length, sums);
  }

  /**
   * The steady group that stands for some weeks of an outlook, from the first until before the
   * last.
   */
  private static Group standIn(Group group, Outlook outlook, int from, int to) {
    return StandIns.of(
        group,
        index -> {
          Outlook.Weeks weeks = outlook.items().get(index);
          double units = IntStream.range(from, to).mapToDouble(weeks.units()::get).sum();
          double variance =
              IntStream.range(from, to)
                  .mapToDouble(week -> weeks.units().get(week) * weeks.dispersion().get(week))
                  .sum();
          Item item = group.item(index);
          return StandIns.of(
              item,
              units * Group.DAYS_A_YEAR / 7 / (to - from),
              StandIns.size(units > 0 ? variance / units : 0, item.size().isWholeUnits()));
        });
  }
}
