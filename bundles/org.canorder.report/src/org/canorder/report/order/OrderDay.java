package org.canorder.report.order;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.Forecasting;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.SalesCalendar;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Planned;
import org.canorder.core.run.Run;
import org.canorder.report.Medium;
import org.canorder.report.Numbers;

/** A run's levels on the day of an order, and what casts doubt on them. */
final class OrderDay {
  private final Run run;
  private final LocalDate date;
  private final Numbers numbers;

  OrderDay(Run run, LocalDate date, Numbers numbers) {
    this.run = run;
    this.date = date;
    this.numbers = numbers;
  }

  /** The run with the day's levels as its policies. */
  Run levels() {
    return run.withGroups(
        run.groups().stream()
            .map(group -> group instanceof GroupRun.Solved solved ? onTheDay(solved) : group)
            .toList());
  }

  /** An item's demand at this time of the year, in units a year. */
  double demand(GroupRun.Solved group, int item) {
    return group
        .planned()
        .map(Planned::outlook)
        .map(
            outlook -> {
              int week =
                  Math.floorMod(
                      Math.floorDiv(ChronoUnit.DAYS.between(outlook.start(), dayOf(group)), 7),
                      Plan.WEEKS);
              return outlook.items().get(item).units().get(week) * Group.DAYS_A_YEAR / 7;
            })
        .orElse(group.group().item(item).demand());
  }

  /** Which levels are used, if they change by date. */
  Optional<String> note() {
    return run.solved().stream()
        .filter(group -> !group.plan().isFixed())
        .findFirst()
        .map(group -> "The levels are those of the plan for " + dayOf(group) + ".");
  }

  /** That the levels are borrowed from another year, and that the sales behind them are old. */
  List<String> warnings(Medium medium) {
    return run.solved().stream()
        .flatMap(group -> Stream.concat(borrowed(group).stream(), oldSales(group, medium).stream()))
        .distinct()
        .toList();
  }

  private Optional<String> borrowed(GroupRun.Solved group) {
    Plan plan = group.plan();
    if (plan.covers(date) || isJustBefore(group)) {
      return Optional.empty();
    }
    return Optional.of(
        plan.yearly()
            ? "The plan runs from %s to %s, so %s takes the levels of the same week of the year, those of %s."
                .formatted(
                    plan.start(),
                    plan.start().plusWeeks(Plan.WEEKS).minusDays(1),
                    date,
                    dayOf(group))
            : "The plan starts on %s, so %s takes its first levels.".formatted(plan.start(), date));
  }

  private Optional<String> oldSales(GroupRun.Solved group, Medium medium) {
    return group
        .group()
        .forecasting()
        .map(Forecasting::calendar)
        .filter(
            calendar ->
                !run.method().isGiven() && date.isAfter(calendar.next().plus(grace(calendar))))
        .map(
            calendar ->
                "The sales behind these levels are old: they end on %s, %s before this order. The levels keep their targets only if they are refreshed. %s"
                    .formatted(
                        calendar.next().minusDays(1),
                        numbers.count(ChronoUnit.DAYS.between(calendar.next(), date) + 1, "day"),
                        medium.choose(
                            "Add the new sales with canorder fit, and run canorder optimize again.",
                            "Add the new sales to the model, and run it again.")));
  }

  private GroupRun onTheDay(GroupRun.Solved group) {
    return new GroupRun.Solved(
        group.group(),
        group.plan().at(dayOf(group)),
        group.check(),
        group.proposal(),
        group.iterations(),
        group.baseline(),
        group.planned());
  }

  private LocalDate dayOf(GroupRun.Solved group) {
    return isJustBefore(group) ? group.plan().start() : group.plan().standIn(date);
  }

  /**
   * An export that includes today gives a plan from tomorrow, whose first week is nearer than its
   * last.
   */
  private boolean isJustBefore(GroupRun.Solved group) {
    LocalDate start = group.plan().start();
    return date.isBefore(start)
        && group
            .group()
            .forecasting()
            .filter(forecasting -> !date.isBefore(start.minus(grace(forecasting.calendar()))))
            .isPresent();
  }

  private static Period grace(SalesCalendar calendar) {
    return calendar.period().orElse(Period.ZERO).plusDays(Planned.FRESH_DAYS);
  }
}
