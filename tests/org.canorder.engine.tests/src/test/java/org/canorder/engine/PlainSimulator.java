package org.canorder.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.GeometricDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.UnmetDemand;
import org.canorder.simulator.demand.Demands;

/**
 * The definitions written down directly, on an event list. It shares no code with the product's.
 * Lead times that vary are left to closed forms.
 */
final class PlainSimulator {
  private static final int WARM_UP_YEARS = 40;
  private static final double NOISE = 1e-9;

  private record Event(double time, Runnable action) {}

  /** An item's state, and its totals since the warm-up. */
  static final class Shelf {
    double onHand;
    double backorders;
    double onOrder;
    double lastChange;

    double stockYears;
    double backorderYears;
    double demanded;
    double unitsShort;
    double alone;
    double triggered;
    double joined;
    double charges;
    double cyclesWithStockout;
    boolean shortThisCycle;

    double triggerPositions;
    double joinPositions;
    final Set<Integer> stockoutYears = new HashSet<>();

    double position() {
      return onHand + onOrder - backorders;
    }
  }

  private final Group group;
  private final Policy policy;
  private final RandomGenerator random;
  private final Queue<Event> events = new PriorityQueue<>(Comparator.comparingDouble(Event::time));
  private final List<Shelf> shelves = new ArrayList<>();
  private final double reviewInterval;
  private double now;

  PlainSimulator(Group group, Policy policy, long seed) {
    this.group = group;
    this.policy = policy;
    random = new Well19937c(seed);
    reviewInterval = reviewInterval(group.terms().reviewInterval(), policy.reviewInterval());
  }

  List<Shelf> run(int years) {
    now = -WARM_UP_YEARS;
    IntStream.range(0, group.size()).forEach(this::scheduleDemand);
    return runUntil(years);
  }

  /** On given demands, from full shelves at time 0. */
  List<Shelf> replay(Demands demands, int years) {
    IntStream.range(0, demands.count())
        .forEach(
            index ->
                events.add(
                    new Event(
                        demands.time(index),
                        () -> demand(demands.item(index), demands.size(index)))));
    return runUntil(years);
  }

  /** The policy's, raised to a multiple of the supplier's. */
  private static double reviewInterval(double suppliers, double own) {
    double interval = suppliers > 0 ? suppliers : own;
    while (interval < own - NOISE) {
      interval += suppliers;
    }
    return interval;
  }

  private List<Shelf> runUntil(int years) {
    for (int item = 0; item < group.size(); item++) {
      double cap = group.item(item).terms().maxPosition();
      double full =
          cap > 0 ? Math.min(cap, policy.get(item).orderUpTo()) : policy.get(item).orderUpTo();
      var shelf = new Shelf();
      shelf.onHand = Math.max(0, full);
      shelf.backorders = Math.max(0, -full);
      shelves.add(shelf);
    }
    if (reviewInterval > 0) {
      scheduleReview((long) Math.floor(now / reviewInterval) + 1);
    }
    while (!events.isEmpty() && events.element().time() <= years) {
      Event event = events.remove();
      now = event.time();
      event.action().run();
    }
    now = years;
    shelves.forEach(this::account);
    return shelves;
  }

  private void scheduleDemand(int item) {
    double wait = -Math.log(1 - random.nextDouble()) / group.item(item).demandRate();
    events.add(
        new Event(
            now + wait,
            () -> {
              demand(item, size(group.item(item).size()));
              scheduleDemand(item);
            }));
  }

  private void demand(int item, double size) {
    Shelf shelf = shelves.get(item);
    account(shelf);
    double served = Math.min(size, shelf.onHand);
    shelf.onHand -= served;
    shelf.shortThisCycle |= served < size;
    shelf.backorders += group.unmetDemand() == UnmetDemand.LOST ? 0 : size - served;
    if (now >= 0) {
      shelf.demanded += size;
      shelf.unitsShort += size - served;
      if (served < size) {
        shelf.stockoutYears.add((int) now);
      }
    }
    if (reviewInterval == 0) {
      orderIfNeeded();
    }
  }

  private void scheduleReview(long number) {
    events.add(
        new Event(
            number * reviewInterval,
            () -> {
              orderIfNeeded();
              scheduleReview(number + 1);
            }));
  }

  private void orderIfNeeded() {
    var order =
        new PlainOrder(group, policy, shelves.stream().mapToDouble(Shelf::position).toArray());
    if (order.goesOut()) {
      place(order);
    }
  }

  private void place(PlainOrder order) {
    int trigger = order.trigger();

    List<Integer> lines =
        IntStream.range(0, group.size()).filter(item -> order.quantity(item) > 0).boxed().toList();
    for (int item : lines) {
      Shelf shelf = shelves.get(item);
      if (now >= 0 && item == trigger) {
        shelf.alone += lines.size() == 1 ? 1 : 0;
        shelf.triggered += lines.size() == 1 ? 0 : 1;
        shelf.triggerPositions += shelf.position();
        shelf.charges += order.charges();
      } else if (now >= 0) {
        shelf.joined++;
        shelf.joinPositions += shelf.position();
      }
      double quantity = order.quantity(item);
      shelf.onOrder += quantity;
      events.add(new Event(now + group.item(item).leadTime(), () -> deliver(shelf, quantity)));
    }
  }

  private void deliver(Shelf shelf, double quantity) {
    account(shelf);
    shelf.cyclesWithStockout += now >= 0 && shelf.shortThisCycle ? 1 : 0;
    shelf.shortThisCycle = false;
    double owed = Math.min(quantity, shelf.backorders);
    shelf.onOrder -= quantity;
    shelf.backorders -= owed;
    shelf.onHand += quantity - owed;
  }

  private void account(Shelf shelf) {
    double measured = Math.max(0, now) - Math.max(0, shelf.lastChange);
    shelf.stockYears += shelf.onHand * measured;
    shelf.backorderYears += shelf.backorders * measured;
    shelf.lastChange = now;
  }

  private double size(DemandSize size) {
    double mean = size.statedMean();
    double variance = size.statedDeviation() * size.statedDeviation();
    return switch (size.distribution()) {
      case CONSTANT -> mean;
      case NORMAL -> {
        double drawn = mean + size.statedDeviation() * random.nextGaussian();
        yield drawn > 0 ? drawn : size(size);
      }
      case GAMMA -> gamma(mean, variance);
      case EMPIRICAL ->
          throw new IllegalArgumentException("Empirical sizes are tested on their own");
      case POISSON -> 1 + poisson(mean - 1);
      case GEOMETRIC -> 1 + new GeometricDistribution(random, 1 / mean).sample();
      case NEGATIVE_BINOMIAL -> 1 + poisson(gamma(mean - 1, variance - (mean - 1)));
    };
  }

  private double gamma(double mean, double variance) {
    return new GammaDistribution(random, mean * mean / variance, variance / mean).sample();
  }

  private int poisson(double mean) {
    return mean > 0 ? new PoissonDistribution(random, mean, 1e-12, 10_000).sample() : 0;
  }
}
