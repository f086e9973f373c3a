package org.canorder.history.cleaning;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.canorder.core.SalesLines;
import org.canorder.history.ItemKey;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;

/**
 * One item of a history, before and after cleaning.
 *
 * @param key its names
 * @param description the most frequent one, or empty
 * @param linesRead of any quantity and date
 * @param sold its positive lines before cleaning
 * @param sales what is left as demand
 * @param demand units a year since its launch
 * @param price of a unit, over the lines that are left and have one
 * @param outliers the flagged lines, whether left out or not, largest first
 * @param flags what to look at
 */
public record ItemHistory(
    ItemKey key,
    String description,
    int linesRead,
    QuantitySummary sold,
    SalesLines sales,
    double demand,
    OptionalDouble price,
    List<Outlier> outliers,
    Set<Flag> flags) {
  /**
   * A line far above the others.
   *
   * @param day of the line
   * @param quantity of the line
   */
  public record Outlier(LocalDate day, double quantity) {}

  /** Copies the collections. */
  public ItemHistory {
    outliers = List.copyOf(outliers);
    flags = Set.copyOf(flags);
  }

  /** For a model's item that a history does not name. */
  public static ItemHistory withoutLines(ModelItem item) {
    return new ItemHistory(
        ItemKey.of(item),
        Column.DESCRIPTION.text(item),
        0,
        QuantitySummary.of(),
        SalesLines.NONE,
        0,
        OptionalDouble.empty(),
        List.of(),
        Set.of());
  }

  /** The lines that are left as demand, in figures. */
  public QuantitySummary kept() {
    return QuantitySummary.of(Sizes.quantities(sales));
  }

  /** Whether there is demand to make a model of. */
  public boolean isFitted() {
    return sales.count() > 0;
  }
}
