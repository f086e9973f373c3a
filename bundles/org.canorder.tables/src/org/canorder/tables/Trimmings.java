package org.canorder.tables;

import java.util.List;
import org.canorder.model.Column;

/** Leaves out the rows that frame a table: units under the header, totals and notes at the end. */
final class Trimmings {

  private final HeldTable table;
  private final List<String> numeric;

  Trimmings(HeldTable table, List<String> numeric) {
    this.table = table;
    this.numeric = numeric;
  }

  void remove() {
    List<Row> rows = table.rows();
    if (rows.size() > 1 && text(rows.get(0), Column.GROUP).isEmpty() && isNote(rows.get(0))) {
      ignore(0, "has no item and no number");
    }
    while (rows.size() > 1 && isNote(rows.get(rows.size() - 1))) {
      ignore(rows.size() - 1, "has no item and no number");
    }
    if (rows.size() > 1 && isTotal(rows.get(rows.size() - 1), rows.get(rows.size() - 2))) {
      ignore(rows.size() - 1, "holds totals");
    }
  }

  private void ignore(int index, String reason) {
    table
        .findings()
        .warn("row " + table.rows().remove(index).number() + " " + reason + ", and is ignored.");
  }

  private boolean isNote(Row row) {
    return text(row, Column.ITEM).isEmpty()
        && numeric.stream()
            .allMatch(
                column ->
                    WrittenNumber.typed(table.columns().get(row, column).text(), DecimalMark.POINT)
                        .isEmpty());
  }

  /** An item may really be called Total, but then its row is as full as the one above. */
  private boolean isTotal(Row row, Row above) {
    String item = text(row, Column.ITEM);
    return Names.isTotal(text(row, Column.GROUP) + item)
        && (item.isEmpty() || filled(row) < filled(above));
  }

  private String text(Row row, Column column) {
    return table.columns().get(row, column.header()).text();
  }

  private static long filled(Row row) {
    return row.fields().stream().filter(field -> !field.isEmpty()).count();
  }
}
