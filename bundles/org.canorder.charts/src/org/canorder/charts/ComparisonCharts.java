package org.canorder.charts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.charts.Series.Mark;
import org.canorder.charts.Series.Point;
import org.canorder.core.result.Costs;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.CheckedItem;
import org.canorder.optimizer.run.Comparison;
import org.canorder.optimizer.run.Comparison.Entry;

/** Runs laid over one another. Each has the same ink on every chart that names it in a legend. */
public final class ComparisonCharts {
  private static final double ROW_SPREAD = 0.7;

  private final Comparison comparison;
  private final List<String> names;
  private final Locale locale;
  private final Shortlist<Integer> runs;

  /** The charts of a comparison, whose runs have these names. */
  public ComparisonCharts(Comparison comparison, List<String> names, Locale locale) {
    this.comparison = comparison;
    this.names = List.copyOf(names);
    this.locale = locale;
    runs =
        Shortlist.of(
            IntStream.range(0, names.size()).boxed().toList(),
            run -> -entry(run).rank(),
            names.size());
  }

  /** Each run's cost less the reference's, with its paired interval; the best run first. */
  public Chart difference() {
    Function<Predicate<Entry>, List<Point>> those =
        test -> runs.points(0, run -> Optional.of(entry(run)).filter(test).map(Entry::difference));
    return new Chart(
        "Difference from the reference",
        "Left of the line is cheaper. A 95% interval that crosses the line is within noise.",
        runs.axis(names::get),
        Axis.number("Difference in cost a year"),
        List.of(
            Series.guide("Reference", Ink.GREY, 0, -0.5, names.size() - 0.5),
            new Series(
                "Misses no target",
                Mark.DOTS,
                Ink.BLUE,
                those.apply(entry -> entry.missedTargets() + entry.count(Verdict.UNJUDGED) == 0)),
            new Series(
                "Too little evidence",
                Mark.DOTS,
                Ink.PURPLE,
                those.apply(
                    entry -> entry.missedTargets() == 0 && entry.count(Verdict.UNJUDGED) > 0)),
            new Series(
                "Misses targets",
                Mark.DOTS,
                Ink.RED,
                those.apply(entry -> entry.missedTargets() > 0))),
        locale);
  }

  /** Holding, ordering and shortage cost of each run; the best run first. */
  public Chart costByKind() {
    return new Chart(
        "Cost by kind",
        "",
        runs.axis(names::get),
        Axis.COST,
        CostBars.of(runs, this::costs),
        locale);
  }

  /** Cost by item, service against target and cost by iteration, as far as a group has them. */
  public List<Chart> ofGroup(String group) {
    List<Map<String, CheckedItem>> items =
        comparison.entries().stream().map(entry -> CheckedItem.byName(entry.run(), group)).toList();
    return Stream.of(
            costByItem(items),
            service(Measure.STOCKOUTS, items),
            service(Measure.FILL_RATE, items),
            service(Measure.CYCLE_SERVICE, items),
            costByIteration(group))
        .filter(chart -> !chart.isEmpty())
        .toList();
  }

  private Chart costByItem(List<Map<String, CheckedItem>> items) {
    Function<CheckedItem, Estimate> cost = item -> item.result().costs().total();
    Shortlist<String> rows = highest(items, item -> true, item -> cost.apply(item).mean());
    return new Chart(
        "Cost by item",
        rows.note("The %s costliest of %s items.", locale),
        rows.axis(name -> name),
        Axis.COST,
        overlaid(rows, items, cost.andThen(Optional::of)),
        locale);
  }

  private Chart service(Measure measure, List<Map<String, CheckedItem>> items) {
    Shortlist<String> rows =
        highest(items, item -> measure.target(item).isPresent(), measure::strain);
    // Runs of different problems may hold an item to different targets.
    List<Point> targets =
        items.stream()
            .flatMap(
                ofRun ->
                    rows
                        .points(
                            0,
                            name -> Optional.ofNullable(ofRun.get(name)).flatMap(measure::target))
                        .stream())
            .distinct()
            .toList();
    List<Series> series =
        new ArrayList<>(List.of(new Series("Target", Mark.TICKS, Ink.GREY, targets)));
    series.addAll(overlaid(rows, items, measure::simulated));
    return measure.chart(rows, name -> name, series, locale);
  }

  private Chart costByIteration(String group) {
    List<Series> series =
        eachRun(
            Mark.LINE,
            run -> entry(run).run().solved(group).map(RunCharts::estimates).orElse(List.of()));
    return new Chart(
        "Cost by iteration",
        "By each strategy's own estimate, which need not agree with the simulation.",
        Axis.count("Iteration"),
        Axis.COST,
        series,
        locale);
  }

  private List<Series> overlaid(
      Shortlist<String> rows,
      List<Map<String, CheckedItem>> items,
      Function<CheckedItem, Optional<Estimate>> figure) {
    return eachRun(
        Mark.DOTS,
        run ->
            rows.points(
                ROW_SPREAD * ((run + 0.5) / names.size() - 0.5),
                name -> Optional.ofNullable(items.get(run).get(name)).flatMap(figure)));
  }

  private List<Series> eachRun(Mark mark, IntFunction<List<Point>> points) {
    return IntStream.range(0, names.size())
        .mapToObj(run -> new Series(names.get(run), mark, new Ink(run), points.apply(run)))
        .toList();
  }

  /** The names of the items that score highest in any run. */
  private static Shortlist<String> highest(
      List<Map<String, CheckedItem>> items,
      Predicate<CheckedItem> counts,
      Function<CheckedItem, Double> score) {
    Map<String, Double> scores =
        items.stream()
            .flatMap(ofRun -> ofRun.values().stream())
            .filter(counts)
            .collect(Collectors.toMap(CheckedItem::name, score, Math::max, LinkedHashMap::new));
    return Shortlist.of(List.copyOf(scores.keySet()), scores::get, Shortlist.MOST_ROWS);
  }

  private Costs costs(int run) {
    Entry entry = entry(run);
    return new Costs(
        entry.cost(),
        entry.total(check -> check.costs().holding()),
        entry.total(check -> check.costs().ordering()),
        entry.total(check -> check.costs().shortage()));
  }

  private Entry entry(int run) {
    return comparison.entries().get(run);
  }
}
