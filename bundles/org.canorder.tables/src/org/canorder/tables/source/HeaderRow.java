package org.canorder.tables.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.canorder.core.input.InputException;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.Expectation;
import org.canorder.tables.Field;
import org.canorder.tables.Row;
import org.canorder.tables.TableLimits;
import org.canorder.tables.WrittenNumber;

/**
 * The row that names the columns.
 *
 * @param index among the rows that were searched
 * @param known how many of the names the caller expects
 * @param filled how many names it has
 */
public record HeaderRow(int index, long known, long filled) {
  /**
   * The first row with the most expected names; if there are none, the first of the fullest. A
   * title that happens to hold as many gives way to a row of more than twice its width, and a lone
   * one to any row above the first number.
   */
  public static Optional<HeaderRow> among(List<Row> rows, Expectation expected) {
    long words =
        rows.stream()
            .takeWhile(row -> row.fields().stream().noneMatch(HeaderRow::isNumber))
            .count();
    return IntStream.range(0, rows.size())
        .mapToObj(index -> of(index, rows.get(index), expected))
        .reduce(
            (first, later) ->
                later.replaces(first, later.index < words && words < rows.size()) ? later : first);
  }

  /** Takes from a source the rows among which the header is sought. */
  public static List<Row> firstRows(RowSource source) throws InputException {
    List<Row> rows = new ArrayList<>();
    while (rows.size() < TableLimits.HEADER_ROWS) {
      Optional<Row> row = source.next();
      if (row.isEmpty()) {
        break;
      }
      rows.add(row.get());
    }
    return rows;
  }

  /** Whether this row has more known names than another, or as many and more filled cells. */
  public boolean beats(HeaderRow other) {
    return known == other.known ? filled > other.filled : known > other.known;
  }

  private boolean replaces(HeaderRow earlier, boolean aboveNumbers) {
    if (known != earlier.known || known == 0) {
      return beats(earlier);
    }
    return filled > 2 * earlier.filled || earlier.filled == 1 && aboveNumbers;
  }

  private static boolean isNumber(Field field) {
    return WrittenNumber.typed(field.text(), DecimalMark.POINT).isPresent();
  }

  private static HeaderRow of(int index, Row row, Expectation expected) {
    List<String> names =
        row.fields().stream().filter(field -> !field.isEmpty()).map(Field::text).toList();
    return new HeaderRow(
        index, names.stream().distinct().filter(expected::isColumn).count(), names.size());
  }
}
