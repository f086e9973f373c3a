package org.canorder.charts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.charts.Series.Mark;
import org.canorder.charts.Series.Point;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.UnmetDemand;
import org.canorder.core.result.Curve;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.CheckedItem;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.simulator.Trace;

/** The charts of one group in a run. */
public final class RunCharts {
  private static final int WEEK = 7;
  private static final Axis DATES = Axis.dates("Date");

  private final GroupRun.Solved run;
  private final Locale locale;

  /** The charts of a group, with the separators of a locale. */
  public RunCharts(GroupRun.Solved run, Locale locale) {
    this.run = run;
    this.locale = locale;
  }

  /** Cost by kind for the costliest groups of a run. */
  public static Chart costByGroup(Run run, Locale locale) {
    Shortlist<GroupRun.Solved> rows =
        Shortlist.of(
            run.solved(), group -> group.check().costs().total().mean(), Shortlist.MOST_ROWS);
    return new Chart(
        "Cost by kind and group",
        rows.note("The %s costliest of %s groups.", locale),
        rows.axis(group -> group.group().name()),
        Axis.COST,
        CostBars.of(rows, group -> group.check().costs()),
        locale);
  }

  /** The strategy's estimate at each step, against the check; absent if it gave no estimates. */
  public Optional<Chart> costByIteration() {
    List<Point> estimates = estimates(run);
    if (estimates.isEmpty()) {
      return Optional.empty();
    }
    int last = Math.max(1, run.iterations().size() - 1);
    List<Series> series = new ArrayList<>();
    run.baseline()
        .ifPresent(
            baseline ->
                series.add(
                    Series.guide(
                        "Best independent ordering at equal service",
                        Ink.GREY,
                        baseline.cost().mean(),
                        0,
                        last)));
    series.add(
        Series.guide(
            "Final levels, simulated", Ink.ORANGE, run.check().costs().total().mean(), 0, last));
    series.add(new Series("Strategy's estimate", Mark.LINE, Ink.BLUE, estimates));
    return Optional.of(
        new Chart("Cost by iteration", "", Axis.count("Iteration"), Axis.COST, series, locale));
  }

  /**
   * One item's position and stock, with its levels and its orders. A plan is followed from the
   * start of its forecast.
   */
  public Chart stockOverTime(int item, Trace trace) {
    return run.planned()
        .map(planned -> stockOverTime(item, trace, planned.plan(), planned.outlook().start()))
        .orElseGet(
            () ->
                stock(
                    item,
                    trace,
                    Axis.number("Day"),
                    0,
                    new LevelLines(
                        run.group(), item, run.plan(), LocalDate.EPOCH, days(trace.years()))));
  }

  /** The same by date, for a trace that followed a plan from a first day. */
  public Chart stockOverTime(int item, Trace trace, Plan plan, LocalDate first) {
    return stock(
        item,
        trace,
        DATES,
        first.toEpochDay(),
        new LevelLines(run.group(), item, plan, first, days(trace.years())));
  }

  /**
   * One item's levels through the weeks of its forecast, with that; absent if its demand is not
   * forecast.
   */
  public Optional<Chart> levelsOverYear(int item) {
    return run.planned()
        .map(
            planned -> {
              LocalDate start = planned.outlook().start();
              List<Double> units = planned.outlook().items().get(item).units();
              Series forecast =
                  Series.steps(
                      "Forecast for the week",
                      Ink.BLUE,
                      IntStream.range(0, Plan.WEEKS)
                          .mapToObj(
                              week -> Point.at(start.plusWeeks(week).toEpochDay(), units.get(week)))
                          .toList(),
                      start.plusWeeks(Plan.WEEKS).toEpochDay());
              return new LevelLines(run.group(), item, planned.plan(), start, WEEK * Plan.WEEKS)
                  .behind(
                      List.of(forecast),
                      "Levels of " + run.group().item(item).name() + " over the year",
                      "",
                      DATES,
                      locale);
            });
  }

  /** The trace's time 0 lies at an origin of the axis. */
  private Chart stock(int item, Trace trace, Axis time, double origin, LevelLines levels) {
    boolean lost = run.group().unmetDemand() == UnmetDemand.LOST;
    double end = origin + days(trace.years());
    List<Series> ofItem =
        List.of(
            Series.steps(
                lost ? "Stock on hand" : "Stock less backorders",
                Ink.GREEN,
                points(trace.netStock(), origin),
                end),
            Series.steps("Position", Ink.BLUE, points(trace.position(), origin), end),
            orders("Ordered alone", Ink.RED, trace, Trace.Role.ALONE, origin),
            orders("Triggered a joint order", Ink.ORANGE, trace, Trace.Role.TRIGGERED, origin),
            orders("Joined an order", Ink.PURPLE, trace, Trace.Role.JOINED, origin));
    return levels.behind(
        ofItem,
        "Position and stock of " + run.group().item(item).name(),
        "Position is stock on hand and on order" + (lost ? "." : ", less backorders."),
        time,
        locale);
  }

  /** Holding, ordering and shortage cost of the costliest items. */
  public Chart costByKindAndItem() {
    Shortlist<CheckedItem> rows =
        Shortlist.of(
            CheckedItem.allOf(run),
            item -> item.result().costs().total().mean(),
            Shortlist.MOST_ROWS);
    return new Chart(
        "Cost by kind and item",
        rows.note("The %s costliest of %s items.", locale),
        rows.axis(CheckedItem::name),
        Axis.COST,
        CostBars.of(rows, item -> item.result().costs()),
        locale);
  }

  /** A chart for each kind of target that the items have, if any. */
  public List<Chart> serviceAgainstTarget() {
    return Stream.of(Measure.values())
        .map(this::service)
        .filter(chart -> !chart.isEmpty())
        .toList();
  }

  /** A chart for each quantity that the strategy varied, such as c; none for most strategies. */
  public List<Chart> costCurves() {
    return run.proposal().curves().stream()
        .collect(Collectors.groupingBy(Curve::axis, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(entry -> curves(entry.getKey(), entry.getValue()))
        .toList();
  }

  static List<Point> estimates(GroupRun.Solved run) {
    return IntStream.range(0, run.iterations().size())
        .boxed()
        .flatMap(
            step ->
                run.iterations().get(step).candidate().estimatedCost().stream()
                    .mapToObj(cost -> Point.at(step, cost)))
        .toList();
  }

  private Chart service(Measure measure) {
    Shortlist<CheckedItem> rows =
        Shortlist.of(
            CheckedItem.allOf(run).stream()
                .filter(item -> measure.target(item).isPresent())
                .toList(),
            measure::strain,
            Shortlist.MOST_ROWS);
    Function<Verdict, List<Point>> judged =
        verdict ->
            rows.points(
                0,
                item ->
                    Optional.of(item)
                        .filter(it -> measure.verdict(it) == verdict)
                        .flatMap(measure::simulated));
    return measure.chart(
        rows,
        CheckedItem::name,
        List.of(
            new Series("Target", Mark.TICKS, Ink.GREY, rows.points(0, measure::target)),
            new Series("Met", Mark.DOTS, Ink.BLUE, judged.apply(Verdict.MET)),
            new Series("Too close to call", Mark.DOTS, Ink.ORANGE, judged.apply(Verdict.TOO_CLOSE)),
            new Series(
                "Too little evidence", Mark.DOTS, Ink.PURPLE, judged.apply(Verdict.UNJUDGED)),
            new Series("Missed", Mark.DOTS, Ink.RED, judged.apply(Verdict.MISSED))),
        locale);
  }

  private Chart curves(String axis, List<Curve> curves) {
    Shortlist<Curve> lines =
        Shortlist.of(
            curves,
            curve -> curve.points().stream().mapToDouble(Curve.Point::cost).min().orElse(0),
            Shortlist.MOST_LINES);
    List<Series> series = new ArrayList<>();
    for (Curve curve : lines.shown()) {
      series.add(
          new Series(
              curve.name(),
              Mark.LINE,
              new Ink(series.size()),
              curve.points().stream()
                  .map(point -> Point.at(point.value(), point.cost()))
                  .toList()));
    }
    return new Chart(
        "Cost against " + axis,
        "By the strategy's own estimate." + lines.note(" The %s costliest of %s curves.", locale),
        Axis.number(axis),
        Axis.COST,
        series,
        locale);
  }

  private static List<Point> points(List<Trace.Step> steps, double origin) {
    return steps.stream().map(step -> Point.at(origin + days(step.time()), step.units())).toList();
  }

  private static Series orders(String name, Ink ink, Trace trace, Trace.Role role, double origin) {
    return new Series(
        name,
        Mark.DOTS,
        ink,
        trace.orders().stream()
            .filter(order -> order.role() == role)
            .map(order -> Point.at(origin + days(order.time()), order.position()))
            .toList());
  }

  private static double days(double years) {
    return years * Group.DAYS_A_YEAR;
  }
}
