package org.canorder.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.result.SimulationResult;

/**
 * Simulates one group. It is immutable: the same call gives the same result, on any number of
 * threads, and all policies meet the same demand.
 */
public final class Simulator {
  /** The fewest years that give an interval. */
  public static final int MIN_YEARS = 2;

  /** The most demands that {@link #record} keeps in memory. */
  public static final int MAX_RECORDED_DEMANDS = 10_000_000;

  private static final int REPLICATIONS = 32;

  private static final int MAX_TRACED_DEMANDS = 100_000;
  private static final double MAX_TRACE_WORK = 2e7;

  private final Group group;
  private final DemandModel demand;
  private final Streams streams;
  private final Workers workers;
  private final SimulationMonitor monitor;

  /**
   * A simulator whose random streams derive from the seed and the group's name.
   *
   * @param group what to simulate
   * @param seed any number
   * @param workers the threads to use, which the caller closes
   */
  public Simulator(Group group, long seed, Workers workers) {
    this(
        group,
        new DemandModel(group),
        new Streams(seed).child(group.name()),
        workers,
        SimulationMonitor.NONE);
  }

  private Simulator(
      Group group,
      DemandModel demand,
      Streams streams,
      Workers workers,
      SimulationMonitor monitor) {
    this.group = group;
    this.demand = demand;
    this.streams = streams;
    this.workers = workers;
    this.monitor = monitor;
  }

  /** The group that is simulated. */
  public Group group() {
    return group;
  }

  /** The threads, for a strategy's own parallel work. It must not close them. */
  public Workers workers() {
    return workers;
  }

  /**
   * A simulator with random numbers of its own, independent of this one's. The same purpose, which
   * is any name, gives the same numbers.
   */
  public Simulator fork(String purpose) {
    return new Simulator(group, demand, streams.child(purpose), workers, monitor);
  }

  /** The same random numbers for a changed group. */
  public Simulator withGroup(Group other) {
    return new Simulator(other, new DemandModel(other), streams, workers, monitor);
  }

  /** The same simulator, reporting its progress and open to being stopped. */
  public Simulator monitoredBy(SimulationMonitor other) {
    return new Simulator(group, demand, streams, workers, other);
  }

  /**
   * Measures a policy in its steady state. Its levels are taken as they are, without rounding.
   *
   * @param policy with levels for each item of the group
   * @param years to be measured, {@link #MIN_YEARS} or more; they are split into independent
   *     replications, each after its own warm-up
   * @throws CancellationException if the {@linkplain #monitoredBy monitor} asks to stop
   */
  public SimulationResult simulate(Policy policy, int years) {
    return simulate(List.of(policy), years).get(0);
  }

  /**
   * Gives for each policy what {@link #simulate(Policy, int)} gives, drawing their common demand
   * once.
   */
  public List<SimulationResult> simulate(List<Policy> policies, int years) {
    List<List<Replication>> results = new ArrayList<>();
    replicate(
        years, number -> run(policies, years, number, item -> StockObserver.NONE), results::add);
    return IntStream.range(0, policies.size())
        .mapToObj(
            index ->
                new Statistics(
                        group,
                        policies.get(index),
                        results.stream().map(each -> each.get(index)).toList())
                    .summary())
        .toList();
  }

  /**
   * Draws the demand of so many years, to be replayed for many policies.
   *
   * @throws IllegalArgumentException if they hold more than {@link #MAX_RECORDED_DEMANDS}
   */
  public RecordedDemand record(int years) {
    requireRecordable(years);
    return new RecordedDemand(
        this,
        years,
        workers.map(
            replications(years),
            number ->
                demand
                    .open(streams.child(number), 0, yearsOf(number, years))
                    .toPath(group.demandRate() * yearsOf(number, years))));
  }

  /**
   * Draws one unbroken demand path, for a strategy that has an event loop of its own.
   *
   * @param years the length of the path, unless that would hold too many demands
   * @param mostDemands about the most that the path may hold
   * @param tick years; an item with more than two demands a tick gets their sum once a tick
   */
  public DemandPath drawPath(double years, int mostDemands, double tick) {
    var coarse = new CoarseDemand(group, tick);
    return coarse.draw(streams.child("path"), Math.min(years, mostDemands / coarse.rate()));
  }

  /** Draws so many sizes, in units, of the demands for the item at an index. */
  public double[] drawSizes(int item, int count) {
    double[] sizes = new double[count];
    SizeSamplers.of(group.item(item).size(), streams.child("sizes").child(item).open())
        .fill(sizes, 0, count);
    return sizes;
  }

  /**
   * Follows the item at an index for so many years, or fewer if that would be more than a chart can
   * show.
   */
  public Trace trace(Policy policy, int item, double years) {
    double span =
        Math.min(
            years,
            Math.min(
                MAX_TRACED_DEMANDS / group.item(item).demandRate(),
                MAX_TRACE_WORK / group.demandRate()));
    Streams own = streams.child("trace");
    Warehouse warehouse = warmUp(policy, own, span);
    warehouse.reviewIfDue(0);
    var recorder = new TraceRecorder(policy.get(item).orderUpTo() - warehouse.deficit(item));
    warehouse.startMeasuring(index -> index == item ? recorder : StockObserver.NONE);
    serve(List.of(warehouse), own, 0, span);
    warehouse.finish(span);
    return recorder.trace(span);
  }

  Simulator withoutProgress() {
    return monitoredBy(monitor::isCancelled);
  }

  SimulationResult replay(Policy policy, int years, List<DemandPath> paths) {
    List<Replication> results = new ArrayList<>();
    replicate(
        years,
        number -> {
          Warehouse warehouse = warmUp(policy, streams.child(number), yearsOf(number, years));
          warehouse.startMeasuring(item -> StockObserver.NONE);
          warehouse.serve(paths.get(number));
          return warehouse.finish(yearsOf(number, years));
        },
        results::add);
    return new Statistics(group, policy, results).summary();
  }

  /** Runs a task for each replication of so many years, and receives the results in order. */
  <T> void replicate(int years, IntFunction<T> task, Consumer<T> receiver) {
    int count = replications(years);
    var done = new AtomicInteger();
    workers.inOrder(
        count,
        task,
        result -> {
          receiver.accept(result);
          monitor.progress((double) done.incrementAndGet() / count);
        });
  }

  /** One replication of several policies on common demand. */
  List<Replication> run(
      List<Policy> policies,
      int years,
      int number,
      IntFunction<? extends StockObserver> observers) {
    Streams own = streams.child(number);
    int span = yearsOf(number, years);
    List<Warehouse> warehouses =
        policies.stream().map(policy -> warmUp(policy, own, span)).toList();
    warehouses.forEach(warehouse -> warehouse.startMeasuring(observers));
    serve(warehouses, own, 0, span);
    return warehouses.stream().map(warehouse -> warehouse.finish(span)).toList();
  }

  /**
   * Runs up to time 0 on a stream of its own, so that every policy meets the same measured demand.
   */
  private Warehouse warmUp(Policy policy, Streams replication, double measuredYears) {
    policy.requireFits(group);
    UniformRandomProvider random = replication.child("start").open();
    double start = -WarmUp.years(group, policy, measuredYears, random);
    var warehouse =
        new Warehouse(group, policy, start, WarmUp.deficits(group, policy, random), random);
    serve(List.of(warehouse), replication.child("warm-up"), start, 0);
    return warehouse;
  }

  private void serve(List<Warehouse> warehouses, Streams source, double start, double end) {
    DemandSource demands = demand.open(source, start, end);
    var block = new DemandPath(DemandPath.BLOCK);
    while (demands.next(block)) {
      if (monitor.isCancelled()) {
        throw new CancellationException("The simulation was stopped");
      }
      for (Warehouse warehouse : warehouses) {
        warehouse.serve(block);
      }
    }
  }

  private void requireRecordable(double years) {
    if (group.demandRate() * years > MAX_RECORDED_DEMANDS) {
      throw new IllegalArgumentException(
          years
              + " years hold more than "
              + MAX_RECORDED_DEMANDS
              + " demands; simulate them instead");
    }
  }

  private static int replications(int years) {
    if (years < MIN_YEARS) {
      throw new IllegalArgumentException(
          "A simulation needs " + MIN_YEARS + " years or more, not " + years);
    }
    return Math.min(REPLICATIONS, years);
  }

  private static int yearsOf(int replication, int years) {
    int count = replications(years);
    return years / count + (replication < years % count ? 1 : 0);
  }
}
