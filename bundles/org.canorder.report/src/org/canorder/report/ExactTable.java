package org.canorder.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.canorder.core.result.Estimate;
import org.canorder.tables.write.Cell;
import org.canorder.tables.write.OutputTable;

/**
 * Builds a table of unrounded figures for CSV or a workbook, column by column.
 *
 * @param <R> what a row shows
 */
public final class ExactTable<R> {
  private final List<String> headers = new ArrayList<>();
  private final List<Function<R, Cell>> cells = new ArrayList<>();

  /** Adds a column of text. */
  public ExactTable<R> text(String header, Function<R, String> value) {
    return add(header, row -> Cell.text(value.apply(row)));
  }

  /** Adds a column of yes and no. */
  public ExactTable<R> flag(String header, Predicate<R> value) {
    return text(header, row -> value.test(row) ? "yes" : "no");
  }

  /** Adds a column of numbers. */
  public ExactTable<R> number(String header, ToDoubleFunction<R> value) {
    return add(header, row -> Cell.number(value.applyAsDouble(row)));
  }

  /** Adds a column of numbers that may be absent. */
  public ExactTable<R> optional(String header, Function<R, OptionalDouble> value) {
    return add(header, row -> Cell.number(value.apply(row)));
  }

  /** Adds a column of numbers, in which 0 stands for none and is left empty. */
  public ExactTable<R> positive(String header, ToDoubleFunction<R> value) {
    return optional(
        header,
        row -> DoubleStream.of(value.applyAsDouble(row)).filter(figure -> figure > 0).findAny());
  }

  /** Adds the ends of an interval, as {@code header_low} and {@code header_high}. */
  public ExactTable<R> interval(String header, Function<R, Estimate> value) {
    return number(header + "_low", row -> value.apply(row).low())
        .number(header + "_high", row -> value.apply(row).high());
  }

  /** Adds a column of numbers that may be absent, unless all of these rows lack one. */
  public ExactTable<R> ifUsed(String header, List<R> rows, Function<R, OptionalDouble> value) {
    return rows.stream().map(value).anyMatch(OptionalDouble::isPresent)
        ? optional(header, value)
        : this;
  }

  /** The table with a row for each of these values. */
  public OutputTable of(List<R> rows) {
    return new OutputTable(
        headers,
        rows.stream().map(row -> cells.stream().map(cell -> cell.apply(row)).toList()).toList());
  }

  private ExactTable<R> add(String header, Function<R, Cell> cell) {
    headers.add(header);
    cells.add(cell);
    return this;
  }
}
