package org.canorder.simulator.loop;

import java.util.function.IntFunction;
import org.canorder.simulator.demand.Demands;

/** One group under one policy, through one replication: a warm-up until time 0, then measuring. */
public interface EventLoop {
  /** Serves demands, which follow those that were served before. */
  void serve(Demands demands);

  /** Ends the warm-up, and gives each item an observer. */
  void startMeasuring(IntFunction<? extends StockObserver> observers);

  /** What was measured from time 0 to the end, in years. */
  Replication finish(double end);
}
