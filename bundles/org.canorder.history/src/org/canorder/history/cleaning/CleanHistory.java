package org.canorder.history.cleaning;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.canorder.history.Fate;
import org.canorder.history.HistorySource;

/**
 * The demand in a history, with an account of every line.
 *
 * @param source how its file was read
 * @param start day 0 of the items' sales
 * @param days its length
 * @param items by group and name
 * @param lines how many met each fate; a cell of a table of periods counts as a line
 * @param warnings those of the source, and those on its dates
 */
public record CleanHistory(
    HistorySource source,
    LocalDate start,
    int days,
    List<ItemHistory> items,
    Map<Fate, Long> lines,
    List<String> warnings) {
  /** Copies the collections. */
  public CleanHistory {
    items = List.copyOf(items);
    lines = Map.copyOf(lines);
    warnings = List.copyOf(warnings);
  }

  /** The last day. */
  public LocalDate end() {
    return start.plusDays(days - 1L);
  }

  /** The lines that met a fate. */
  public long count(Fate fate) {
    return lines.getOrDefault(fate, 0L);
  }

  /** All lines under the header. */
  public long linesRead() {
    return lines.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The items with a flag. */
  public List<ItemHistory> flagged(Flag flag) {
    return items.stream().filter(item -> item.flags().contains(flag)).toList();
  }
}
