package org.canorder.tables.stock;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.HeldTable;
import org.canorder.tables.columns.Sums;
import org.canorder.tables.vocabulary.Vocabulary;

/** How the columns of one stock list give a position, settled from all its rows. */
final class PositionRule {
  private final HeldTable table;
  private final ColumnMap columns;
  private final boolean onHandIsNet;
  private final boolean availableHasIncoming;
  private final boolean trustsPosition;

  PositionRule(HeldTable table, List<StockRow> rows, boolean customersWait) {
    this.table = table;
    columns = table.columns();
    onHandIsNet = Vocabulary.names(TableKind.STOCK, Role.AVAILABLE, columns.label(Role.ON_HAND));
    availableHasIncoming =
        rows.stream()
            .anyMatch(
                row ->
                    row.has(Role.ON_HAND)
                        && row.has(Role.AVAILABLE)
                        && row.orZero(Role.ON_ORDER).signum() > 0
                        && row.orZero(Role.AVAILABLE).compareTo(row.orZero(Role.ON_HAND)) > 0);
    trustsPosition = columns.has(Role.POSITION) && agreesWithItsParts(rows);
    if (!trustsPosition) {
      warnOfMissingParts(customersWait);
      checkAvailable(rows);
      checkSigns(rows);
    }
  }

  /** The position that a row gives, if it gives one. */
  Optional<BigDecimal> of(StockRow row) {
    return trustsPosition && row.has(Role.POSITION)
        ? Optional.of(row.orZero(Role.POSITION))
        : sumOfParts(row);
  }

  /** The same without what is on order. Beside a position, the stock on hand tells how much is. */
  Optional<BigDecimal> netStock(StockRow row) {
    return sumOfParts(row)
        .or(() -> of(row))
        .map(units -> units.subtract(row.orZero(Role.ON_ORDER)));
  }

  private Optional<BigDecimal> sumOfParts(StockRow row) {
    BigDecimal due = row.orZero(Role.ON_ORDER).subtract(row.orZero(Role.BACKORDERS));
    if (row.has(Role.AVAILABLE) && (!row.has(Role.ON_HAND) || prefersAvailable())) {
      return Optional.of(
          row.orZero(Role.AVAILABLE)
              .add(availableHasIncoming ? due.subtract(row.orZero(Role.ON_ORDER)) : due));
    }
    return row.has(Role.ON_HAND) ? Optional.of(free(row).add(due)) : Optional.empty();
  }

  /** Where no column says what is committed, the available stock shows it. */
  private boolean prefersAvailable() {
    return isChosen(Role.AVAILABLE) || !columns.has(Role.COMMITTED) && !isChosen(Role.ON_HAND);
  }

  private BigDecimal free(StockRow row) {
    return onHandIsNet
        ? row.orZero(Role.ON_HAND)
        : row.orZero(Role.ON_HAND)
            .subtract(row.orZero(Role.COMMITTED))
            .subtract(row.orZero(Role.UNAVAILABLE));
  }

  private boolean agreesWithItsParts(List<StockRow> rows) {
    if (isChosen(Role.POSITION)) {
      return true;
    }
    List<StockRow> both =
        rows.stream().filter(row -> row.has(Role.POSITION) && sumOfParts(row).isPresent()).toList();
    List<StockRow> contrary = both.stream().filter(this::contradicts).toList();
    if (contrary.isEmpty()) {
      return true;
    }
    boolean complete = columns.has(Role.ON_ORDER) && columns.has(Role.BACKORDERS);
    if (complete && columns.hasOwnName(Role.POSITION) && contrary.size() < both.size()) {
      contrary.forEach(
          row ->
              table.fault(
                  row.row(),
                  Role.POSITION,
                  "it is %s, but on_hand + on_order - backorders is %s. Mend the row, or do without the column with %s."
                      .formatted(
                          plain(row.orZero(Role.POSITION)),
                          plain(sumOfParts(row).orElseThrow()),
                          table.option(UserOption.COLUMN, "position="))));
    } else {
      StockRow first = contrary.get(0);
      table
          .findings()
          .warn(
              "the column %s is not used as the stock position, as it contradicts the other columns in %s: row %d has %s, where they give %s. If it is right, give %s."
                  .formatted(
                      Field.quote(columns.label(Role.POSITION)),
                      Names.count(contrary.size(), "row"),
                      first.row().number(),
                      plain(first.orZero(Role.POSITION)),
                      plain(sumOfParts(first).orElseThrow()),
                      table.option(UserOption.COLUMN, "position=" + columns.label(Role.POSITION))));
    }
    return false;
  }

  /** A part that the table lacks may explain a difference: orders a surplus, backorders a debt. */
  private boolean contradicts(StockRow row) {
    double surplus =
        row.orZero(Role.POSITION).subtract(sumOfParts(row).orElseThrow()).doubleValue();
    if (Math.abs(surplus) <= Sums.SUMMING_ERROR) {
      return false;
    }
    return surplus > 0
        ? columns.has(Role.ON_ORDER)
        : columns.has(Role.BACKORDERS)
            || row.orZero(Role.ON_HAND).max(row.orZero(Role.AVAILABLE)).signum() > 0;
  }

  private void checkAvailable(List<StockRow> rows) {
    List<String> odd =
        rows.stream()
            .filter(row -> row.has(Role.ON_HAND) && row.has(Role.AVAILABLE))
            .filter(
                row -> {
                  BigDecimal onShelf =
                      row.orZero(Role.AVAILABLE)
                          .subtract(
                              availableHasIncoming ? row.orZero(Role.ON_ORDER) : BigDecimal.ZERO);
                  double surplus = onShelf.subtract(free(row)).doubleValue();
                  return surplus > Sums.SUMMING_ERROR && onShelf.signum() > 0
                      || surplus < -Sums.SUMMING_ERROR && columns.has(Role.COMMITTED);
                })
            .map(row -> Integer.toString(row.row().number()))
            .toList();
    if (!odd.isEmpty() && !isChosen(Role.AVAILABLE) && !isChosen(Role.ON_HAND)) {
      Role other = prefersAvailable() ? Role.ON_HAND : Role.AVAILABLE;
      table
          .findings()
          .warn(
              "%s is not what %s leaves free (row %s). The stock is taken from %s; for the other, give %s."
                  .formatted(
                      Field.quote(columns.label(Role.AVAILABLE)),
                      Field.quote(columns.label(Role.ON_HAND)),
                      Names.some(odd),
                      Field.quote(
                          columns.label(prefersAvailable() ? Role.AVAILABLE : Role.ON_HAND)),
                      table.option(UserOption.COLUMN, other.id() + "=" + columns.label(other))));
    }
  }

  private void checkSigns(List<StockRow> rows) {
    for (Role role : List.of(Role.COMMITTED, Role.ON_ORDER, Role.BACKORDERS)) {
      List<String> negative =
          rows.stream()
              .filter(row -> row.orZero(role).signum() < 0)
              .map(row -> Integer.toString(row.row().number()))
              .toList();
      if (!negative.isEmpty() && columns.has(role)) {
        table
            .findings()
            .warn(
                "%s is negative (row %s), and is counted with that sign. Check that it is meant so."
                    .formatted(Field.quote(columns.label(role)), Names.some(negative)));
      }
    }
  }

  private void warnOfMissingParts(boolean customersWait) {
    if (isUnsaid(Role.ON_ORDER)) {
      table
          .findings()
          .warn(
              "no column says what is on order, so goods that are on their way would be ordered again. If one does, name it with "
                  + table.option(UserOption.COLUMN, "on_order=HEADER")
                  + ".");
    }
    if (Stream.of(Role.BACKORDERS, Role.COMMITTED, Role.AVAILABLE).allMatch(this::isUnsaid)) {
      table
          .findings()
          .warn(
              customersWait
                  ? "no column says what is committed or backordered, so no customer is taken to be waiting."
                  : "no column says what is committed, so all stock on hand is taken to be free.");
    }
  }

  private boolean isUnsaid(Role role) {
    return !columns.has(role) && !columns.assigned().contains(role);
  }

  private boolean isChosen(Role role) {
    return columns.has(role) && columns.assigned().contains(role);
  }

  private static String plain(BigDecimal units) {
    return units.stripTrailingZeros().toPlainString();
  }
}
