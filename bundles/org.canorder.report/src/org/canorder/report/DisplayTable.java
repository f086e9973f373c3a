package org.canorder.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.canorder.core.Group;

/**
 * A table that is ready to be shown.
 *
 * @param columns left to right, each with as many cells as the others
 */
public record DisplayTable(List<Column> columns) {
  /**
   * One column.
   *
   * @param heading a line feed marks where it may be broken
   * @param numeric whether it is aligned to the right
   * @param cells top to bottom; empty where there is no figure
   */
  public record Column(String heading, boolean numeric, List<String> cells) {
    /** Copies the list. */
    public Column {
      cells = List.copyOf(cells);
    }
  }

  /** Copies the list. */
  public DisplayTable {
    columns = List.copyOf(columns);
  }

  /** Starts a table with a row for each of these values. */
  public static <R> Builder<R> of(List<R> rows) {
    return new Builder<>(rows);
  }

  /** Starts a table with a row for each item of a group, known by its index. */
  public static Builder<Integer> ofItems(Group group) {
    return of(IntStream.range(0, group.size()).boxed().toList())
        .text("Item", item -> group.item(item).name());
  }

  /** The number of rows below the headings. */
  public int rows() {
    return columns.isEmpty() ? 0 : columns.get(0).cells().size();
  }

  /**
   * Adds columns one by one. A column whose cells are all empty is left out.
   *
   * @param <R> what a row shows
   */
  public static final class Builder<R> {
    private final List<R> rows;
    private final List<Column> columns = new ArrayList<>();

    private Builder(List<R> rows) {
      this.rows = rows;
    }

    /** Adds a column of words. */
    public Builder<R> text(String heading, Function<R, String> cell) {
      return add(heading, false, cell);
    }

    /** Adds a column of formatted numbers. */
    public Builder<R> numeric(String heading, Function<R, String> cell) {
      return add(heading, true, cell);
    }

    /** Adds a column of counts, unless all are 0. */
    public Builder<R> countIfAny(String heading, ToIntFunction<R> count, Numbers numbers) {
      return rows.stream().anyMatch(row -> count.applyAsInt(row) > 0)
          ? numeric(heading, row -> numbers.count(count.applyAsInt(row)))
          : this;
    }

    /** The table. */
    public DisplayTable build() {
      return new DisplayTable(columns);
    }

    List<R> rows() {
      return rows;
    }

    private Builder<R> add(String heading, boolean numeric, Function<R, String> cell) {
      List<String> cells = rows.stream().map(cell).toList();
      if (!cells.stream().allMatch(String::isEmpty)) {
        columns.add(new Column(heading, numeric, cells));
      }
      return this;
    }
  }
}
