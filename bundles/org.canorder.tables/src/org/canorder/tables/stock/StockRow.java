package org.canorder.tables.stock;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.tables.Field;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.WrittenNumber;
import org.canorder.tables.columns.HeldTable;
import org.canorder.tables.vocabulary.Vocabulary;

/**
 * The figures in one row of a stock list. One that the row does not give is absent, not 0.
 *
 * @param row as it was read
 * @param figures as decimals, so that 0.1 on hand and 0.2 on order are 0.3
 */
record StockRow(Row row, Map<Role, BigDecimal> figures) {
  private static final List<Role> STOCKS = List.of(Role.ON_HAND, Role.AVAILABLE, Role.POSITION);
  private static final List<Role> OUTSTANDING =
      List.of(Role.ON_ORDER, Role.COMMITTED, Role.UNAVAILABLE, Role.BACKORDERS);

  /** Beyond this a figure is a barcode in the wrong column, and loses its last digits. */
  private static final double LARGEST = 1e12;

  /** Reads a row, and records its faults. */
  static StockRow of(HeldTable table, Row row) {
    Map<Role, BigDecimal> figures = new HashMap<>();
    for (Role role : STOCKS) {
      read(table, row, role).ifPresent(units -> figures.put(role, units));
    }
    for (Role role : OUTSTANDING) {
      read(table, row, role)
          .ifPresent(
              units -> {
                // Other systems do show a negative reservation after an oversale.
                if (units.signum() < 0
                    && table.columns().hasOwnName(role)
                    && !role.equals(Role.COMMITTED)) {
                  table.fault(row, role, "the number is negative. Write the units without a sign.");
                }
                figures.put(role, units);
              });
    }
    read(table, row, Role.IN_PRODUCTION)
        .ifPresent(units -> figures.merge(Role.ON_ORDER, units, BigDecimal::add));
    read(table, row, Role.FOR_PRODUCTION)
        .ifPresent(units -> figures.merge(Role.COMMITTED, units, BigDecimal::add));
    return new StockRow(row, figures);
  }

  boolean has(Role role) {
    return figures.containsKey(role);
  }

  /** Exports leave a cell empty where nothing is outstanding. */
  BigDecimal orZero(Role role) {
    return figures.getOrDefault(role, BigDecimal.ZERO);
  }

  boolean hasOutstanding() {
    return OUTSTANDING.stream().anyMatch(role -> orZero(role).signum() != 0);
  }

  StockRow withEmptyShelf() {
    Map<Role, BigDecimal> all = new HashMap<>(figures);
    all.put(Role.ON_HAND, BigDecimal.ZERO);
    return new StockRow(row, all);
  }

  /** The same without one figure. */
  StockRow without(Role role) {
    Map<Role, BigDecimal> others = new HashMap<>(figures);
    others.remove(role);
    return new StockRow(row, others);
  }

  private static Optional<BigDecimal> read(HeldTable table, Row row, Role role) {
    Field field = table.columns().get(row, role);
    String text = field.text();
    if (field.isDash()) {
      return Optional.of(BigDecimal.ZERO);
    }
    if (text.isEmpty()
        || Character.isLetter(text.charAt(0)) && Vocabulary.Words.UNTRACKED.has(text)) {
      return Optional.empty();
    }
    Optional<WrittenNumber> number = table.number(row, role, false);
    if (number.filter(read -> !read.currency().isEmpty()).isPresent()) {
      table.fault(row, role, Field.quote(text) + " is a sum of money. Give the stock in units.");
    } else if (number.filter(read -> Math.abs(read.value()) >= LARGEST).isPresent()) {
      table.fault(
          row,
          role,
          Field.quote(text) + " is too large for a stock. Check that it is in the right column.");
    }
    return number.map(read -> BigDecimal.valueOf(read.value()));
  }
}
