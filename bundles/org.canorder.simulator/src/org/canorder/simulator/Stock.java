package org.canorder.simulator;

import org.canorder.core.Item;

/**
 * One item's net stock (on hand less backorders) and its orders under way.
 *
 * <p>Deliveries are booked late: only once the stock without them falls below the watch level can
 * they change a statistic. The time integral of the net stock needs no order of events either, as
 * it is the final stock times the duration plus each change times its time.
 */
final class Stock {
  private final double leadTime;
  private final double roundingNoise;

  private StockObserver observer = StockObserver.NONE;
  private double watchLevel;
  private Tally tally = new Tally();

  private double net;
  private double bookedUntil;
  private int lastStockoutYear;

  /** A ring of due time and quantity pairs. */
  private double[] underWay = new double[32];

  private int head;
  private int tail;

  Stock(Item item, double net, double time) {
    leadTime = item.leadTime();
    roundingNoise = roundingNoise(item);
    this.net = net;
    bookedUntil = time;
  }

  /** A shortage smaller than this is an artefact of adding up binary fractions. */
  static double roundingNoise(Item item) {
    return item.size().step() * 1e-6;
  }

  /** Ends the warm-up, at time 0. */
  void startMeasuring(StockObserver newObserver) {
    book(0);
    tally = new Tally();
    lastStockoutYear = -1;
    observer = newObserver;
    watchLevel = Math.max(0, newObserver.watchLevel());
  }

  Tally finish(double time) {
    book(time);
    tally.netStockYears += net * time;
    return tally;
  }

  void demand(double time, double size) {
    tally.unitsDemanded += size;
    tally.netStockYears += size * time;
    double left = net - size;
    if (left < watchLevel) {
      demandWhenLow(time, size);
    } else {
      net = left;
    }
  }

  void order(double time, double quantity, double deficit, boolean triggered, int orderLines) {
    tally.orderLines++;
    tally.deficitAtOrdering += deficit;
    underWay[tail] = time + leadTime;
    underWay[tail + 1] = quantity;
    tail = tail + 2 & underWay.length - 1;
    if (tail == head) {
      makeRoom(time);
    }
    observer.ordered(time, quantity, triggered, orderLines);
  }

  void countTrigger(double deficit, int orderLines) {
    tally.triggers++;
    tally.triggersAlone += orderLines == 1 ? 1 : 0;
    tally.deficitAtTriggering += deficit;
  }

  private void demandWhenLow(double time, double size) {
    book(time);
    net -= size;
    if (net < watchLevel) {
      observer.demanded(time, size, net);
      if (net < -roundingNoise) {
        tally.unitsShort += Math.min(size, -net);
        if ((int) time != lastStockoutYear) {
          lastStockoutYear = (int) time;
          tally.yearsWithStockout++;
        }
      }
    }
  }

  private void book(double time) {
    while (head != tail && underWay[head] <= time) {
      deliver();
    }
    dwellUntil(time);
  }

  private void deliver() {
    double due = underWay[head];
    double quantity = underWay[head + 1];
    head = head + 2 & underWay.length - 1;
    dwellUntil(due);
    net += quantity;
    tally.netStockYears -= quantity * due;
  }

  private void dwellUntil(double time) {
    if (net < watchLevel) {
      observer.dwelt(bookedUntil, time, net);
      tally.backorderYears += Math.max(0, -net) * (time - bookedUntil);
    }
    bookedUntil = time;
  }

  /** Grows the full ring only if all of it is really under way. */
  private void makeRoom(double time) {
    if (underWay[head] <= time) {
      deliver();
      book(time);
      return;
    }
    int length = underWay.length;
    double[] larger = new double[2 * length];
    System.arraycopy(underWay, head, larger, 0, length - head);
    System.arraycopy(underWay, 0, larger, length - head, head);
    underWay = larger;
    head = 0;
    tail = length;
  }
}
