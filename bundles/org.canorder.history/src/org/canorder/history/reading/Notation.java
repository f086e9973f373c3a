package org.canorder.history.reading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.history.HistoryOptions;
import org.canorder.model.values.ModelLimits;
import org.canorder.tables.Field;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.WrittenNumber;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.MappedTable;
import org.canorder.tables.dates.DateColumn;
import org.canorder.tables.dates.DateOrder;
import org.canorder.tables.read.NumberStyle;

/**
 * The dates and numbers of one file. Most files show at once how they are written. For the others
 * it looks ahead, as far as the first value that settles it.
 */
final class Notation {
  private static final Pattern WEEK = Pattern.compile("(?i).*(week|woche|semana|kw).*");

  private final MappedTable table;
  private final DateColumn dates;
  private final NumberStyle numbers;
  private final Elsewhere elsewhere;
  private final int dateColumn;
  private final int yearColumn;
  private final String afterYear;
  private boolean datesSurveyed;
  private boolean numbersSurveyed;

  /** Where the order of day and month comes from if no date of the file shows it. */
  @FunctionalInterface
  interface Elsewhere {
    Optional<DateOrder> dateOrder() throws InputException;
  }

  Notation(MappedTable table, HistoryOptions options, Elsewhere elsewhere) {
    this.table = table;
    this.elsewhere = elsewhere;
    dates = new DateColumn(options.dateOrder(), options.names());
    numbers = new NumberStyle(options.table(), table.delimiter());
    dateColumn = table.columns().of(Role.DATE);
    yearColumn = table.columns().of(Role.YEAR);
    afterYear = WEEK.matcher(table.columns().label(Role.DATE)).matches() ? "-W" : "-";
  }

  DateColumn dates() {
    return dates;
  }

  /** The date of a row as it is written, with its year if that stands in a column of its own. */
  String dateIn(Row row) {
    String date = row.get(dateColumn).text();
    return yearColumn == ColumnMap.NONE || date.isEmpty()
        ? date
        : row.get(yearColumn).text() + afterYear + date;
  }

  /** Settles what must be known to read a date. */
  void prepareFor(String date) throws InputException {
    if (!datesSurveyed && dates.isOpen(date) && surveyDates().isEmpty()) {
      dates.assume(elsewhere.dateOrder());
    }
  }

  /** The order that some date of the file shows. */
  Optional<DateOrder> surveyDates() throws InputException {
    datesSurveyed = true;
    table.lookAhead(
        row -> {
          dates.observe(dateIn(row), row.number());
          return dates.order().isPresent();
        });
    return dates.order();
  }

  /**
   * The number in a field.
   *
   * @throws InputException with the cause and the fix, to which the caller adds the place
   */
  double number(Field field) throws InputException {
    String text = field.text();
    if (!numbersSurveyed
        && field.kind() == Field.Kind.TEXT
        && (text.contains(".") || text.contains(","))) {
      surveyNumbers();
    }
    WrittenNumber number = numbers.read(field);
    if (number.percent() || Math.abs(number.value()) > ModelLimits.LARGEST) {
      throw new InputException(Field.quote(text) + " cannot be a quantity or a price. Correct it.");
    }
    return number.value();
  }

  private void surveyNumbers() throws InputException {
    numbersSurveyed = true;
    ColumnMap columns = table.columns();
    List<Integer> numeric =
        Stream.concat(
                Stream.of(Role.QUANTITY, Role.PRICE, Role.VALUE).map(columns::of),
                columns.spread().stream())
            .toList();
    table.lookAhead(
        row -> {
          numeric.forEach(column -> numbers.observe(row.get(column)));
          return numbers.mark().isPresent();
        });
  }
}
