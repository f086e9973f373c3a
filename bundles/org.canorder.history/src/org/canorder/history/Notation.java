package org.canorder.history;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.canorder.core.input.InputException;
import org.canorder.model.Limits;
import org.canorder.tables.Field;
import org.canorder.tables.NumberStyle;
import org.canorder.tables.Row;
import org.canorder.tables.TableReader;
import org.canorder.tables.WrittenNumber;

/**
 * The dates and numbers of one history. Most files show at once how they are written. For the
 * others it looks ahead, as far as the first value that settles it.
 */
final class Notation {
  private final Path file;
  private final HistoryOptions options;
  private final Layout layout;
  private final DateColumn dates;
  private final NumberStyle numbers;
  private boolean datesSurveyed;
  private boolean numbersSurveyed;

  Notation(Path file, HistoryOptions options, Layout layout, Optional<Character> delimiter) {
    this.file = file;
    this.options = options;
    this.layout = layout;
    dates = new DateColumn(options);
    numbers = new NumberStyle(options.table(), delimiter);
  }

  DateColumn dates() {
    return dates;
  }

  /** Settles what must be known to read a date. */
  void prepareFor(String date) throws InputException {
    if (!datesSurveyed && dates.isOpen(date)) {
      datesSurveyed = true;
      lookAhead(
          row -> {
            dates.observe(layout.get(row, Role.DATE).text(), row.number());
            return dates.order().isPresent();
          });
    }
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
      numbersSurveyed = true;
      lookAhead(
          row -> {
            layout.numbers(row).forEach(numbers::observe);
            return numbers.mark().isPresent();
          });
    }
    WrittenNumber number = numbers.read(field);
    if (number.percent() || Math.abs(number.value()) > Limits.LARGEST) {
      throw new InputException(Field.quote(text) + " cannot be a quantity or a price. Correct it.");
    }
    return number.value();
  }

  private void lookAhead(Predicate<Row> settles) throws InputException {
    try (TableReader reader = options.open(file)) {
      Optional<Row> row = reader.next();
      while (row.isPresent() && !settles.test(row.get())) {
        row = reader.next();
      }
    }
  }
}
