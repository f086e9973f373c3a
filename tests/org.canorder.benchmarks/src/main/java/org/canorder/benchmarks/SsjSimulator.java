package org.canorder.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.NormalACRGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;

/**
 * The peer: the same model for normal sizes, written in the ordinary way on SSJ, with its fastest
 * random stream and normal generator, and the event list that suits few events.
 */
final class SsjSimulator {
  private final Simulator simulator = new Simulator();
  private final List<Shelf> shelves = new ArrayList<>();
  private final double groupOrderCost;
  private double orderingCost;

  /** An item, and the event of its next demand. */
  private final class Shelf extends Event {
    private final Item item;
    private final Levels levels;
    private final RandomVariateGen gaps;
    private final RandomVariateGen sizes;
    private final Accumulate onHand = new Accumulate(simulator);
    private double net;
    private double position;
    private double demanded;
    private double unitsShort;
    private int lastStockoutYear = -1;
    private int stockoutYears;

    Shelf(Item item, Levels levels) {
      super(simulator);
      this.item = item;
      this.levels = levels;
      gaps = new ExponentialGen(new LFSR113(), item.demandRate());
      sizes =
          new NormalACRGen(new LFSR113(), item.size().statedMean(), item.size().statedDeviation());
      net = levels.orderUpTo();
      position = net;
      onHand.init(net);
    }

    @Override
    public void actions() {
      schedule(gaps.nextDouble());
      double size;
      do {
        size = sizes.nextDouble();
      } while (size <= 0);
      demanded += size;
      position -= size;
      change(-size);
      if (net < 0) {
        unitsShort += Math.min(size, -net);
        int year = (int) simulator.time();
        stockoutYears += year == lastStockoutYear ? 0 : 1;
        lastStockoutYear = year;
      }
      if (position <= levels.mustOrder()) {
        orderingCost += groupOrderCost;
        shelves.forEach(Shelf::join);
      }
    }

    void join() {
      if (position <= levels.canOrder()) {
        double quantity = levels.orderUpTo() - position;
        position = levels.orderUpTo();
        orderingCost += item.orderCost();
        at(item.leadTime(), () -> change(quantity));
      }
    }

    void change(double units) {
      net += units;
      onHand.update(Math.max(0, net));
    }
  }

  /** The cost a year, and the first item's service, to show that the peer does the same work. */
  record Result(double cost, double stockoutProbability, double fillRate) {}

  private SsjSimulator(Group group) {
    groupOrderCost = group.orderCost();
  }

  static Result simulate(Group group, Policy policy, int years) {
    return new SsjSimulator(group).run(group, policy, years);
  }

  private Result run(Group group, Policy policy, int years) {
    simulator.init(new DoublyLinked());
    for (int index = 0; index < group.size(); index++) {
      var shelf = new Shelf(group.item(index), policy.get(index));
      shelves.add(shelf);
      shelf.schedule(shelf.gaps.nextDouble());
    }
    at(years, simulator::stop);
    simulator.start();
    double holding =
        shelves.stream()
            .mapToDouble(shelf -> shelf.item.holdingCost() * shelf.onHand.average())
            .sum();
    Shelf first = shelves.get(0);
    return new Result(
        holding + orderingCost / years,
        (double) first.stockoutYears / years,
        1 - first.unitsShort / first.demanded);
  }

  private void at(double delay, Runnable action) {
    new Event(simulator) {
      @Override
      public void actions() {
        action.run();
      }
    }.schedule(delay);
  }
}
