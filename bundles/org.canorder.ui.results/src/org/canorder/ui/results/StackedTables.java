package org.canorder.ui.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.report.DisplayTable;
import org.canorder.report.DisplayTable.Column;

/** Joins the tables of several groups into one. */
final class StackedTables {
  private StackedTables() {}

  /** The rows of all, each behind its group's name. A column that a table lacks is empty there. */
  static DisplayTable of(List<Map.Entry<String, DisplayTable>> tables) {
    List<String> groups = new ArrayList<>();
    tables.forEach(one -> groups.addAll(Collections.nCopies(one.getValue().rows(), one.getKey())));
    List<Column> columns = new ArrayList<>(List.of(new Column("Group", false, groups)));
    List<DisplayTable> parts = tables.stream().map(Map.Entry::getValue).toList();
    headings(parts).forEach(heading -> columns.add(stacked(parts, heading)));
    return new DisplayTable(columns);
  }

  /** Each new heading goes before the one that follows it in its own table. */
  private static List<String> headings(List<DisplayTable> tables) {
    List<String> headings = new ArrayList<>();
    for (DisplayTable table : tables) {
      int place = headings.size();
      for (int index = table.columns().size() - 1; index >= 0; index--) {
        String heading = table.columns().get(index).heading();
        if (!headings.contains(heading)) {
          headings.add(place, heading);
        }
        place = headings.indexOf(heading);
      }
    }
    return headings;
  }

  private static Column stacked(List<DisplayTable> tables, String heading) {
    List<String> cells = new ArrayList<>();
    boolean numeric = false;
    for (DisplayTable table : tables) {
      Optional<Column> column =
          table.columns().stream().filter(one -> one.heading().equals(heading)).findFirst();
      cells.addAll(column.map(Column::cells).orElse(Collections.nCopies(table.rows(), "")));
      numeric |= column.filter(Column::numeric).isPresent();
    }
    return new Column(heading, numeric, cells);
  }
}
