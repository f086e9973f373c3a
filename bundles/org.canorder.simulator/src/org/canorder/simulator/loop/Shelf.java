package org.canorder.simulator.loop;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.canorder.core.Item;
import org.canorder.core.Order;
import org.canorder.core.UnmetDemand;

/** One item's stock in the {@link GeneralLoop}, and its orders under way. */
final class Shelf {

  private final UnmetDemand unmetDemand;
  private final double roundingNoise;
  private final Deque<Delivery> underWay = new ArrayDeque<>();
  private StockObserver observer = StockObserver.NONE;
  private Tally tally = new Tally();
  private double netStock;
  private double position;
  private double clock;
  private double lastDue = Double.NEGATIVE_INFINITY;
  private boolean shortThisCycle;

  Shelf(Item item, UnmetDemand unmetDemand, double time, double position, List<Delivery> expected) {
    this.unmetDemand = unmetDemand;
    roundingNoise = Stock.roundingNoise(item);
    this.position = position;
    underWay.addAll(expected);
    netStock = position - expected.stream().mapToDouble(Delivery::quantity).sum();
    clock = time;
  }

  void startMeasuring(StockObserver newObserver) {
    advanceTo(0);
    tally = new Tally();
    observer = newObserver;
  }

  Tally finish(double time) {
    advanceTo(time);
    return tally;
  }

  void demand(double time, double size) {
    advanceTo(time);
    tally.unitsDemanded += size;
    if (size - netStock > roundingNoise) {
      tally.countShortage(time, Math.min(size, size - netStock), !shortThisCycle);
      shortThisCycle = true;
    }
    double taken = unmetDemand.taken(size, netStock);
    netStock -= taken;
    position -= taken;
    if (netStock < observer.watchLevel()) {
      observer.demanded(time, taken, netStock);
    }
  }

  void order(double time, double due, double quantity, boolean triggers, Order order) {
    observer.ordered(time, quantity, triggers, order.lines());
    tally.countLine(position, triggers, order);
    // Lines that arrive together are one delivery.
    tally.cycles += due > lastDue ? 1 : 0;
    lastDue = due;
    underWay.add(new Delivery(due, quantity));
    position += quantity;
  }

  /** Takes in what has arrived by a time. */
  void advanceTo(double time) {
    while (nextDelivery() <= time) {
      Delivery delivery = underWay.remove();
      dwellUntil(delivery.due());
      netStock += delivery.quantity();
      shortThisCycle = false;
      observer.restocked();
    }
    dwellUntil(time);
  }

  double nextDelivery() {
    return underWay.isEmpty() ? Double.POSITIVE_INFINITY : underWay.element().due();
  }

  double netStock() {
    return netStock;
  }

  double position() {
    return position;
  }

  /** The net stock below which a shortage is possible, or the observer is looking. */
  double watchLevel() {
    return Math.max(0, observer.watchLevel());
  }

  private void dwellUntil(double time) {
    tally.netStockYears += netStock * (time - clock);
    if (netStock < 0) {
      tally.backorderYears -= netStock * (time - clock);
    }
    if (netStock < observer.watchLevel()) {
      observer.dwelt(clock, time, netStock);
    }
    clock = time;
  }
}
