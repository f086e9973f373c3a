package org.canorder.history.reading;

import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.columns.ColumnMap;

/**
 * Reads the time, the quantity, the price and the id of a line. A fault names the column, and the
 * caller adds the row.
 */
final class LineFigures {
  private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final ColumnMap columns;
  private final Notation notation;
  private final Mixtures mixtures;
  private final int quantityColumn;
  private final int priceColumn;
  private final int valueColumn;
  private final int lineColumn;
  private long withoutPrice;

  LineFigures(ColumnMap columns, Notation notation, Mixtures mixtures) {
    this.columns = columns;
    this.notation = notation;
    this.mixtures = mixtures;
    quantityColumn = columns.of(Role.QUANTITY);
    priceColumn = columns.of(Role.PRICE);
    valueColumn = columns.of(Role.VALUE);
    lineColumn = columns.of(Role.LINE);
  }

  long second(String date) throws InputException {
    try {
      return notation.dates().read(date);
    } catch (InputException e) {
      throw placed(columns.of(Role.DATE), e);
    }
  }

  boolean lacksQuantity(Row row) {
    return quantityColumn != ColumnMap.NONE && row.get(quantityColumn).isEmpty();
  }

  /** Without a column for it, each line is one unit. */
  double quantity(Row row) throws InputException {
    return quantityColumn == ColumnMap.NONE ? 1 : number(row, quantityColumn);
  }

  /** Of one unit, or 0 if the line has none. */
  double price(Row row, double sold) throws InputException {
    if (sold <= 0) {
      return 0;
    }
    if (priceColumn == ColumnMap.NONE) {
      // A ledger gives the value of an issue the sign of its quantity.
      return Math.abs(amount(row, valueColumn)) / sold;
    }
    double price = amount(row, priceColumn);
    double value = valueToCompare(row);
    if (price > 0 && value != 0) {
      mixtures.compare(row, sold, price, value);
    }
    return price;
  }

  /** A digest of the line's id, or 0 if it has none. */
  long id(Row row) {
    String text = row.get(lineColumn).text();
    long digest = 0;
    for (int at = 0; at < text.length(); at++) {
      digest = Long.rotateLeft((digest + text.charAt(at)) * ODD_MULTIPLIER, 29);
    }
    return digest;
  }

  double number(Row row, int column) throws InputException {
    try {
      return notation.number(row.get(column));
    } catch (InputException e) {
      throw placed(column, e);
    }
  }

  /** What the user should know of the prices. */
  Optional<String> warning() {
    return withoutPrice == 0
        ? Optional.empty()
        : Optional.of(
            "%s holds no number in %s, whose units count without a price."
                .formatted(
                    Field.quote(
                        columns.label(priceColumn == ColumnMap.NONE ? Role.VALUE : Role.PRICE)),
                    Names.count(withoutPrice, "line")));
  }

  /** A word in place of a price does not make the sale less of one. */
  private double amount(Row row, int column) throws InputException {
    Field field = row.get(column);
    if (field.isEmpty()) {
      return 0;
    }
    if (field.kind() == Field.Kind.ERROR
        || !Character.isDigit(field.text().charAt(0))
            && field.text().chars().noneMatch(Character::isDigit)) {
      withoutPrice++;
      return 0;
    }
    return number(row, column);
  }

  private double valueToCompare(Row row) {
    try {
      return row.get(valueColumn).isEmpty() ? 0 : notation.number(row.get(valueColumn));
    } catch (InputException unreadable) {
      return 0;
    }
  }

  private InputException placed(int column, InputException fault) {
    return new InputException(
        ", " + columns.headers().labels().get(column) + ": " + fault.getMessage(), fault);
  }
}
