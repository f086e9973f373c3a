package org.canorder.simulator.loop;

import org.canorder.core.Item;
import org.canorder.core.Order;
import org.canorder.core.UnmetDemand;

/**
 * One item's net stock (on hand less backorders) and its orders under way.
 *
 * <p>It hears of a demand only when the deficit passes {@link #lowDeficit}, as no other demand can
 * cause a shortage. Deliveries are booked late for the same reason. The time integral of the net
 * stock needs no order of events: it is the final stock times the duration, less each change times
 * its time.
 */
public final class Stock {

  private final double roundingNoise;
  private final double orderUpTo;
  private final boolean losesSales;

  private StockObserver observer = StockObserver.NONE;
  private double watchLevel;
  private Tally tally = new Tally();

  /** The net stock plus the deficit: S less the orders that are not yet booked. */
  private double ceiling;

  private double bookedUntil;
  private double lastDue = Double.NEGATIVE_INFINITY;

  /** The lines booked since a demand last left the stock low. */
  private long arrivals;

  private boolean shortThisCycle;

  /** A ring of due time and quantity pairs. */
  private double[] underWay = new double[32];

  private int head;
  private int tail;

  Stock(Item item, UnmetDemand unmetDemand, double orderUpTo, double time) {
    this.orderUpTo = orderUpTo;
    losesSales = unmetDemand == UnmetDemand.LOST;

    roundingNoise = roundingNoise(item);
    ceiling = orderUpTo;
    bookedUntil = time;
  }

  /** A shortage smaller than this is an artefact of adding up binary fractions. */
  public static double roundingNoise(Item item) {
    return item.size().step() * 1e-6;
  }

  /** Ends the warm-up, at time 0. */
  void startMeasuring(StockObserver newObserver, double deficit) {
    book(0, deficit);
    tally = new Tally();
    tally.unitsDemanded = -deficit;

    observer = newObserver;
    watchLevel = Math.max(0, newObserver.watchLevel());
  }

  /** Takes the sum over all demands of size times time. */
  Tally finish(double time, double deficit, double demandMoment) {
    book(time, deficit);
    tally.unitsDemanded += deficit;
    tally.netStockYears += (ceiling - deficit) * time + demandMoment;
    return tally;
  }

  /** The deficit beyond which the net stock may be below the watch level. */
  double lowDeficit() {
    return ceiling - watchLevel;
  }

  /** Returns the units that are lost, and so do not add to the deficit. */
  double demandWhenLow(double time, double size, double deficitBefore) {
    book(time, deficitBefore);
    double net = ceiling - (deficitBefore + size);
    double lost = 0;
    if (net < watchLevel) {
      if (arrivals > 0) {
        arrivals = 0;
        shortThisCycle = false;
        observer.restocked();
      }
      if (net < -roundingNoise) {
        double lacking = Math.min(size, -net);
        tally.countShortage(time, lacking, !shortThisCycle);
        shortThisCycle = true;
        lost = losesSales ? lacking : 0;
        tally.unitsDemanded += lost;
      }
      observer.demanded(time, size - lost, net + lost);
    }
    return lost;
  }

  void order(
      double time, double due, double quantity, double deficit, boolean triggers, Order order) {
    observer.ordered(time, quantity, triggers, order.lines());
    tally.countLine(orderUpTo - deficit, triggers, order);
    tally.unitsDemanded += quantity;
    tally.cycles += due > lastDue ? 1 : 0;
    lastDue = due;
    boolean low = deficit > lowDeficit();
    expect(due, quantity);
    if (!low) {
      bookOldestIfDue(time);
    }
  }

  void expect(double due, double quantity) {
    underWay[tail] = due;
    underWay[tail + 1] = quantity;
    tail = tail + 2 & underWay.length - 1;
    if (tail == head) {
      grow();
    }
    ceiling -= quantity;
  }

  /** Spares later demands the slow path. It has no branch, which would be mispredicted often. */
  private void bookOldestIfDue(double time) {
    double due = underWay[head];
    int arrived = (int) (Double.doubleToRawLongBits(due - time) >>> 63);
    double quantity = underWay[head + 1] * arrived;
    head = head + 2 * arrived & underWay.length - 1;
    arrivals += arrived;
    ceiling += quantity;
    tally.netStockYears -= quantity * due;
  }

  private void book(double time, double deficit) {
    while (head != tail && underWay[head] <= time) {
      double due = underWay[head];
      double quantity = underWay[head + 1];
      head = head + 2 & underWay.length - 1;
      dwellUntil(due, ceiling - deficit);
      arrivals++;
      ceiling += quantity;
      tally.netStockYears -= quantity * due;
    }
    dwellUntil(time, ceiling - deficit);
  }

  private void dwellUntil(double time, double net) {
    if (net < watchLevel) {
      observer.dwelt(bookedUntil, time, net);
      tally.backorderYears += Math.max(0, -net) * (time - bookedUntil);
    }
    bookedUntil = time;
  }

  private void grow() {
    int length = underWay.length;
    double[] larger = new double[2 * length];
    System.arraycopy(underWay, head, larger, 0, length - head);
    System.arraycopy(underWay, 0, larger, length - head, head);
    underWay = larger;
    head = 0;
    tail = length;
  }
}
