package org.canorder.simulator.loop;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.canorder.simulator.demand.DemandSource;
import org.canorder.simulator.demand.Demands;

/** One group under one policy, through one replication: a warm-up until time 0, then measuring. */
public interface EventLoop {
  /** Serves demands, which follow those that were served before. */
  void serve(Demands demands);

  /** Ends the warm-up, and gives each item an observer. */
  void startMeasuring(IntFunction<? extends StockObserver> observers);

  /** What was measured from time 0 to the end, in years. */
  Replication finish(double end);

  /**
   * Serves all of a source's demands to several loops.
   *
   * @throws CancellationException if asked to stop
   */
  static void serve(
      List<? extends EventLoop> loops, DemandSource demands, BooleanSupplier cancelled) {
    var block = new Demands(Demands.BLOCK);
    do {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException("The simulation was stopped");
      }
      demands.next(block);
      for (EventLoop loop : loops) {
        loop.serve(block);
      }
    } while (block.count() > 0);
  }
}
