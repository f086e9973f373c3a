package org.canorder.tables.columns;

import java.util.List;
import java.util.stream.Stream;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.WrittenNumber;
import org.canorder.tables.vocabulary.TotalLabels;

/** Finds the rows of a held table that are about no item: units, totals and notes. */
final class NonItemRows {
  private final ColumnMap columns;
  private final List<Role> numeric;

  NonItemRows(ColumnMap columns) {
    this.columns = columns;
    numeric =
        columns.positions().keySet().stream().filter(role -> role.content().isNumeric()).toList();
  }

  /** Whether a row has neither an item nor a number. */
  boolean isNote(Row row) {
    return columns.item(row).isEmpty() && numbersIn(row) == 0;
  }

  /** Whether the first row could say what the columns are counted in. */
  boolean isUnits(Row first) {
    return numbersIn(first) == 0
        && numeric.stream().anyMatch(role -> !columns.get(first, role).isEmpty())
        && columns.get(first, Role.GROUP).isEmpty()
        && columns.get(first, Role.ITEM).isEmpty();
  }

  /**
   * An item may really be called Total, but then its row is as full as the one above, and no sum.
   */
  boolean isTotal(Row row, List<Row> earlier) {
    Row above = earlier.get(earlier.size() - 1);
    String item = columns.item(row).text();
    if (item.isEmpty()) {
      return TotalLabels.areIn(row);
    }
    return TotalLabels.isLabel(item)
            && (filled(row) < filled(above)
                || earlier.size() > 1
                    && numeric.stream().anyMatch(role -> sums(row, earlier, role)))
        || Stream.of(Role.LOCATION, Role.LOT)
            .anyMatch(role -> TotalLabels.isLabel(columns.get(row, role).text()))
        || TotalLabels.subjectOf(item).filter(columns.item(above).text()::equals).isPresent();
  }

  private boolean sums(Row row, List<Row> earlier, Role role) {
    double sum = earlier.stream().mapToDouble(other -> number(other, role)).sum();
    return Sums.matches(number(row, role), sum);
  }

  private double number(Row row, Role role) {
    return WrittenNumber.typed(columns.get(row, role).text(), DecimalMark.POINT)
        .map(WrittenNumber::value)
        .orElse(0.0);
  }

  private long numbersIn(Row row) {
    return numeric.stream()
        .filter(
            role ->
                WrittenNumber.typed(columns.get(row, role).text(), DecimalMark.POINT).isPresent())
        .count();
  }

  private static long filled(Row row) {
    return row.fields().stream().filter(field -> !field.isEmpty()).count();
  }
}
