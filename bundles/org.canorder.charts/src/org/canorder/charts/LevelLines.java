package org.canorder.charts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.canorder.charts.Series.Point;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Plan;

/** One item's levels and maximum position through some days, as lines behind other series. */
final class LevelLines {
  private final Item item;
  private final double end;
  private final List<Step> steps = new ArrayList<>();

  private record Step(long day, Levels levels) {}

  LevelLines(Group group, int index, Plan plan, LocalDate first, double days) {
    item = group.item(index);
    end = first.toEpochDay() + days;
    steps.add(new Step(first.toEpochDay(), plan.at(first).get(index)));
    // Day by day, as a yearly plan also holds outside the dates of its steps.
    for (int day = 1; day < days && !plan.isFixed(); day++) {
      Levels levels = plan.at(first.plusDays(day)).get(index);
      if (!levels.equals(steps.get(steps.size() - 1).levels())) {
        steps.add(new Step(first.toEpochDay() + day, levels));
      }
    }
  }

  /**
   * A chart of units. A line so far off that it would squeeze the rest is named in the note
   * instead.
   */
  Chart behind(List<Series> others, String title, String note, Axis time, Locale locale) {
    boolean warns = steps.stream().anyMatch(step -> step.levels().hasWarningPoint());
    List<Series> series =
        new ArrayList<>(
            List.of(
                line("Order up to S", Ink.GREY, Levels::orderUpTo),
                line("Can order c", Ink.PURPLE, Levels::canOrder)));
    if (warns) {
      series.add(line("Warning point w", Ink.ORANGE, Levels::warningPoint));
    }
    DoubleSummaryStatistics range = values(Stream.concat(series.stream(), others.stream()));
    range.accept(0);
    double height = range.getMax() - range.getMin();
    Axis units = Axis.number("Units");
    var notes = new StringBuilder(note);
    Series must = line("Must order s", Ink.RED, Levels::mustOrder);
    double lowest = values(Stream.of(must)).getMin();
    if (warns && lowest < range.getMin() - height) {
      notes
          .append(" The must-order point lies below the chart, down to ")
          .append(units.text(lowest, locale))
          .append('.');
    } else {
      series.add(must);
    }
    double cap = item.terms().maxPosition();
    if (cap > range.getMax() + height) {
      notes
          .append(" The maximum position, ")
          .append(units.text(cap, locale))
          .append(", lies above the chart.");
    } else if (cap > 0) {
      series.add(Series.guide("Maximum position", Ink.SKY, cap, steps.get(0).day(), end));
    }
    series.addAll(others);
    return new Chart(title, notes.toString().strip(), time, units, series, locale);
  }

  private Series line(String name, Ink ink, ToDoubleFunction<Levels> level) {
    List<Point> points =
        steps.stream()
            .map(step -> Point.at(step.day(), level.applyAsDouble(step.levels())))
            .toList();
    Point first = points.get(0);
    return points.size() == 1
        ? Series.guide(name, ink, first.y().mean(), first.x(), end)
        : Series.steps(name, ink, points, end);
  }

  private static DoubleSummaryStatistics values(Stream<Series> series) {
    return series
        .flatMap(one -> one.points().stream())
        .mapToDouble(point -> point.y().mean())
        .summaryStatistics();
  }
}
