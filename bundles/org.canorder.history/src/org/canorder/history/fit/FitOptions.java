package org.canorder.history.fit;

import java.util.Optional;
import java.util.OptionalInt;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.Column;
import org.canorder.model.values.DemandKind;

/**
 * What a fit needs besides the sales.
 *
 * @param defaults for the cells that stay empty
 * @param items costs, lead times, groups and targets, joined by name; see {@link
 *     ItemTables#readPartial}
 * @param demand of every fitted group. If absent, a stated block decides; else groups that were
 *     fitted before stay as they are, new ones follow those, and the rest are forecast
 * @param blockDays of resampled demand, if not {@link #USUAL_BLOCK_DAYS}
 * @param fittedSizes whether every item gets a curve, and none its observed sizes
 */
public record FitOptions(
    FitDefaults defaults,
    Optional<Model> items,
    Optional<DemandKind> demand,
    OptionalInt blockDays,
    boolean fittedSizes) {
  /** Nothing but the sales. */
  public static final FitOptions PLAIN =
      new FitOptions(
          FitDefaults.NONE, Optional.empty(), Optional.empty(), OptionalInt.empty(), false);

  /** Long enough to keep most bursts, and short enough for a year to hold several. */
  public static final int USUAL_BLOCK_DAYS = 56;

  /** The same with an item table. */
  public FitOptions withItems(Optional<Model> table) {
    return new FitOptions(defaults, table, demand, blockDays, fittedSizes);
  }

  /** The block that was asked for, directly or as a default; 0 for compound Poisson demand. */
  OptionalInt statedBlock() {
    if (demand.isPresent()) {
      return switch (demand.get()) {
        case FORECAST -> OptionalInt.empty();
        case RESAMPLED -> OptionalInt.of(blockDays.orElse(USUAL_BLOCK_DAYS));
        case POISSON -> OptionalInt.of(0);
      };
    }
    return blockDays.isEmpty() && defaults.values().get(Column.RESAMPLE_DAYS) instanceof Double days
        ? OptionalInt.of(days.intValue())
        : blockDays;
  }
}
