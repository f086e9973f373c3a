package org.canorder.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.canorder.charts.Series.Mark;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Method;
import org.canorder.model.values.Column;
import org.canorder.sweep.Outcome;
import org.canorder.sweep.Point;
import org.canorder.sweep.SweepResult;

/** How cost answers to one input, with a line for each strategy. */
public final class SweepCharts {
  private final SweepResult sweep;
  private final Locale locale;
  private final Column column;
  private final Axis axis;
  private final ToDoubleFunction<Point> place;

  /** The charts of a sweep, with the separators of a locale. */
  public SweepCharts(SweepResult sweep, Locale locale) {
    this.sweep = sweep;
    this.locale = locale;
    column = sweep.plan().variation().column();
    List<Point> points = sweep.plan().points();
    if (points.stream().allMatch(point -> point.value().isPresent())) {
      axis =
          column.kind() == Column.Kind.SHARE
              ? Axis.share(column.title())
              : Axis.number(column.title());
      place = point -> point.value().orElseThrow();
    } else if (points.stream().allMatch(point -> point.step().relative())) {
      axis = Axis.share(column.title() + ", as a share of today's");
      place = point -> point.step().number();
    } else {
      // Values and changes that differ from item to item have no common scale.
      axis = Axis.names(points.stream().map(point -> point.step().text()).toList());
      place = points::indexOf;
    }
  }

  /** Simulated cost against the input. If that is a target, this is cost against service. */
  public Chart cost() {
    List<Series> series = new ArrayList<>();
    for (int index = 0; index < sweep.series().size(); index++) {
      List<Outcome.Solved> solved = sweep.series().get(index).solved();
      if (!solved.isEmpty()) {
        Method method = solved.get(0).run().method();
        series.add(
            new Series(
                method.strategyName() + (method.calibrated() ? ", calibrated" : ""),
                Mark.LINE,
                new Ink(index),
                points(solved.stream())));
      }
    }
    series.add(
        new Series(
            "Misses targets",
            Mark.RINGS,
            Ink.RED,
            points(
                sweep.series().stream()
                    .flatMap(one -> one.solved().stream())
                    .filter(outcome -> outcome.missedTargets() > 0))));
    series.add(
        new Series(
            "Too little evidence",
            Mark.RINGS,
            Ink.GREY,
            points(
                sweep.series().stream()
                    .flatMap(one -> one.solved().stream())
                    .filter(
                        outcome ->
                            outcome.missedTargets() == 0
                                && outcome.run().count(Verdict.UNJUDGED) > 0))));
    return new Chart(
        "Cost against " + column.title(),
        "Simulated, with 95% intervals.",
        axis,
        Axis.COST,
        series,
        locale);
  }

  private List<Series.Point> points(Stream<Outcome.Solved> outcomes) {
    return outcomes
        .map(
            outcome -> new Series.Point(place.applyAsDouble(outcome.point()), outcome.run().cost()))
        .toList();
  }
}
