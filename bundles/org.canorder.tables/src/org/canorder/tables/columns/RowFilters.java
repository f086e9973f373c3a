package org.canorder.tables.columns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Row;
import org.canorder.tables.RowFilter;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;

/** The user's filters on the columns of one table. They note the values that they see. */
public final class RowFilters {
  private static final int VALUES_KEPT = 1000;

  private final List<Bound> bound = new ArrayList<>();
  private final OptionNames names;

  /** A filter on a column, and its verdict on each value so far. */
  private record Bound(
      RowFilter filter, int column, Set<String> accepted, Map<String, Boolean> seen) {
    boolean passes(Row row) {
      String value = row.get(column).text();
      Boolean listed = seen.get(value);
      if (listed == null) {
        listed = accepted.contains(Names.caseless(value));
        if (listed || seen.size() < VALUES_KEPT) {
          seen.put(value, listed);
        }
      }
      return listed == filter.keeps();
    }
  }

  RowFilters(TableKind kind, ColumnMap columns, ReadOptions options, TableFindings findings) {
    names = options.names();
    for (RowFilter filter : options.filters()) {
      int column = columnOf(filter, kind, columns);
      if (column == ColumnMap.NONE) {
        findings.fault(
            columns.headers().row(),
            "there is no column %s for %s. %s"
                .formatted(
                    Field.quote(filter.header()),
                    names.of(UserOption.WHERE, filter.written()),
                    columns.headers().suggestion(filter.header())));
      } else {
        bound.add(new Bound(filter, column, filter.accepted(), new LinkedHashMap<>()));
      }
    }
  }

  /** The column that a filter names by its header or its role, or {@link ColumnMap#NONE}. */
  public static int columnOf(RowFilter filter, TableKind kind, ColumnMap columns) {
    return columns
        .headers()
        .find(filter.header())
        .orElseGet(
            () ->
                kind.role(filter.header().toLowerCase(Locale.ROOT))
                    .map(columns::of)
                    .orElse(ColumnMap.NONE));
  }

  /** Whether a row is used. */
  public boolean pass(Row row) {
    boolean passes = true;
    for (Bound each : bound) {
      passes &= each.passes(row);
    }
    return passes;
  }

  /** The columns that are filtered. */
  public List<Integer> columns() {
    return bound.stream().map(Bound::column).toList();
  }

  /** Whether the user has listed the values of a column that are to stay. */
  public boolean choosesIn(int column) {
    return bound.stream().anyMatch(each -> each.column() == column && each.filter().keeps());
  }

  /** A sentence for each filter that names a value which no row had. */
  public List<String> misses() {
    List<String> misses = new ArrayList<>();
    for (Bound each : bound) {
      Set<String> parts =
          each.seen().keySet().stream()
              .flatMap(value -> Stream.of(value.split(",", -1)))
              .map(Names::caseless)
              .collect(Collectors.toSet());
      List<String> absent =
          Stream.of(each.filter().values().split(",", -1))
              .filter(value -> !parts.contains(Names.caseless(value)))
              .map(Field::quote)
              .toList();
      if (!absent.isEmpty() && !each.seen().isEmpty()) {
        misses.add(
            "%s names %s, which no row has. The column holds %s."
                .formatted(
                    names.of(UserOption.WHERE, each.filter().written()),
                    Names.some(absent),
                    Names.some(each.seen().keySet().stream().map(Field::quote).toList())));
      }
    }
    return misses;
  }
}
