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

/**
 * The definitions written down directly, on an event list. It shares no code with the product's.
 * Lead times that vary are left to closed forms.
 */
final class PlainSimulator {
  private static final int WARM_UP_YEARS = 40;

  private record Event(double time, Runnable action) {}

  /** An item's state, and its totals since the warm-up. */
  static final class Shelf {
    double onHand;
    double backorders;
    double onOrder;
    double lastChange = -WARM_UP_YEARS;

    double stockYears;
    double backorderYears;
    double demanded;
    double unitsShort;
    double alone;
    double triggered;
    double joined;
    double trucks;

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
  private double now = -WARM_UP_YEARS;

  PlainSimulator(Group group, Policy policy, long seed) {
    this.group = group;
    this.policy = policy;
    random = new Well19937c(seed);
  }

  List<Shelf> run(int years) {
    for (int item = 0; item < group.size(); item++) {
      var shelf = new Shelf();
      shelf.onHand = Math.max(0, policy.get(item).orderUpTo());
      shelf.backorders = Math.max(0, -policy.get(item).orderUpTo());
      shelves.add(shelf);
      scheduleDemand(item);
    }
    if (group.terms().reviewInterval() > 0) {
      review();
    }
    while (events.element().time() < years) {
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
    events.add(new Event(now + wait, () -> demand(item)));
  }

  private void demand(int item) {
    Shelf shelf = shelves.get(item);
    account(shelf);
    double size = size(group.item(item).size());
    double served = Math.min(size, shelf.onHand);
    shelf.onHand -= served;
    shelf.backorders += group.unmetDemand() == UnmetDemand.LOST ? 0 : size - served;
    if (now >= 0) {
      shelf.demanded += size;
      shelf.unitsShort += size - served;
      if (served < size) {
        shelf.stockoutYears.add((int) now);
      }
    }
    if (group.terms().reviewInterval() == 0) {
      orderIfNeeded();
    }
    scheduleDemand(item);
  }

  private void review() {
    orderIfNeeded();
    events.add(new Event(now + group.terms().reviewInterval(), this::review));
  }

  private void orderIfNeeded() {
    for (int item = 0; item < group.size(); item++) {
      if (shelves.get(item).position() <= policy.get(item).mustOrder()) {
        place(
            new PlainOrder(group, policy, shelves.stream().mapToDouble(Shelf::position).toArray()));
      }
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
        shelf.trucks += order.trucks();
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
