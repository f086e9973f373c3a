package org.canorder.simulator.loop;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.canorder.core.Group;
import org.canorder.core.Order;
import org.canorder.simulator.demand.Demands;

/**
 * The definition of what is simulated, written plainly. It takes any dated demands, any {@link
 * OrderSource} and any {@link org.canorder.core.UnmetDemand}. The other loops are tested against
 * it.
 */
public final class GeneralLoop implements EventLoop {
  private final OrderSource orders;
  private final LeadTimes leadTimes;
  private final Shelf[] shelves;
  private final double[] positions;
  private final Order order;

  public GeneralLoop(Group group, OrderSource orders, Start start) {
    this.orders = orders;
    leadTimes = new LeadTimes(group, start.streams());
    shelves = new Shelf[group.size()];
    Arrays.setAll(
        shelves,
        item ->
            new Shelf(
                group.item(item),
                group.unmetDemand(),
                start.time(),
                start.positions().get(item),
                start.underWay().get(item)));
    positions = new double[group.size()];
    order = new Order(group.size());
    orders.begin(start.positions().stream().mapToDouble(Double::doubleValue).toArray());
  }

  @Override
  public void serve(Demands demands) {
    for (int demand = 0; demand < demands.count(); demand++) {
      lookUntil(demands.time(demand));
      demand(demands.item(demand), demands.time(demand), demands.size(demand));
    }
  }

  @Override
  public void startMeasuring(IntFunction<? extends StockObserver> observers) {
    lookUntil(0);
    for (int item = 0; item < shelves.length; item++) {
      shelves[item].startMeasuring(observers.apply(item));
    }
  }

  @Override
  public Replication finish(double end) {
    lookUntil(end);
    return new Replication(end, Arrays.stream(shelves).map(shelf -> shelf.finish(end)).toList());
  }

  /** Places the orders that go out up to a time. */
  public void lookUntil(double time) {
    while (orders.nextLook() <= time) {
      double now = orders.nextLook();
      Arrays.setAll(positions, this::position);
      orders.look(positions, order).ifPresent(trigger -> place(now, trigger));
    }
  }

  public double position(int item) {
    return shelves[item].position();
  }

  void demand(int item, double time, double size) {
    shelves[item].demand(time, size);
    orders.notice(time, item, position(item));
  }

  Shelf shelf(int item) {
    return shelves[item];
  }

  private void place(double time, int trigger) {
    for (int line = 0; line < order.lines(); line++) {
      int item = order.item(line);
      shelves[item].order(
          time, leadTimes.due(item, time), order.quantity(line), item == trigger, order);
    }
  }
}
