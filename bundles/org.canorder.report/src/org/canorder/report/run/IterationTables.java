package org.canorder.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Curve;
import org.canorder.core.result.Figure;
import org.canorder.core.result.Iteration;
import org.canorder.core.run.GroupRun;
import org.canorder.report.DisplayTable;
import org.canorder.report.LevelColumns;
import org.canorder.report.Numbers;

/** A search step by step, with a row for each item in each iteration. The start is number 0. */
public final class IterationTables {
  private final Group group;
  private final List<Step> steps = new ArrayList<>();
  private final List<Curve> curves;
  private final Numbers numbers;

  /** The tables of a group, with the separators of a locale. */
  public IterationTables(GroupRun.Solved run, Locale locale) {
    group = run.group();
    curves = run.proposal().curves();
    numbers = new Numbers(locale);
    for (int index = 0; index < run.iterations().size(); index++) {
      for (int item = 0; item < group.size(); item++) {
        steps.add(new Step(index, run.iterations().get(index), item));
      }
    }
  }

  /** The levels, and what the strategy estimated them to cost. */
  public DisplayTable levels() {
    DisplayTable.Builder<Step> table =
        numbered(steps)
            .text("Step", step -> step.item() == 0 ? step.iteration().phase() : "")
            .text("Item", step -> group.item(step.item()).name());
    LevelColumns.add(table, step -> step.candidate().policy().get(step.item()), numbers);
    int last = group.size() - 1;
    return table
        .numeric(
            "Estimated\ncost",
            step -> money(RunSummary.estimatedCost(step.candidate(), step.item())))
        .numeric(
            "Estimated\ntotal",
            step -> step.item() == last ? money(step.candidate().estimatedCost()) : "")
        .build();
  }

  /** The strategy's own working; it has no rows if the strategy shows none. */
  public DisplayTable working() {
    List<Step> shown =
        steps.stream().filter(step -> !step.candidate().itemFigures().isEmpty()).toList();
    DisplayTable.Builder<Step> table =
        numbered(shown).text("Item", step -> group.item(step.item()).name());
    for (String name :
        shown.stream().flatMap(Step::figures).map(Figure::name).distinct().toList()) {
      table.numeric(
          name,
          step ->
              step.figures()
                  .filter(figure -> figure.name().equals(name))
                  .findFirst()
                  .map(numbers::figure)
                  .orElse(""));
    }
    return table.build();
  }

  /** The quantities against which the strategy recorded cost. */
  public List<String> curveAxes() {
    return curves.stream().map(Curve::axis).distinct().toList();
  }

  /** Cost against one quantity, with a row for each point of each curve. */
  public DisplayTable curves(String axis) {
    List<CurvePoint> points =
        curves.stream()
            .filter(curve -> curve.axis().equals(axis))
            .flatMap(curve -> curve.points().stream().map(point -> new CurvePoint(curve, point)))
            .toList();
    int decimals =
        points.stream().mapToInt(row -> Numbers.decimalsIn(row.point().value())).max().orElse(0);
    return DisplayTable.of(points)
        .text("Curve", row -> row.isFirst() ? row.curve().name() : "")
        .numeric("Value", row -> numbers.fixed(row.point().value(), Math.min(3, decimals)))
        .numeric("Estimated cost", row -> numbers.money(row.point().cost()))
        .text("Note", row -> row.isLowest() ? "lowest" : "")
        .build();
  }

  private DisplayTable.Builder<Step> numbered(List<Step> rows) {
    return DisplayTable.of(rows)
        .numeric("No.", step -> step.item() == 0 ? numbers.count(step.number()) : "");
  }

  private String money(OptionalDouble value) {
    return value.isPresent() ? numbers.money(value.getAsDouble()) : "";
  }

  private record CurvePoint(Curve curve, Curve.Point point) {
    boolean isFirst() {
      return point.equals(curve.points().get(0));
    }

    boolean isLowest() {
      return curve.points().stream().allMatch(other -> other.cost() >= point.cost());
    }
  }

  /** One item in one iteration. */
  private record Step(int number, Iteration iteration, int item) {
    Candidate candidate() {
      return iteration.candidate();
    }

    Stream<Figure> figures() {
      return candidate().itemFigures().get(item).stream();
    }
  }
}
