package org.canorder.tables.items;

import java.util.List;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.Column;

/**
 * What became of a model when the items of a table were put into it. Items are matched by name. A
 * cell changes the model only if it differs from what an export of the model has there; no item is
 * removed, and an empty cell leaves the model's value.
 *
 * @param newGroups the names of the groups that were added
 * @param added the names of the new items, also those of new groups
 * @param changes of the cells of items and groups that the model had
 * @param unchanged the number of items that were as the table has them
 * @param ignored the names of unknown items in a table without demand, which cannot add any
 */
public record ItemMerge(
    List<String> newGroups,
    List<String> added,
    List<Change> changes,
    int unchanged,
    List<String> ignored) {
  /**
   * A cell that got another value.
   *
   * @param group its name
   * @param item its name; empty for a column of the group
   * @param column of the cell
   * @param before as {@link Column#text} gives it
   * @param after likewise
   */
  public record Change(String group, String item, Column column, String before, String after) {}

  /** Copies the lists. */
  public ItemMerge {
    newGroups = List.copyOf(newGroups);
    added = List.copyOf(added);
    changes = List.copyOf(changes);
    ignored = List.copyOf(ignored);
  }

  /** Changes the model and leaves the table. */
  public static ItemMerge into(Model model, Model table) {
    return new Merger(model, table).merge();
  }

  /** The number of items with a change of their own. */
  public long updated() {
    return changes.stream()
        .filter(change -> !change.item().isEmpty())
        .map(change -> List.of(change.group(), change.item()))
        .distinct()
        .count();
  }
}
