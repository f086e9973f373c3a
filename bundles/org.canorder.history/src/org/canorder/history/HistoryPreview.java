package org.canorder.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.Row;
import org.canorder.tables.TableReader;

/**
 * The first rows of a history, and what they are taken to be.
 *
 * @param headers of all columns
 * @param rows each with a cell for each header
 * @param roles the column of each role that has one, from 0
 * @param periods the columns that hold a period's total; empty for sales lines
 * @param dateOrder as stated, or as these rows show it
 * @param dateOrderOpen whether these rows leave the order open; later ones may yet settle it
 * @param faults why the file cannot be read with these roles
 * @param warnings on how it was read
 */
public record HistoryPreview(
    List<String> headers,
    List<List<String>> rows,
    Map<Role, Integer> roles,
    List<Integer> periods,
    Optional<DateOrder> dateOrder,
    boolean dateOrderOpen,
    List<String> faults,
    List<String> warnings) {
  private static final int ROWS = 100;

  /**
   * Reads a hundred rows.
   *
   * @throws InputException if the file is no table at all
   */
  public static HistoryPreview of(Path file, HistoryOptions options) throws InputException {
    try (TableReader table = options.open(file)) {
      var layout = new Layout(file, table.header(), options);
      List<Row> rows = new ArrayList<>();
      for (Optional<Row> row = table.next();
          row.isPresent() && rows.size() < ROWS;
          row = table.next()) {
        rows.add(row.get());
      }
      List<String> written =
          Stream.concat(
                  rows.stream().map(row -> layout.get(row, Role.DATE)),
                  layout.periods().stream().map(table.header()::get))
              .map(Field::text)
              .toList();
      var dates = new DateColumn(options);
      written.forEach(date -> dates.observe(date, 0));
      int width = table.header().width();
      return new HistoryPreview(
          texts(table.header(), width),
          rows.stream().map(row -> texts(row, width)).toList(),
          layout.positions(),
          List.copyOf(layout.periods()),
          dates.order(),
          written.stream().anyMatch(dates::isOpen),
          List.copyOf(layout.faults()),
          table.warnings());
    }
  }

  private static List<String> texts(Row row, int width) {
    return IntStream.range(0, width).mapToObj(column -> row.get(column).text()).toList();
  }
}
