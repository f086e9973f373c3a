package org.canorder.report.model;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.canorder.report.DisplayTable;
import org.canorder.report.ExactTable;
import org.canorder.report.Numbers;
import org.canorder.report.Words;
import org.canorder.tables.items.ItemMerge;
import org.canorder.tables.write.OutputTable;

/** What importing an item table changes in a model, cell by cell. */
public final class ImportChanges {
  private static final int MOST_NAMES = 3;

  private final ItemMerge merge;
  private final Numbers numbers;

  /** The words for a merge, with the separators of a locale. */
  public ImportChanges(ItemMerge merge, Locale locale) {
    this.merge = merge;
    numbers = new Numbers(locale);
  }

  /** How many cells change. */
  public int size() {
    return merge.changes().size();
  }

  /** How many items are added, and how many cells of which columns change. */
  public String headline() {
    List<String> columns =
        merge.changes().stream()
            .collect(
                Collectors.groupingBy(
                    ItemMerge.Change::column, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(
                column ->
                    column.getKey().title().toLowerCase(Locale.ROOT)
                        + " ("
                        + numbers.count(column.getValue(), "cell")
                        + ")")
            .toList();
    return "Adds %s, updates %s and finds %s unchanged."
            .formatted(
                numbers.count(merge.added().size(), "item"),
                numbers.count(merge.updated()),
                numbers.count(merge.unchanged()))
        + listing("Changes", columns)
        + listing("New items", merge.added())
        + listing("New groups", merge.newGroups());
  }

  /** The first so many changes. */
  public DisplayTable table(int most) {
    return DisplayTable.of(merge.changes().stream().limit(most).toList())
        .text("Group", ItemMerge.Change::group)
        .text("Item", ItemMerge.Change::item)
        .text("Column", change -> change.column().title())
        .numeric("Before", change -> shown(change.before()))
        .numeric("After", change -> shown(change.after()))
        .build();
  }

  /** All changes. Scripts depend on the columns. */
  public OutputTable exact() {
    return new ExactTable<ItemMerge.Change>()
        .text("group", ItemMerge.Change::group)
        .text("item", ItemMerge.Change::item)
        .text("column", change -> change.column().header())
        .text("before", ItemMerge.Change::before)
        .text("after", ItemMerge.Change::after)
        .of(merge.changes());
  }

  private static String shown(String cell) {
    return cell.isEmpty() ? "(empty)" : cell;
  }

  private static String listing(String title, List<String> names) {
    return names.isEmpty() ? "" : " " + title + ": " + Words.list(names, MOST_NAMES) + ".";
  }
}
