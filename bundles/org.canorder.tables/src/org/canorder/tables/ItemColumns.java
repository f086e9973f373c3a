package org.canorder.tables;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.canorder.core.input.InputException;
import org.canorder.model.Column;

/** Reads an item table's cells, and reports the columns that will not be used. */
final class ItemColumns {
  private static final List<String> EXPECTED =
      Arrays.stream(Column.values()).map(Column::header).toList();
  private static final List<String> NUMERIC =
      Arrays.stream(Column.values())
          .filter(column -> column.kind().isNumeric())
          .map(Column::header)
          .toList();

  private ItemColumns() {}

  static HeldTable read(Path file, ReadOptions options) throws InputException {
    HeldTable table = HeldTable.read(file, options, EXPECTED, NUMERIC);
    for (int position : table.columns().others()) {
      Field name = table.header().get(position);
      if (table.rows().stream().anyMatch(row -> !row.get(position).isEmpty())) {
        table
            .findings()
            .warn(
                table.header(),
                "column " + ColumnMap.letters(position),
                (name.isEmpty()
                        ? "the column has no header"
                        : Field.quote(name.text()) + " is not a known column")
                    + " and is ignored.");
      }
    }
    return table;
  }

  /** Whether a column is headed like "Fill rate (%)" and has figures like 95, not 0.95. */
  static boolean isInPercent(HeldTable table, Column column) {
    if (column.kind() != Column.Kind.SHARE
        || !table.columns().headerOf(column.header()).contains("%")) {
      return false;
    }
    double largest =
        table.rows().stream()
            .flatMap(
                row ->
                    WrittenNumber.typed(
                        table.columns().get(row, column.header()).text(), DecimalMark.POINT)
                        .stream())
            .filter(number -> !number.percent())
            .mapToDouble(WrittenNumber::value)
            .max()
            .orElse(0);
    if (largest > 0 && largest < 1) {
      table
          .findings()
          .warn(
              table.header(),
              column.header(),
              "the header says %, but the values are read as shares: 0.5 is 50%. If it is half a percent, write 0.5%.");
    }
    return largest >= 1;
  }
}
