package org.canorder.charts;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.canorder.core.result.Costs;
import org.canorder.core.result.Estimate;

/** Cost by kind, as a stack of bars in each row. */
final class CostBars {
  private CostBars() {}

  static <T> List<Series> of(Shortlist<T> rows, Function<T, Costs> costs) {
    return List.of(
        kind("Holding", Ink.BLUE, rows, costs.andThen(Costs::holding)),
        kind("Ordering", Ink.ORANGE, rows, costs.andThen(Costs::ordering)),
        kind("Shortage", Ink.GREY, rows, costs.andThen(Costs::shortage)));
  }

  private static <T> Series kind(
      String name, Ink ink, Shortlist<T> rows, Function<T, Estimate> cost) {
    return new Series(
        name,
        Series.Mark.BARS,
        ink,
        rows.points(0, row -> Optional.of(cost.apply(row)).filter(value -> value.mean() > 0)));
  }
}
