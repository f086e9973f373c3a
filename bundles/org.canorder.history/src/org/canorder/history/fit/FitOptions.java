package org.canorder.history.fit;

import java.util.Optional;
import java.util.OptionalInt;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.Column;

/**
 * What a fit needs besides the sales.
 *
 * @param defaults for the cells that stay empty
 * @param items costs, lead times, groups and targets, joined by name; see {@link
 *     ItemTables#readPartial}
 * @param blockDays of resampled demand for every fitted group, or 0 for compound Poisson. If
 *     absent, groups that had sales stay as they are, and the others get {@link #USUAL_BLOCK_DAYS}
 * @param fittedSizes whether every item gets a curve, and none its observed sizes
 */
public record FitOptions(
    FitDefaults defaults, Optional<Model> items, OptionalInt blockDays, boolean fittedSizes) {
  /** Nothing but the sales. */
  public static final FitOptions PLAIN =
      new FitOptions(FitDefaults.NONE, Optional.empty(), OptionalInt.empty(), false);

  /** Chosen by the backtests in docs/history.md. A short history gets a half or a quarter. */
  public static final int USUAL_BLOCK_DAYS = 56;

  /** The block that was asked for, directly or as a default. */
  OptionalInt statedBlock() {
    return blockDays.isEmpty() && defaults.values().get(Column.RESAMPLE_DAYS) instanceof Double days
        ? OptionalInt.of(days.intValue())
        : blockDays;
  }
}
