package org.canorder.tables.stock;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.UserOption;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.HeldTable;
import org.canorder.tables.columns.TableFindings;
import org.canorder.tables.dates.DateColumn;
import org.canorder.tables.vocabulary.Units;

/** Adds up the rows of each item in a stock list, and warns where they may not belong together. */
final class RowSums {
  private final HeldTable table;
  private final ColumnMap columns;
  private final DateColumn dates = DateColumn.detecting();
  private final Set<String> locations = new LinkedHashSet<>();
  private final Set<String> mixedUnits = new LinkedHashSet<>();
  private final Set<String> unexplained = new LinkedHashSet<>();
  private final Set<String> orderedOnce = new LinkedHashSet<>();
  private final List<String> incomplete = new ArrayList<>();
  private boolean pooled;
  private boolean outdated;

  RowSums(HeldTable table) {
    this.table = table;
    columns = table.columns();
    table.rows().forEach(row -> dates.observe(columns.get(row, Role.DATE).text(), row.number()));
  }

  /** The stock of an item with these rows, unless none has a figure. */
  Optional<ItemStock> of(String item, List<StockRow> rows, PositionRule rule) {
    Set<String> stockedIn =
        rows.stream()
            .filter(row -> rule.of(row).isPresent())
            .map(row -> text(row, Role.LOCATION))
            .collect(Collectors.toSet());
    List<StockRow> counted = new ArrayList<>();
    for (StockRow row : rows) {
      if (rule.of(row).isEmpty() && stockedIn.contains(text(row, Role.LOCATION))) {
        incomplete.add(Field.quote(item) + " in row " + row.row().number());
      }
      if (rule.of(row).isPresent()) {
        counted.add(row);
      } else if (!stockedIn.isEmpty() && row.hasOutstanding()) {
        // An open order in a row of its own.
        counted.add(row.withEmptyShelf());
      } else {
        table.omit(row.row(), HeldTable.Omission.NO_FIGURE);
      }
    }
    List<StockRow> summed =
        counted.stream()
            .collect(
                Collectors.groupingBy(
                    row -> text(row, Role.LOCATION), LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .flatMap(inOnePlace -> withOrderOnce(item, latest(inOnePlace)).stream())
            .toList();
    note(item, summed);
    return sum(summed, rule::of)
        .map(
            position ->
                new ItemStock(
                    position,
                    Math.min(position, sum(summed, rule::netStock).orElse(position)),
                    sum(summed, row -> Optional.of(row.orZero(Role.BACKORDERS))).orElse(0.0)));
  }

  private static Optional<Double> sum(
      List<StockRow> rows, Function<StockRow, Optional<BigDecimal>> figure) {
    return rows.stream()
        .flatMap(row -> figure.apply(row).stream())
        .reduce(BigDecimal::add)
        .map(BigDecimal::doubleValue);
  }

  /** To follow all items. */
  void warn() {
    TableFindings findings = table.findings();
    if (pooled) {
      findings.warn(
          "the stock of %s is added up (%s). For one alone, give %s."
              .formatted(
                  Names.count(locations.size(), "location"),
                  Names.some(locations.stream().map(Field::quote).toList()),
                  table.option(
                      UserOption.WHERE,
                      columns.label(Role.LOCATION) + "=" + locations.iterator().next())));
    }
    if (!mixedUnits.isEmpty()) {
      findings.warn(
          "rows in different units are added up as they stand: %s. Choose one with %s."
              .formatted(
                  Names.some(mixedUnits),
                  table.option(UserOption.WHERE, columns.label(Role.UNIT) + "=UNIT")));
    }
    if (!unexplained.isEmpty()) {
      findings.warn(
          "%s: several rows are added up, though no column of lots, bins or warehouses is known to tell them apart. Check that they are not repeats, or variants of a product."
              .formatted(Names.some(unexplained)));
    }
    if (!incomplete.isEmpty()) {
      findings.warn(
          "there is no figure for the stock of %s, so only the item's other rows count. If there is stock, enter it."
              .formatted(Names.some(incomplete)));
    }
    if (!orderedOnce.isEmpty()) {
      findings.warn(
          "%s: each lot or bin shows the same quantity on order, which is counted once."
              .formatted(Names.some(orderedOnce)));
    }
    if (outdated) {
      findings.warn(
          "items are listed for several dates, and only the latest counts. If the rows are lots that add up, give "
              + table.option(UserOption.COLUMN, "date=")
              + ".");
    }
  }

  /** A list without lots that has several dates is a series of counts. */
  private List<StockRow> latest(List<StockRow> rows) {
    if (rows.size() == 1 || !columns.has(Role.DATE) || columns.has(Role.LOT)) {
      return rows;
    }
    Map<Long, List<StockRow>> byTime = rows.stream().collect(Collectors.groupingBy(this::timeOf));
    List<StockRow> latest = byTime.remove(Collections.max(byTime.keySet()));
    byTime.values().stream()
        .flatMap(List::stream)
        .forEach(row -> table.omit(row.row(), HeldTable.Omission.OUTDATED));
    outdated |= !byTime.isEmpty();
    return latest;
  }

  private long timeOf(StockRow row) {
    try {
      return dates.read(text(row, Role.DATE));
    } catch (InputException e) {
      table.fault(
          row.row(),
          Role.DATE,
          "the item has several rows, and "
              + Field.quote(text(row, Role.DATE))
              + " does not tell which is the latest. Write the date as 2025-03-31, or add the rows up with "
              + table.option(UserOption.COLUMN, "date=")
              + ".");
      return 0;
    }
  }

  /** What is on order belongs to no lot, so lists repeat the item's figure beside each. */
  private List<StockRow> withOrderOnce(String item, List<StockRow> rows) {
    BigDecimal first = rows.get(0).orZero(Role.ON_ORDER);
    if (rows.size() == 1
        || !columns.has(Role.LOT)
        || first.signum() == 0
        || rows.stream().anyMatch(row -> row.orZero(Role.ON_ORDER).compareTo(first) != 0)) {
      return rows;
    }
    orderedOnce.add(Field.quote(item));
    return Stream.concat(
            Stream.of(rows.get(0)), rows.stream().skip(1).map(row -> row.without(Role.ON_ORDER)))
        .toList();
  }

  private void note(String item, List<StockRow> rows) {
    List<String> places =
        rows.stream()
            .map(row -> text(row, Role.LOCATION))
            .filter(place -> !place.isEmpty())
            .distinct()
            .toList();
    locations.addAll(places);
    pooled |= places.size() > 1;
    List<String> units = Units.unlike(rows.stream().map(row -> text(row, Role.UNIT)).toList());
    if (!units.isEmpty()) {
      mixedUnits.add(Field.quote(item) + " (" + String.join(", ", units) + ")");
    }
    long apart =
        rows.stream()
            .map(row -> columns.has(Role.LOT) ? row.row().fields() : text(row, Role.LOCATION))
            .distinct()
            .count();
    if (apart < rows.size()) {
      unexplained.add(Field.quote(item));
    }
  }

  private String text(StockRow row, Role role) {
    return columns.get(row.row(), role).text();
  }
}
