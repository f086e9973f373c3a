package org.canorder.optimizer.plan;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;
import org.canorder.core.ServiceGoal;
import org.canorder.core.ordering.DailySales;
import org.canorder.core.ordering.Floors;
import org.canorder.core.ordering.StandIns;

/**
 * The rule of the textbooks, as a rival. Each item is ordered alone. Every four weeks, s is set to
 * the lead time's mean demand and z deviations, from the last 13 weeks, or the last 52 for slow
 * items and totals longer than a week. S − s is the economic order quantity, and z the normal
 * quantile of the target.
 */
public final class Textbook {

  private static final int EVERY_DAYS = 28;
  private static final int USUAL_WEEKS = 13;

  /** For an item that has no target. */
  private static final double USUAL_SERVICE = 0.98;

  /** An item's weekly demand on some morning. */
  private record Seen(double mean, double deviation, boolean whole) {}

  private final Group group;
  private final Map<LocalDate, List<Seen>> seen = new TreeMap<>();

  /** From a date until the history of a forecast group ends. */
  public Textbook(Group group, LocalDate from) {
    this.group = group;
    SalesCalendar calendar = group.forecasting().orElseThrow().calendar();
    List<SalesLines> daily =
        group.items().stream()
            .map(item -> DailySales.of(item, group.forecasting().orElseThrow()))
            .toList();
    for (LocalDate date = from; date.isBefore(calendar.next()); date = date.plusDays(EVERY_DAYS)) {
      SalesCalendar known = calendar.knownOn(date);
      seen.put(date, daily.stream().map(sales -> seen(sales, known)).toList());
    }
  }

  /** Its levels, with so many deviations of the lead time's demand more than the rule says. */
  public Plan plan(double moreDeviations) {
    return new Plan(
        seen.entrySet().stream()
            .map(
                step ->
                    new Plan.Step(
                        step.getKey(),
                        Policy.of(
                            group.size(),
                            item ->
                                levels(
                                    group.item(item), step.getValue().get(item), moreDeviations))))
            .toList(),
        false);
  }

  /** Other levels, each item's raised by so many of the deviations that it had on the first day. */
  public Plan raised(Plan plan, double deviations) {
    List<Seen> first = seen.values().iterator().next();
    return plan.withPolicies(
        policy ->
            policy.withLevels(
                item -> {
                  double units = deviations * deviation(group.item(item), first.get(item));
                  return policy
                      .get(item)
                      .shifted(first.get(item).whole() ? Math.rint(units) : units);
                }));
  }

  private static Seen seen(SalesLines sales, SalesCalendar known) {
    double[] weeks =
        IntStream.range(0, Math.min(Plan.WEEKS, known.days() / Week.DAYS))
            .mapToDouble(
                back ->
                    DailySales.units(
                        sales,
                        known.days() - Week.DAYS * (back + 1),
                        known.days() - Week.DAYS * back))
            .toArray();
    boolean slow =
        2 * Arrays.stream(weeks).filter(units -> units > 0).count() < weeks.length
            || known.period().filter(period -> period.toTotalMonths() > 0).isPresent();
    double[] used = slow ? weeks : Arrays.copyOf(weeks, Math.min(weeks.length, USUAL_WEEKS));
    double mean = Arrays.stream(used).average().orElse(0);
    double variance =
        Arrays.stream(used).map(units -> (units - mean) * (units - mean)).sum()
            / Math.max(1, used.length - 1);
    // Weeks within one total are alike, and the totals' own variance is what counts.
    double weeksATotal =
        known
            .period()
            .map(period -> Math.max(1, period.toTotalMonths() * Plan.WEEKS / 12.0))
            .orElse(1.0);
    return new Seen(
        mean,
        Math.sqrt(variance * weeksATotal),
        Arrays.stream(used).allMatch(units -> units % 1 == 0));
  }

  private Levels levels(Item item, Seen week, double moreDeviations) {
    if (week.mean() == 0) {
      return Levels.IDLE;
    }
    double demand = week.mean() * Group.DAYS_A_YEAR / Week.DAYS;
    double quantity =
        Math.sqrt(2 * (group.orderCost() + item.orderCost()) * demand / item.holdingCost());
    ServiceGoal goal = item.goal();
    double service =
        goal.hasTarget()
            ? Math.max(goal.fillRate().orElse(0), goal.cycleServiceLevel().orElse(0))
            : USUAL_SERVICE;
    if (goal.maxStockoutProbability().isPresent()) {
      service =
          Math.max(
              service,
              Math.pow(
                  1 - goal.maxStockoutProbability().getAsDouble(),
                  Math.max(quantity / demand, 1.0 / Group.DAYS_A_YEAR)));
    }
    double z = Math.sqrt(2) * Erf.erfInv(2 * Math.max(0.5, service) - 1) + moreDeviations;
    double mustOrder =
        demand * (item.leadTime() + group.terms().reviewInterval()) + z * deviation(item, week);
    Item standIn =
        StandIns.of(
            item, demand, week.whole() ? DemandSize.UNIT : StandIns.size(week.mean(), false));
    return Floors.lift(
        group,
        standIn,
        standIn.round(
            new Levels(
                mustOrder, mustOrder, mustOrder + Math.max(quantity, standIn.resolution()))));
  }

  private double deviation(Item item, Seen week) {
    double weeks =
        Math.max(1, (item.leadTime() + group.terms().reviewInterval()) * Group.DAYS_A_YEAR)
            / Week.DAYS;
    return Math.hypot(
        week.deviation() * Math.sqrt(weeks),
        week.mean() * item.terms().leadTimeDeviation() * Group.DAYS_A_YEAR / Week.DAYS);
  }
}
