package org.canorder.ui.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.canorder.report.DisplayTable;
import org.canorder.tables.FormulaGuard;

/** Tables as tab-separated text, which is how spreadsheets use the clipboard. */
public final class TableText {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setDelimiter('\t').setIgnoreEmptyLines(false).get();

  private TableText() {}

  /** The headings and these rows. */
  public static String of(DisplayTable table, IntStream rows) {
    return Stream.concat(
            Stream.of(line(table, column -> guarded(column.heading().replace('\n', ' ')))),
            rows.mapToObj(row -> line(table, column -> cell(column, row))))
        .collect(Collectors.joining(System.lineSeparator()));
  }

  /** Keeps text from being taken for a formula, or for several cells. */
  public static String guarded(String cell) {
    String text = FormulaGuard.protect(cell);
    return text.chars().anyMatch(letter -> "\t\r\n\"".indexOf(letter) >= 0)
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }

  /** The cells of each line. */
  public static List<List<String>> split(String text) {
    try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
      return parser.stream().map(CSVRecord::toList).toList();
    } catch (IOException | UncheckedIOException e) {
      // Spreadsheets leave a cell such as "Best" bolt unquoted, so its quotes are text.
      return text.lines().map(line -> List.of(line.split("\t", -1))).toList();
    }
  }

  private static String line(DisplayTable table, Function<DisplayTable.Column, String> cell) {
    return table.columns().stream().map(cell).collect(Collectors.joining("\t"));
  }

  private static String cell(DisplayTable.Column column, int row) {
    String cell = column.cells().get(row);
    boolean number = column.numeric() && cell.matches("[-+]?[\\d\\p{Zs}.,'’%]+");
    return number ? cell : guarded(cell);
  }
}
