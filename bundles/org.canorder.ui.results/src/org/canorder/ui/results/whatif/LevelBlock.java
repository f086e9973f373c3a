package org.canorder.ui.results.whatif;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.tables.FormulaGuard;
import org.canorder.tables.Names;
import org.canorder.ui.tables.TableText;

/**
 * Levels from the clipboard. A first line of headings decides the columns, and a column of item
 * names the rows; otherwise both run on from the current cell.
 */
final class LevelBlock {
  private static final int ABSENT = -1;

  private final Group group;
  private final Map<String, Integer> items = new HashMap<>();
  private final Map<Integer, Level> levels = new HashMap<>();
  private int itemColumn = ABSENT;
  private int groupColumn = ABSENT;

  private LevelBlock(Group group) {
    this.group = group;
    for (int item = 0; item < group.size(); item++) {
      items.put(group.item(item).name(), item);
    }
  }

  /**
   * What is to stand in each cell. An empty cell of the block changes nothing.
   *
   * @throws InputException for the first line that has no place
   */
  static Map<Draft.Cell, LevelEntry> read(String text, Group group, int item, Level level)
      throws InputException {
    List<List<String>> lines = TableText.split(text);
    if (text.isBlank()) {
      throw new InputException("Copy cells in a spreadsheet first.");
    }
    var block = new LevelBlock(group);
    int first = block.readHeadings(lines.get(0)) ? 1 : 0;
    if (first == 0) {
      block.runOnFrom(level, lines);
    }
    Map<Draft.Cell, LevelEntry> entries = new HashMap<>();
    Set<Integer> seen = new HashSet<>();
    for (int line = first; line < lines.size(); line++) {
      List<String> cells = lines.get(line);
      if (!cells.stream().allMatch(String::isBlank)) {
        String place = "Line " + (line + 1);
        int row = block.itemOf(cells, place, item + line - first);
        if (!seen.add(row)) {
          throw new InputException(
              place + " names " + group.item(row).name() + " again. Copy each item once.");
        }
        block.put(cells, row, entries);
      }
    }
    return entries;
  }

  /** Those of the workbench's tables, or of a policy table. Other columns are passed over. */
  private boolean readHeadings(List<String> line) {
    List<String> keys = line.stream().map(Names::key).toList();
    for (Level level : Level.values()) {
      int column =
          Math.max(keys.indexOf(Names.key(level.heading())), keys.indexOf(Names.key(level.name())));
      if (column != ABSENT) {
        levels.put(column, level);
      }
    }
    if (!levels.isEmpty()) {
      itemColumn = keys.indexOf("item");
      groupColumn = keys.indexOf("group");
    }
    return !levels.isEmpty();
  }

  /**
   * A copy of the grid itself has the names first, and no last column if there is no warning point.
   */
  private void runOnFrom(Level level, List<List<String>> lines) throws InputException {
    int width = lines.stream().mapToInt(List::size).max().orElse(0);
    String first = name(lines.get(0), 0);
    boolean named =
        width == Level.OF_ITEM.size() + 1
            || width == Level.OF_ITEM.size()
                && (items.containsKey(first)
                    || !first.isEmpty() && LevelEntry.typed(first).value().isEmpty());
    if (!named && level.ordinal() + width > Level.OF_ITEM.size()) {
      throw new InputException(
          "The block reaches beyond the last column. Paste further left, or copy it with its headings.");
    }
    itemColumn = named ? 0 : ABSENT;
    int shift = named ? 1 : -level.ordinal();
    Level.OF_ITEM.stream()
        .filter(one -> one.ordinal() + shift >= 0)
        .forEach(one -> levels.put(one.ordinal() + shift, one));
  }

  private int itemOf(List<String> line, String place, int next) throws InputException {
    if (groupColumn != ABSENT && !name(line, groupColumn).equals(group.name())) {
      throw new InputException(
          place + " is not of " + group.name() + ". For several groups, use Import Levels.");
    }
    if (itemColumn == ABSENT) {
      if (next >= group.size()) {
        throw new InputException(
            place + " falls below the last item. Paste further up, or copy fewer rows.");
      }
      return next;
    }
    String name = name(line, itemColumn);
    return Optional.ofNullable(items.get(name))
        .orElseThrow(
            () ->
                new InputException(
                    place
                        + ": "
                        + group.name()
                        + " has no item \""
                        + name
                        + "\". Leave that line out."));
  }

  private void put(List<String> line, int item, Map<Draft.Cell, LevelEntry> entries) {
    levels.forEach(
        (column, level) -> {
          if (column < line.size() && !line.get(column).isBlank()) {
            entries.put(
                new Draft.Cell(group.name(), item, level), LevelEntry.typed(line.get(column)));
          }
        });
  }

  private static String name(List<String> line, int column) {
    return column < line.size() ? FormulaGuard.restore(line.get(column)).strip() : "";
  }
}
