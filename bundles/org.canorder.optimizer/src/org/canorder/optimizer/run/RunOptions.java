package org.canorder.optimizer.run;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.canorder.core.Effort;
import org.canorder.forecast.group.InstalledMethod;

/**
 * What applies to a run whatever its strategy.
 *
 * @param seed of all random streams
 * @param threads the most to use; results do not depend on it
 * @param effort of search, calibration and check
 * @param checkYears the length of the check, if it is not to follow from the effort
 * @param date on which the plan of a forecast group starts; else the first day after its history
 * @param outsideMethods of forecasting, to be blended with the built-in ones
 */
public record RunOptions(
    long seed,
    int threads,
    Effort effort,
    OptionalInt checkYears,
    Optional<LocalDate> date,
    List<InstalledMethod> outsideMethods) {
  /** The seed unless another is given. */
  public static final long DEFAULT_SEED = 1;

  /** The longest check, in years. */
  public static final int MAX_YEARS = 100_000_000;

  /** Copies the list. */
  public RunOptions {
    outsideMethods = List.copyOf(outsideMethods);
  }

  /** With plans that start after the history, and the built-in forecasting methods. */
  public RunOptions(long seed, int threads, Effort effort, OptionalInt checkYears) {
    this(seed, threads, effort, checkYears, Optional.empty(), List.of());
  }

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
    return new RunOptions(seed, threads, other, checkYears, date, outsideMethods);
  }

  /** The same options with another start for plans. */
  public RunOptions withDate(Optional<LocalDate> other) {
    return new RunOptions(seed, threads, effort, checkYears, other, outsideMethods);
  }

  /** The same options with other forecasting methods from outside. */
  public RunOptions withOutsideMethods(List<InstalledMethod> others) {
    return new RunOptions(seed, threads, effort, checkYears, date, others);
  }
}
