package org.canorder.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.canorder.charts.Series.Mark;
import org.canorder.charts.Series.Point;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Costs;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.Replenishments;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;

/** Charts and results whose figures are invented, so that the right picture is known. */
final class MadeUp {
  static final String GROUP = "Shop";

  private MadeUp() {}

  static Chart line(String name, Locale locale, List<Point> points) {
    return new Chart(
        name,
        name,
        Axis.number("Day"),
        Axis.COST,
        List.of(new Series(name, Mark.LINE, Ink.BLUE, points)),
        locale);
  }

  /** A straight line whose middle point is in the middle of the plot. */
  static Chart slope(String name, Locale locale) {
    return line(
        name, locale, List.of(Point.at(0, 0), Point.at(5, 1_500_000), Point.at(10, 3_000_000)));
  }

  /**
   * Item i costs i to hold and 10 to order. It may run out in 5% of years, and does so in a share
   * that falls evenly from 10%.
   */
  static GroupRun.Solved group(int size) {
    Estimate none = Estimate.exactly(0);
    var orders =
        new Replenishments(none, none, none, Optional.empty(), Optional.empty(), Optional.empty());
    ServiceGoal goal = ServiceGoal.ofStockoutProbability(0.05);
    List<Item> items = new ArrayList<>();
    List<ItemResult> results = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      items.add(new Item("I" + i, 10, DemandSize.UNIT, 1, 1, 0.1, goal));
      Estimate stockouts = Estimate.around(0.1 * (size - i) / size, 0.001);
      Estimate fill = Estimate.exactly(1);
      results.add(
          new ItemResult(
              costs(i, 10), stockouts, fill, none, orders, Verdict.of(goal, stockouts, fill)));
    }
    Policy policy = Policy.of(size, item -> new Levels(2, 5, 9));
    var check =
        new SimulationResult(
            100, costs(size * (size - 1) / 2.0, 10.0 * size), none, results, List.of());
    return new GroupRun.Solved(
        new Group(GROUP, 1, items),
        policy,
        check,
        Proposal.of(Candidate.of(policy)),
        List.of(),
        Optional.empty());
  }

  static Series series(Chart chart, String name) {
    return chart.series().stream()
        .filter(series -> series.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static List<Double> values(Chart chart, String name) {
    return chart.series().stream()
        .filter(series -> series.name().equals(name))
        .flatMap(series -> series.points().stream())
        .map(point -> point.y().mean())
        .toList();
  }

  private static Costs costs(double holding, double ordering) {
    return new Costs(
        Estimate.exactly(holding + ordering),
        Estimate.exactly(holding),
        Estimate.exactly(ordering),
        Estimate.exactly(0));
  }
}
