package org.canorder.optimizer;

import java.util.Optional;
import org.canorder.core.Effort;
import org.canorder.core.Item;
import org.canorder.core.result.Iteration;
import org.canorder.simulator.Simulator;

/** A context whose progress is that between two shares of another's. */
record PartOfTheWork(StrategyContext whole, double from, double to) implements StrategyContext {
  @Override
  public <T> T get(Setting<T> setting) {
    return whole.get(setting);
  }

  @Override
  public Effort effort() {
    return whole.effort();
  }

  @Override
  public Simulator simulator() {
    return whole.simulator();
  }

  @Override
  public Optional<WarmStart> warmStart(Item item) {
    return whole.warmStart(item);
  }

  @Override
  public boolean wantsOnlyGaps() {
    return whole.wantsOnlyGaps();
  }

  @Override
  public boolean isCancelled() {
    return whole.isCancelled();
  }

  @Override
  public void progress(double share) {
    whole.progress(from + share * (to - from));
  }

  @Override
  public void report(Iteration iteration) {
    whole.report(iteration);
  }
}
