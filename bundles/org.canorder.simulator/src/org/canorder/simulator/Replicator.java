package org.canorder.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.result.SimulationResult;
import org.canorder.simulator.demand.DemandModel;
import org.canorder.simulator.demand.Demands;
import org.canorder.simulator.demand.Streams;
import org.canorder.simulator.loop.EventLoop;
import org.canorder.simulator.loop.FastLoop;
import org.canorder.simulator.loop.Pace;
import org.canorder.simulator.loop.Replication;
import org.canorder.simulator.loop.Start;
import org.canorder.simulator.loop.Statistics;
import org.canorder.simulator.loop.StockObserver;

/** Splits years into independent replications, and takes policies through each of them. */
record Replicator(
    Group group,
    DemandModel demand,
    BiFunction<Policy, Start, EventLoop> loops,
    Streams streams,
    Workers workers,
    SimulationMonitor monitor) {
  /** The fewest that give an interval. Each lasts a year at least. */
  static final int FEWEST_REPLICATIONS = 2;

  private static final int REPLICATIONS = 32;

  /** With the fast loop, in which all policies meet the same demands. */
  static Replicator of(Group group, Streams streams, Workers workers, SimulationMonitor monitor) {
    return new Replicator(
        group,
        new DemandModel(group),
        (policy, start) -> new FastLoop(group, policy, start),
        streams,
        workers,
        monitor);
  }

  /** With each item at its own {@link Pace}. */
  Replicator paced() {
    var pace = new Pace(group);
    return new Replicator(
        group,
        pace.sumsItems() ? new DemandModel(pace.served()) : demand,
        pace::open,
        streams,
        workers,
        monitor);
  }

  Replicator fork(String purpose) {
    return new Replicator(group, demand, loops, streams.child(purpose), workers, monitor);
  }

  Replicator withGroup(Group other) {
    return of(other, streams, workers, monitor);
  }

  Replicator monitoredBy(SimulationMonitor other) {
    return new Replicator(group, demand, loops, streams, workers, other);
  }

  Replicator withoutProgress() {
    return monitoredBy(monitor::isCancelled);
  }

  /** The measured demand of each replication, to be {@linkplain #replay replayed}. */
  List<Demands> draw(int years) {
    return workers.map(
        replications(years),
        number ->
            demand
                .open(streams.child(number), 0, yearsOf(number, years))
                .toPath(group.demandRate() * yearsOf(number, years)));
  }

  SimulationResult replay(Policy policy, int years, List<Demands> paths) {
    List<Replication> results = new ArrayList<>();
    replicate(
        years,
        number -> {
          EventLoop loop = warmUp(policy, streams.child(number), yearsOf(number, years), loops);
          loop.startMeasuring(item -> StockObserver.NONE);
          loop.serve(paths.get(number));
          return loop.finish(yearsOf(number, years));
        },
        results::add);
    return new Statistics(group, policy, results).summary();
  }

  List<SimulationResult> simulate(List<Policy> policies, int years) {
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
    List<EventLoop> running =
        policies.stream().map(policy -> warmUp(policy, own, span, loops)).toList();
    running.forEach(loop -> loop.startMeasuring(observers));
    serve(running, own, 0, span);
    return running.stream().map(loop -> loop.finish(span)).toList();
  }

  /**
   * Runs up to time 0 on a stream of its own, so that every policy meets the same measured demand.
   */
  <L extends EventLoop> L warmUp(
      Policy policy,
      Streams replication,
      double measuredYears,
      BiFunction<Policy, Start, L> opener) {
    policy.requireFits(group);
    Start start = Start.warmingUp(group, policy, measuredYears, replication.child("start"));
    L loop = opener.apply(policy, start);
    serve(List.of(loop), replication.child("warm-up"), start.time(), 0);
    return loop;
  }

  void serve(List<EventLoop> running, Streams source, double start, double end) {
    EventLoop.serve(running, demand.open(source, start, end), monitor::isCancelled);
  }

  private static int replications(int years) {
    if (years < FEWEST_REPLICATIONS) {
      throw new IllegalArgumentException(
          "A simulation needs " + FEWEST_REPLICATIONS + " years or more, not " + years);
    }
    return Math.min(REPLICATIONS, years);
  }

  private static int yearsOf(int replication, int years) {
    int count = replications(years);
    return years / count + (replication < years % count ? 1 : 0);
  }
}
