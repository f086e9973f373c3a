package org.canorder.history.reading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.OptionNames;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.UserOption;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.MappedTable;
import org.canorder.tables.vocabulary.Units;
import org.canorder.tables.write.Cell;

/**
 * Notes what is unlike among the lines that are added up: warehouses, units, currencies and prices.
 */
final class Mixtures {
  private static final int VALUES_KEPT = 2000;
  private static final int UNITS_KEPT = 8;

  /** Discounts and taxes keep a line's value within this factor of its quantity times its price. */
  private static final double PRICE_FACTOR = 1.9;

  /** And a margin within this factor, if the price is a cost. */
  private static final double COST_FACTOR = 5;

  /** The share of lines that may be further off, as gifts and corrections are. */
  private static final double ODD_SHARE = 0.25;

  private final OptionNames names;
  private final Set<String> locations = new LinkedHashSet<>();
  private final Set<String> currencies = new LinkedHashSet<>();
  private final Map<String, List<String>> units = new LinkedHashMap<>();
  private final Map<Role, String> headers = new HashMap<>();
  private int locationColumn;
  private int currencyColumn;
  private int unitColumn;
  private double largestRatio;
  private long valued;
  private long contradicted;
  private String contradiction = "";

  Mixtures(OptionNames names) {
    this.names = names;
  }

  /** Turns to the next file. What the user has chosen by a filter is no news to them. */
  void read(MappedTable table) {
    ColumnMap columns = table.columns();
    columns.positions().keySet().forEach(role -> headers.put(role, columns.label(role)));
    locationColumn =
        table.filters().choosesIn(columns.of(Role.LOCATION))
            ? ColumnMap.NONE
            : columns.of(Role.LOCATION);
    currencyColumn = columns.of(Role.CURRENCY);
    unitColumn = columns.of(Role.UNIT);
    largestRatio =
        columns.label(Role.PRICE).matches("(?i).*(cost|purchase|valuation).*")
            ? COST_FACTOR
            : PRICE_FACTOR;
  }

  void add(Row row, String item) {
    note(locations, row.get(locationColumn), VALUES_KEPT);
    note(currencies, row.get(currencyColumn), VALUES_KEPT);
    if (unitColumn != ColumnMap.NONE) {
      note(
          units.computeIfAbsent(item, absent -> new ArrayList<>(1)),
          row.get(unitColumn),
          UNITS_KEPT);
    }
  }

  /** Takes in a line that has both a price and a value. */
  void compare(Row row, double quantity, double price, double value) {
    double ratio = Math.abs(value / (quantity * price));
    valued++;
    if (ratio > largestRatio || ratio * PRICE_FACTOR < 1) {
      contradicted++;
      if (contradiction.isEmpty()) {
        contradiction =
            "row %d has %s at %s, and a value of %s"
                .formatted(row.number(), plain(quantity), plain(price), plain(value));
      }
    }
  }

  /** A sentence for each mixture, without the file's name. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (locations.size() > 1) {
      warnings.add(
          "the sales of %s are added up, as if one stock served them (%s: %s). For one alone, give %s."
              .formatted(
                  Names.count(locations.size(), "warehouse"),
                  headers.get(Role.LOCATION),
                  Names.some(locations),
                  filter(Role.LOCATION, locations)));
    }
    List<String> mixed =
        units.keySet().stream()
            .filter(item -> !Units.unlike(units.get(item)).isEmpty())
            .map(item -> item + " (" + String.join(", ", Units.unlike(units.get(item))) + ")")
            .toList();
    if (!mixed.isEmpty()) {
      warnings.add(
          "quantities in different units are added up as they stand: %s. Name a column in one unit with %s, or keep one unit with %s."
              .formatted(
                  Names.some(mixed),
                  names.of(UserOption.COLUMN, "quantity=HEADER"),
                  names.of(UserOption.WHERE, headers.get(Role.UNIT) + "=UNIT")));
    }
    if (currencies.size() > 1
        && (headers.containsKey(Role.PRICE) || headers.containsKey(Role.VALUE))) {
      warnings.add(
          "prices in %s are averaged, not converted. Give what you pay in the %s table."
              .formatted(Names.some(currencies), names.of(UserOption.ITEMS)));
    }
    if (contradicted > ODD_SHARE * valued) {
      warnings.add(
          "the price %s contradicts the value %s in %s: %s. It may be for another unit than the quantity. To take the price from the value, give %s."
              .formatted(
                  Field.quote(headers.get(Role.PRICE)),
                  Field.quote(headers.get(Role.VALUE)),
                  Names.count(contradicted, "line"),
                  contradiction,
                  names.of(UserOption.COLUMN, "value=" + headers.get(Role.VALUE))));
    }
    return warnings;
  }

  private String filter(Role role, Set<String> values) {
    return names.of(UserOption.WHERE, headers.get(role) + "=" + values.iterator().next());
  }

  private static void note(Collection<String> values, Field field, int most) {
    if (!field.isEmpty() && values.size() < most && !values.contains(field.text())) {
      values.add(field.text());
    }
  }

  private static String plain(double number) {
    return Cell.number(number).plain();
  }
}
