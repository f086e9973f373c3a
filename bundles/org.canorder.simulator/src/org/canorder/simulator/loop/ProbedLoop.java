package org.canorder.simulator.loop;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.canorder.simulator.demand.Demands;
import org.canorder.simulator.demand.Streams;

/** A loop whose slow items are measured by {@link Probes}. */
final class ProbedLoop implements EventLoop {
  private final EventLoop loop;
  private final Pace pace;
  private final Streams streams;
  private final Map<Integer, Probes> probes = new HashMap<>();

  ProbedLoop(EventLoop loop, Pace pace, Streams streams) {
    this.loop = loop;
    this.pace = pace;
    this.streams = streams;
  }

  @Override
  public void serve(Demands demands) {
    loop.serve(demands);
  }

  @Override
  public void startMeasuring(IntFunction<? extends StockObserver> observers) {
    loop.startMeasuring(item -> probing(item, observers.apply(item)));
  }

  @Override
  public Replication finish(double end) {
    Replication replication = loop.finish(end);
    probes.forEach((item, own) -> own.amend(replication.items().get(item)));
    return replication;
  }

  private StockObserver probing(int item, StockObserver observer) {
    double count = pace.probesADemand(item);
    if (count == 0) {
      return observer;
    }
    probes.put(
        item, new Probes(observer, pace.group().item(item), count, streams.child(item).open()));
    return probes.get(item);
  }
}
