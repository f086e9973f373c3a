package org.canorder.optimizer.run;

import java.util.OptionalInt;
import org.canorder.core.Effort;

/**
 * What applies to a run whatever its strategy.
 *
 * @param seed of all random streams
 * @param threads the most to use; results do not depend on it
 * @param effort of search, calibration and check
 * @param checkYears the length of the check, if it is not to follow from the effort
 */
public record RunOptions(long seed, int threads, Effort effort, OptionalInt checkYears) {
  /** The seed unless another is given. */
  public static final long DEFAULT_SEED = 1;

  /** The longest check, in years. */
  public static final int MAX_YEARS = 100_000_000;

  /** The default seed and effort, on all cores. */
  public static RunOptions defaults() {
    return new RunOptions(
        DEFAULT_SEED,
        Runtime.getRuntime().availableProcessors(),
        Effort.STANDARD,
        OptionalInt.empty());
  }

  /** The same options with another effort. */
  public RunOptions withEffort(Effort other) {
    return new RunOptions(seed, threads, other, checkYears);
  }
}
