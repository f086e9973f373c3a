package org.canorder.report;

import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.canorder.core.Levels;

/** The columns of s, c, S and any w, with the same decimals in every row. */
public final class LevelColumns {
  private LevelColumns() {}

  /** Adds the columns to a table. */
  public static <R> void add(
      DisplayTable.Builder<R> table, Function<R, Levels> levels, Numbers numbers) {
    int decimals =
        table.rows().stream().map(levels).mapToInt(LevelColumns::decimalsOf).max().orElse(0);
    table
        .numeric("Must\norder s", row -> numbers.fixed(levels.apply(row).mustOrder(), decimals))
        .numeric("Can\norder c", row -> numbers.fixed(levels.apply(row).canOrder(), decimals))
        .numeric("Order\nup to S", row -> numbers.fixed(levels.apply(row).orderUpTo(), decimals))
        .numeric(
            "Warning\npoint w",
            row ->
                levels.apply(row).hasWarningPoint()
                    ? numbers.fixed(levels.apply(row).warningPoint(), decimals)
                    : "");
  }

  /** All that the levels have, but no more than show a thousandth of S − s, or of S − w. */
  public static int decimalsOf(Levels levels) {
    int present =
        DoubleStream.of(
                levels.mustOrder(), levels.canOrder(), levels.orderUpTo(), levels.warningPoint())
            .mapToInt(Numbers::decimalsIn)
            .max()
            .orElse(0);
    return Math.min(
        present,
        Math.max(
            Numbers.decimalsFor(levels.triggerGap()), Numbers.decimalsFor(levels.warningGap())));
  }
}
