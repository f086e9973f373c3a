package org.canorder.simulator;

import java.util.ArrayList;
import java.util.List;
import org.canorder.simulator.loop.StockObserver;

/** Writes down everything that happens to one item. */
final class TraceRecorder implements StockObserver {
  private final List<Trace.Step> positions = new ArrayList<>();
  private final List<Trace.Step> netStocks = new ArrayList<>();
  private final List<Trace.Order> orders = new ArrayList<>();
  private double position;

  TraceRecorder(double startPosition) {
    move(0, startPosition);
  }

  @Override
  public double watchLevel() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public void dwelt(double from, double to, double netStock) {
    netStocks.add(new Trace.Step(from, netStock));
  }

  @Override
  public void demanded(double time, double size, double netStock) {
    move(time, -size);
  }

  @Override
  public void ordered(double time, double quantity, boolean triggered, int orderLines) {
    Trace.Role asTrigger = orderLines == 1 ? Trace.Role.ALONE : Trace.Role.TRIGGERED;
    orders.add(
        new Trace.Order(time, position, quantity, triggered ? asTrigger : Trace.Role.JOINED));
    move(time, quantity);
  }

  Trace trace(double years) {
    return new Trace(positions, netStocks, orders, years);
  }

  private void move(double time, double units) {
    position += units;
    positions.add(new Trace.Step(time, position));
  }
}
