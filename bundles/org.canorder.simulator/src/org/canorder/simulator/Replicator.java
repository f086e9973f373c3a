package org.canorder.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.result.SimulationResult;
import org.canorder.simulator.demand.DemandModel;
import org.canorder.simulator.demand.DemandSource;
import org.canorder.simulator.demand.Demands;
import org.canorder.simulator.demand.Streams;
import org.canorder.simulator.loop.FastLoop;
import org.canorder.simulator.loop.Replication;
import org.canorder.simulator.loop.Statistics;
import org.canorder.simulator.loop.StockObserver;
import org.canorder.simulator.loop.WarmUp;

/** Splits years into independent replications, and takes policies through each of them. */
record Replicator(
    Group group, DemandModel demand, Streams streams, Workers workers, SimulationMonitor monitor) {
  /** The fewest that give an interval. Each lasts a year at least. */
  static final int FEWEST_REPLICATIONS = 2;

  private static final int REPLICATIONS = 32;

  Replicator fork(String purpose) {
    return new Replicator(group, demand, streams.child(purpose), workers, monitor);
  }

  Replicator withGroup(Group other) {
    return new Replicator(other, new DemandModel(other), streams, workers, monitor);
  }

  Replicator monitoredBy(SimulationMonitor other) {
    return new Replicator(group, demand, streams, workers, other);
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
          FastLoop loop = warmUp(policy, streams.child(number), yearsOf(number, years));
          loop.startMeasuring(item -> StockObserver.NONE);
          loop.serve(paths.get(number));
          return loop.finish(yearsOf(number, years));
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
    List<FastLoop> loops = policies.stream().map(policy -> warmUp(policy, own, span)).toList();
    loops.forEach(loop -> loop.startMeasuring(observers));
    serve(loops, own, 0, span);
    return loops.stream().map(loop -> loop.finish(span)).toList();
  }

  /**
   * Runs up to time 0 on a stream of its own, so that every policy meets the same measured demand.
   */
  FastLoop warmUp(Policy policy, Streams replication, double measuredYears) {
    policy.requireFits(group);
    UniformRandomProvider random = replication.child("start").open();
    double start = -WarmUp.years(group, policy, measuredYears, random);
    var loop = new FastLoop(group, policy, start, WarmUp.deficits(group, policy, random), random);
    serve(List.of(loop), replication.child("warm-up"), start, 0);
    return loop;
  }

  void serve(List<FastLoop> loops, Streams source, double start, double end) {
    DemandSource demands = demand.open(source, start, end);
    var block = new Demands(Demands.BLOCK);
    while (demands.next(block)) {
      if (monitor.isCancelled()) {
        throw new CancellationException("The simulation was stopped");
      }
      for (FastLoop loop : loops) {
        loop.serve(block);
      }
    }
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
