package org.canorder.optimizer;

import java.util.Optional;
import org.canorder.core.Effort;
import org.canorder.core.Item;
import org.canorder.core.result.Iteration;
import org.canorder.simulator.Simulator;

/** What a strategy is given for one group. Canorder implements it, and may add methods. */
public interface StrategyContext {
  /**
   * The value that the analyst gave one of the strategy's settings, or else its default.
   *
   * @param <T> the type of the value
   * @param setting one of {@link Strategy#settings}
   * @throws IllegalArgumentException if the strategy did not declare it
   */
  <T> T get(Setting<T> setting);

  /**
   * How much work the analyst asked for. Multiply the length of a search by its {@linkplain
   * Effort#scale scale}.
   */
  Effort effort();

  /**
   * A simulator of the group, on random numbers that the final check does not use. A stop does not
   * interrupt it, unless it is {@linkplain Simulator#monitoredBy monitored by} {@code
   * context::isCancelled}; the strategy must then catch the {@link
   * java.util.concurrent.CancellationException}.
   */
  Simulator simulator();

  /** What an earlier run found for an item, if the analyst asked for a warm start. */
  Optional<WarmStart> warmStart(Item item);

  /**
   * Whether only the gaps below S, and the review interval, of the proposal are used. They are
   * where demand is forecast: the group then stands for the coming year, and each week's height
   * follows from the forecast. They are too where its goals stand in for ones that the strategy
   * does not {@linkplain Strategy#knows know}. A strategy may spare itself the work on the height.
   */
  default boolean wantsOnlyGaps() {
    return false;
  }

  /** Whether the analyst asked to stop. */
  boolean isCancelled();

  /** Reports the share of the work that is done, from 0 to 1. */
  void progress(double share);

  /**
   * This context for a part of the work, whose progress from 0 to 1 is that between two shares of
   * the whole.
   */
  default StrategyContext part(double from, double to) {
    return new PartOfTheWork(this, from, to);
  }

  /** Records a step of the search. The first is iteration 0, the starting point. */
  void report(Iteration iteration);
}
