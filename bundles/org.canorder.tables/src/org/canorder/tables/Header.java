package org.canorder.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.canorder.core.input.InputException;

/**
 * The row that names the columns.
 *
 * @param index among the rows that were searched
 * @param known how many of the names the caller expects
 * @param filled how many names it has
 */
record Header(int index, long known, long filled) {
  /** The first row with the most expected names; if there are none, the first of the fullest. */
  static Optional<Header> among(List<Row> rows, Predicate<String> isColumn) {
    return IntStream.range(0, rows.size())
        .mapToObj(index -> of(index, rows.get(index), isColumn))
        .reduce(
            (first, later) ->
                later.known > first.known || first.known == 0 && later.beats(first)
                    ? later
                    : first);
  }

  static List<Row> firstRows(RowSource source) throws InputException {
    List<Row> rows = new ArrayList<>();
    while (rows.size() < Limits.HEADER_ROWS) {
      Optional<Row> row = source.next();
      if (row.isEmpty()) {
        break;
      }
      rows.add(row.get());
    }
    return rows;
  }

  boolean beats(Header other) {
    return known == other.known ? filled > other.filled : known > other.known;
  }

  private static Header of(int index, Row row, Predicate<String> isColumn) {
    List<String> names =
        row.fields().stream().filter(field -> !field.isEmpty()).map(Field::text).toList();
    return new Header(index, names.stream().distinct().filter(isColumn).count(), names.size());
  }
}
