package org.canorder.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.canorder.core.input.InputException;

/** A table that is small enough to hold, with cells by column name and faults by place. */
final class HeldTable {
  private final Row header;
  private final List<Row> rows = new ArrayList<>();
  private final Findings findings;
  private final ColumnMap columns;
  private final NumberStyle style;
  private final Set<String> currencies = new TreeSet<>();

  private HeldTable(Path file, TableReader reader, ReadOptions options, List<String> expected) {
    header = reader.header();
    findings = new Findings(file, reader.warnings());
    columns = new ColumnMap(header, expected, findings);
    style = new NumberStyle(options, reader.delimiter());
  }

  /** Reads the rows, and settles the decimal mark from the number columns alone. */
  static HeldTable read(Path file, ReadOptions options, List<String> expected, List<String> numeric)
      throws InputException {
    Function<String, Optional<String>> recogniser = ColumnMap.recogniser(expected);
    try (TableReader reader =
        TableReader.open(file, options, text -> recogniser.apply(text).isPresent())) {
      HeldTable table = new HeldTable(file, reader, options, expected);
      if (table.columns.isEmpty()) {
        throw new InputException(
            file
                + " has no header with the columns "
                + Findings.some(expected)
                + ". Add one above the first row"
                + (reader.delimiter().isPresent()
                    ? ", or name the sign between the columns with "
                        + options.names().of(UserOption.DELIMITER)
                        + "."
                    : "."));
      }
      long cells = 0;
      for (Optional<Row> row = reader.next(); row.isPresent(); row = reader.next()) {
        if (table.rows.size() == Limits.HELD_ROWS) {
          throw Limits.tooManyRows(file, Limits.HELD_ROWS);
        }
        cells += row.get().fields().size();
        if (cells > Limits.HELD_CELLS) {
          throw Limits.tooManyCells(file, Limits.HELD_CELLS);
        }
        table.rows.add(row.get());
      }
      table.checkWidths(reader.delimiter().isPresent());
      new Trimmings(table, numeric).remove();
      table.rows.forEach(
          row -> numeric.forEach(column -> table.style.observe(table.columns.get(row, column))));
      return table;
    }
  }

  Row header() {
    return header;
  }

  List<Row> rows() {
    return rows;
  }

  Findings findings() {
    return findings;
  }

  ColumnMap columns() {
    return columns;
  }

  /** The currency signs and codes of the numbers read so far. */
  Set<String> currencies() {
    return currencies;
  }

  /** The text of a cell that names something. A failed formula names nothing, and is a fault. */
  String name(Row row, String column) {
    Field field = columns.get(row, column);
    if (field.kind() == Field.Kind.ERROR) {
      findings.fault(row, column, NumberStyle.failedFormula(field.text()));
    }
    return field.text();
  }

  /** The number in a cell. If there is none, that has been recorded as a fault. */
  Optional<WrittenNumber> number(Row row, String column, boolean share) {
    Field field = columns.get(row, column);
    try {
      WrittenNumber number = style.read(field);
      if (number.percent() && !share) {
        findings.fault(
            row,
            column,
            Field.quote(field.text())
                + " is a percentage, but this column holds no share. Write the amount itself.");
        return Optional.empty();
      }
      if (!number.currency().isEmpty()) {
        currencies.add(number.currency());
      }
      return Optional.of(number);
    } catch (InputException e) {
      findings.fault(row, column, e.getMessage());
      return Optional.empty();
    }
  }

  /** In CSV, a row of another width than the header may have its values in the wrong columns. */
  private void checkWidths(boolean delimited) {
    int width = header.width();
    List<String> wide = new ArrayList<>();
    List<String> narrow = new ArrayList<>();
    for (Row row : rows) {
      if (delimited && row.width() > header.fields().size()) {
        findings.fault(
            row,
            "there are "
                + row.width()
                + " values under "
                + width
                + " headers. Put quotation marks around a value that contains the delimiter, or name the extra column.");
      } else if (row.width() > width) {
        wide.add(Integer.toString(row.number()));
      } else if (delimited && row.fields().size() < width) {
        narrow.add(Integer.toString(row.number()));
      }
    }
    rows.removeIf(row -> delimited && row.width() > header.fields().size());
    if (!wide.isEmpty()) {
      findings.warn(
          "values to the right of the last header are ignored (row " + Findings.some(wide) + ").");
    }
    if (!narrow.isEmpty()) {
      findings.warn(
          "cells that are missing at the end of a row count as empty (row "
              + Findings.some(narrow)
              + ").");
    }
  }
}
