package org.canorder.ui;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.report.DisplayTable;
import org.canorder.report.DisplayTable.Column;

/** A table as tab-separated text, which a spreadsheet takes from the clipboard. */
final class TableText {
  private TableText() {}

  /** The headings and these rows. */
  static String of(DisplayTable table, IntStream rows) {
    return Stream.concat(
            Stream.of(line(table, column -> text(column.heading().replace('\n', ' ')))),
            rows.mapToObj(row -> line(table, column -> cell(column, row))))
        .collect(Collectors.joining(System.lineSeparator()));
  }

  private static String line(DisplayTable table, Function<Column, String> cell) {
    return table.columns().stream().map(cell).collect(Collectors.joining("\t"));
  }

  private static String cell(Column column, int row) {
    String cell = column.cells().get(row);
    boolean number = column.numeric() && cell.matches("[-+]?[\\d\\p{Zs}.,'’%]+");
    return number ? cell : text(cell);
  }

  /** Keeps text from being taken for a formula, or for several cells. */
  private static String text(String cell) {
    String guarded = cell.matches("(?s)\\s*[-+=@].*") ? "'" + cell : cell;
    return guarded.matches("(?s).*[\t\r\n\"].*")
        ? '"' + guarded.replace("\"", "\"\"") + '"'
        : guarded;
  }
}
