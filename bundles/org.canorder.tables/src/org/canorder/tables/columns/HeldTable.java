package org.canorder.tables.columns;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.Loaded;
import org.canorder.tables.Names;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.TableKind;
import org.canorder.tables.TableLimits;
import org.canorder.tables.UserOption;
import org.canorder.tables.WrittenNumber;
import org.canorder.tables.read.NumberStyle;

/**
 * A table that is small enough to hold, with cells by role, faults by place, and an account of its
 * rows.
 */
public final class HeldTable {
  private final Path file;
  private final ReadOptions options;
  private final ColumnMap columns;
  private final TableFindings findings;
  private final NumberStyle style;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Omission, List<String>> omitted = new EnumMap<>(Omission.class);
  private final Set<String> currencies = new TreeSet<>();
  private Optional<Row> units = Optional.empty();
  private List<String> filterMisses = List.of();
  private int rowsRead;

  /** Why a row is not used. */
  public enum Omission {
    /** It says what the columns are counted in. */
    UNITS("of units"),
    /** The user's filter leaves it out. */
    FILTERED("not chosen"),
    /** It is a note, or its item is missing. */
    NO_ITEM("without an item"),
    /** It sums other rows. */
    TOTAL("of totals"),
    /** The model lacks its item. */
    UNKNOWN_ITEM("of other items"),
    /** Its cell for the stock is empty. */
    NO_FIGURE("without a figure"),
    /** A later row counts the same stock. */
    OUTDATED("of earlier dates");

    private final String words;

    Omission(String words) {
      this.words = words;
    }
  }

  private HeldTable(Path file, MappedTable table, ReadOptions options) {
    this.file = file;
    this.options = options;
    columns = table.columns();
    findings = table.findings();
    style = new NumberStyle(options, table.delimiter());
  }

  /**
   * Reads the rows, and settles the decimal mark from the number columns alone.
   *
   * @param knownItems as for {@link MappedTable#open}
   * @throws InputException if it is no table, or lacks a column that its kind needs
   */
  public static HeldTable read(
      Path file, TableKind kind, ReadOptions options, Set<String> knownItems)
      throws InputException {
    try (MappedTable mapped = MappedTable.open(file, kind, options, knownItems)) {
      var table = new HeldTable(file, mapped, options);
      if (kind.needs().stream().anyMatch(need -> need.stream().noneMatch(table.columns::has))) {
        table.findings.refuseIfFaulty();
      }
      table.sort(table.withFittingWidth(rowsOf(file, mapped), mapped), mapped.filters(), kind);
      table.filterMisses = mapped.filters().misses();
      table.filterMisses.forEach(table.findings::warn);
      table
          .columns
          .positions()
          .forEach(
              (role, column) -> {
                if (role.content().isNumeric()) {
                  table.rows.forEach(row -> table.style.observe(row.get(column)));
                }
              });
      return table;
    }
  }

  /** The row that names the columns. */
  public Row header() {
    return columns.headers().row();
  }

  /** The row under the header that says what the columns are counted in, if there is one. */
  public Optional<Row> units() {
    return units;
  }

  /** The rows that are about items. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** What is wrong, and what to look at. */
  public TableFindings findings() {
    return findings;
  }

  /** As {@link RowFilters#misses} gives them. */
  public List<String> filterMisses() {
    return filterMisses;
  }

  /** The roles. */
  public ColumnMap columns() {
    return columns;
  }

  /** What a message calls an option with a value. */
  public String option(UserOption option, String value) {
    return options.names().of(option, value);
  }

  /** The currency signs and codes of the numbers read so far. */
  public Set<String> currencies() {
    return currencies;
  }

  /** Records a fault of a cell. */
  public void fault(Row row, Role role, String message) {
    findings.fault(row, columns.nameOf(role), message);
  }

  /** Records why a row is not used. */
  public void omit(Row row, Omission why) {
    omitted.computeIfAbsent(why, absent -> new ArrayList<>()).add(Integer.toString(row.number()));
  }

  /** The text of a cell that names something. A failed formula names nothing, and is a fault. */
  public String name(Row row, Role role) {
    Field field = role.equals(Role.ITEM) ? columns.item(row) : columns.get(row, role);
    if (field.kind() == Field.Kind.ERROR) {
      fault(row, role, NumberStyle.failedFormula(field.text()));
    }
    return field.text();
  }

  /** The number in a cell. If there is none, that has been recorded as a fault. */
  public Optional<WrittenNumber> number(Row row, Role role, boolean share) {
    Field field = columns.get(row, role);
    try {
      WrittenNumber number = style.read(field);
      if (number.percent() && !share) {
        fault(
            row,
            role,
            Field.quote(field.text())
                + " is a percentage, but this column holds no share. Write the amount itself.");
        return Optional.empty();
      }
      if (!number.currency().isEmpty()) {
        currencies.add(number.currency());
      }
      return Optional.of(number);
    } catch (InputException e) {
      fault(row, role, e.getMessage());
      return Optional.empty();
    }
  }

  /** What was read from the table, with the warnings and the {@link #account}. */
  public <T> Loaded<T> loaded(T value) {
    return new Loaded<>(value, account().stream().toList(), findings.warnings());
  }

  /** The columns that were used and what became of the rows, unless all goes without saying. */
  public Optional<String> account() {
    if (omitted.isEmpty() && columns.positions().keySet().stream().allMatch(columns::hasOwnName)) {
      return Optional.empty();
    }
    int used = rowsRead - omitted.values().stream().mapToInt(List::size).sum();
    String left =
        omitted.entrySet().stream()
            .map(
                why ->
                    String.format(
                        Locale.ROOT,
                        "%,d %s (row %s)",
                        why.getValue().size(),
                        why.getKey().words,
                        Names.some(why.getValue())))
            .collect(Collectors.joining("; "));
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s: used %,d of %s, from the columns %s.%s",
            file,
            used,
            Names.count(rowsRead, "row"),
            String.join(", ", columns.described()),
            left.isEmpty() ? "" : " Left out: " + left + "."));
  }

  private static List<Row> rowsOf(Path file, MappedTable table) throws InputException {
    List<Row> all = new ArrayList<>();
    int most = table.columns().has(Role.FROM) ? TableLimits.PLAN_ROWS : TableLimits.HELD_ROWS;
    long cells = 0;
    for (Optional<Row> row = table.next(); row.isPresent(); row = table.next()) {
      if (all.size() == most) {
        throw TableLimits.tooManyRows(file, most);
      }
      cells += row.get().fields().size();
      if (cells > TableLimits.HELD_CELLS) {
        throw TableLimits.tooManyCells(file, TableLimits.HELD_CELLS);
      }
      all.add(row.get());
    }
    return all;
  }

  /** In CSV, a row of another width than the header may have its values in the wrong columns. */
  private List<Row> withFittingWidth(List<Row> all, MappedTable table) {
    rowsRead = all.size();
    int width = header().width();
    List<String> wide = new ArrayList<>();
    List<String> narrow = new ArrayList<>();
    for (Row row : all) {
      if (table.overflows(row)) {
        findings.fault(
            row,
            "there are %d values under %d headers. Put quotation marks around a value that contains the delimiter, or name the extra column."
                .formatted(row.width(), width));
      } else if (row.width() > width) {
        wide.add(Integer.toString(row.number()));
      } else if (table.delimiter().isPresent() && row.fields().size() < width) {
        narrow.add(Integer.toString(row.number()));
      }
    }
    if (!wide.isEmpty()) {
      findings.warn(
          "values to the right of the last header are ignored (row " + Names.some(wide) + ").");
    }
    if (!narrow.isEmpty()) {
      findings.warn(
          "cells that are missing at the end of a row count as empty (row "
              + Names.some(narrow)
              + ").");
    }
    return all.stream().filter(row -> !table.overflows(row)).toList();
  }

  /** In Canorder's own item table, figures without an item are a fault that is told later. */
  private void sort(List<Row> all, RowFilters filters, TableKind kind) {
    var nonItemRows = new NonItemRows(columns);
    boolean needsItems = kind == TableKind.ITEMS && columns.hasOwnName(Role.ITEM);
    for (Row row : all) {
      if (kind == TableKind.ADJUSTMENTS) {
        // A row without an item is about a whole group.
        choose(row, filters);
      } else if (all.size() > 1 && row.equals(all.get(0)) && nonItemRows.isUnits(row)) {
        units = Optional.of(row);
        omit(row, Omission.UNITS);
      } else if (!rows.isEmpty() && nonItemRows.isTotal(row, rows)) {
        omit(row, Omission.TOTAL);
      } else if (nonItemRows.isNote(row) || !needsItems && columns.item(row).isEmpty()) {
        omit(row, Omission.NO_ITEM);
      } else {
        choose(row, filters);
      }
    }
  }

  private void choose(Row row, RowFilters filters) {
    if (filters.pass(row)) {
      rows.add(row);
    } else {
      omit(row, Omission.FILTERED);
    }
  }
}
