package org.canorder.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.charts.Series.Point;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.ItemTerms;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.result.Estimate;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Outlook;
import org.canorder.core.run.Planned;
import org.canorder.core.run.Run;
import org.canorder.optimizer.run.Comparison;
import org.canorder.simulator.Trace;
import org.junit.jupiter.api.Test;

class RunChartsTest {
  @Test
  void ofManyItemsTheCostliestAreShownAndTheChartSaysSo() {
    Chart chart = new RunCharts(MadeUp.group(2000), Locale.UK).costByKindAndItem();
    assertEquals("The 15 costliest of 2,000 items.", chart.note());
    assertEquals(List.of("I1999", "I1998"), chart.x().names().subList(0, 2));
    assertEquals(1985, MadeUp.values(chart, "Holding").get(14));
  }

  @Test
  void kindsOfCostAreStackedAndAnAbsentKindIsNotInTheLegend() {
    Chart chart = new RunCharts(MadeUp.group(4), Locale.UK).costByKindAndItem();
    assertEquals("", chart.note());
    assertEquals(
        List.of("Holding", "Ordering"), chart.series().stream().map(Series::name).toList());
    assertEquals(
        List.of(3.0, 13.0),
        Bar.allOf(chart).stream().filter(bar -> bar.point().x() == 0).map(Bar::to).toList());
  }

  @Test
  void serviceShowsTheWorstItemFirstAndEachUnderItsVerdict() {
    List<Chart> charts = new RunCharts(MadeUp.group(4), Locale.UK).serviceAgainstTarget();
    assertEquals(1, charts.size());
    Chart chart = charts.get(0);
    assertEquals(List.of("I0", "I1", "I2", "I3"), chart.x().names());
    assertEquals(2, MadeUp.values(chart, "Missed").size());
    assertEquals(List.of(0.05), MadeUp.values(chart, "Too close to call"));
    assertEquals(List.of(0.025), MadeUp.values(chart, "Met"));
  }

  @Test
  void stockIsShownInDaysToTheEndOfTheTraceWithItsLevels() {
    List<Trace.Step> steps = List.of(new Trace.Step(0, 9), new Trace.Step(0.2, 4));
    var trace = new Trace(steps, steps, List.of(new Trace.Order(0.2, 4, 5, Trace.Role.JOINED)), 1);
    Chart chart = new RunCharts(MadeUp.group(1), Locale.UK).stockOverTime(0, trace);
    assertEquals(new AxisRange(0, 365), Viewport.of(chart).x());
    assertEquals(List.of(5.0, 5.0), MadeUp.values(chart, "Can order c"));
    assertEquals(List.of(9.0, 4.0, 4.0), MadeUp.values(chart, "Position"));
    assertEquals(List.of(Point.at(73, 4)), chart.series().get(chart.series().size() - 1).points());
  }

  @Test
  void aPlansLevelsAreStepsThroughItsYearAndUnderItsStock() {
    LocalDate start = LocalDate.of(2025, 1, 6);
    GroupRun.Solved steady = MadeUp.group(1);
    var plan =
        new Plan(
            List.of(
                new Plan.Step(start, steady.policy()),
                new Plan.Step(start.plusWeeks(10), new Policy(List.of(new Levels(20, 50, 90))))),
            true);
    List<Double> threes = Collections.nCopies(Plan.WEEKS, 3.0);
    var planned =
        new Planned(
            plan,
            new Outlook(start, List.of(new Outlook.Weeks(threes, threes))),
            Optional.empty(),
            List.of());
    var charts =
        new RunCharts(
            new GroupRun.Solved(
                steady.group(),
                steady.policy(),
                steady.check(),
                steady.proposal(),
                List.of(),
                Optional.empty(),
                Optional.of(planned)),
            Locale.UK);
    long first = start.toEpochDay();

    Chart year = charts.levelsOverYear(0).orElseThrow();
    assertEquals(
        List.of(Point.at(first, 2), Point.at(first + 70, 20), Point.at(first + 364, 20)),
        MadeUp.series(year, "Must order s").points());
    assertEquals(Collections.nCopies(53, 3.0), MadeUp.values(year, "Forecast for the week"));

    List<Trace.Step> steps = List.of(new Trace.Step(0, 9));
    Chart stock = charts.stockOverTime(0, new Trace(steps, steps, List.of(), 0.2));
    assertEquals(new AxisRange(first, first + 73), Viewport.of(stock).x());
    assertEquals(List.of(9.0, 90.0, 90.0), MadeUp.values(stock, "Order up to S"));
    assertTrue(new RunCharts(steady, Locale.UK).levelsOverYear(0).isEmpty());
  }

  @Test
  void aWarningPointAndACapAreLinesUnlessTheyWouldSqueezeTheStock() {
    Chart near = stockWith(new Levels(-3, 5, 9, 4), 12);
    assertEquals(List.of(4.0, 4.0), MadeUp.values(near, "Warning point w"));
    assertEquals(List.of(-3.0, -3.0), MadeUp.values(near, "Must order s"));
    assertEquals(List.of(12.0, 12.0), MadeUp.values(near, "Maximum position"));

    Chart far = stockWith(new Levels(-300, 5, 9, 4), 500);
    assertTrue(Viewport.of(far).y().length() < 10);
    assertTrue(
        far.note().endsWith("down to -300. The maximum position, 500, lies above the chart."),
        far.note());
  }

  private static Chart stockWith(Levels levels, double cap) {
    GroupRun.Solved run = MadeUp.group(1);
    Group group =
        run.group()
            .withItems(List.of(run.group().item(0).withTerms(ItemTerms.NONE.withMaxPosition(cap))));
    List<Trace.Step> steps = List.of(new Trace.Step(0, 9), new Trace.Step(0.2, 4));
    return new RunCharts(
            new GroupRun.Solved(
                group,
                new Policy(List.of(levels)),
                run.check(),
                run.proposal(),
                List.of(),
                Optional.empty()),
            Locale.UK)
        .stockOverTime(0, new Trace(steps, steps, List.of(), 1));
  }

  @Test
  void givenLevelsHaveNoChartOfIterations() {
    assertTrue(new RunCharts(MadeUp.group(1), Locale.UK).costByIteration().isEmpty());
  }

  @Test
  void runsWithDifferentItemsAreOverlaidByName() {
    List<Run> runs =
        Stream.of(2, 3)
            .map(
                size ->
                    new Run(
                        Method.GIVEN,
                        1,
                        Effort.QUICK,
                        false,
                        Duration.ZERO,
                        List.of(MadeUp.group(size))))
            .toList();
    List<Comparison.Entry> entries =
        runs.stream()
            .map(
                run ->
                    new Comparison.Entry(
                        run, run.cost(), Estimate.exactly(0), false, false, run.solved(), 1))
            .toList();
    var charts =
        new ComparisonCharts(
            new Comparison(entries, 0, List.of(MadeUp.GROUP)), List.of("two", "three"), Locale.UK);
    Chart chart = charts.ofGroup(MadeUp.GROUP).get(0);
    assertEquals(List.of("I2", "I1", "I0"), chart.x().names());
    assertEquals(List.of(11.0, 10.0), MadeUp.values(chart, "two"));
    assertEquals(List.of(12.0, 11.0, 10.0), MadeUp.values(chart, "three"));
    assertEquals(List.of(20.0, 30.0), MadeUp.values(charts.costByKind(), "Ordering"));
  }
}
