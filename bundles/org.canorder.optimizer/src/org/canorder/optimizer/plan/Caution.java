package org.canorder.optimizer.plan;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.canorder.core.Adjustment;
import org.canorder.core.Forecasting;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;
import org.canorder.core.ServiceGoal;
import org.canorder.core.ordering.DailySales;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.SimulationResult;
import org.canorder.simulator.Backtest;

/**
 * By what factor the forecast's error must be taken for the targets to hold. Formulas miss much:
 * that a rush goes on through the lead time, and that real errors have long tails. So the last
 * years are replayed, each week with the levels that its own forecast gave, and the factor is the
 * least with which they kept the targets.
 */
final class Caution {

  private static final double[] FACTORS = {0.6, 0.7, 0.85, 1, 1.2, 1.45, 1.75, 2.1, 2.5};
  private static final int NEUTRAL = 3;

  /**
   * The share of the allowed shortage that the past may use, as the future holds surprises that it
   * did not.
   */
  private static final double ROOM = 0.8;

  /**
   * No item counts with more than so many times its allowed shortage, or all would be stocked for
   * one that jumped.
   */
  private static final double WORST = 8;

  /** With so many years in which an item ran out, the replay has half the say. */
  private static final double HALF_SAY = 8;

  /** The first forecasts of a history are too wild to learn from. */
  private static final int COLD_DAYS = 56;

  /** The shortage as a multiple of the allowed, and the item-years that had any. */
  private record Outcome(double shortage, double events) {}

  private record Key(int day, int factor) {}

  private final Group group;
  private final Shapes shapes;
  private final List<SalesLines> sales;
  private final long seed;
  private final Map<Key, Policy> levels = new HashMap<>();
  private int settled = -1;
  private double factor = 1;

  /** The sales are those of the whole history, as a replay meets them. */
  Caution(Group group, Shapes shapes, List<SalesLines> sales, long seed) {
    this.group = group;
    this.shapes = shapes;
    this.sales = sales;
    this.seed = seed;
  }

  /** On the past of a timeline, which is the same one every time. */
  double of(Timeline timeline) {
    if (timeline.settled() != settled) {
      settled = timeline.settled();
      List<Week> past = timeline.past().stream().filter(week -> week.day() >= COLD_DAYS).toList();
      factor = past.isEmpty() ? 1 : find(past);
    }
    return factor;
  }

  private double find(List<Week> past) {
    levels.keySet().removeIf(key -> key.day() < past.get(0).day());
    List<SalesLines> met =
        IntStream.range(0, group.size()).mapToObj(item -> avoidable(item, past)).toList();
    int at = NEUTRAL;
    Outcome here = replay(past, met, at);
    int direction = here.shortage() > ROOM ? 1 : -1;
    double events = here.events();
    double found = FACTORS[direction > 0 ? FACTORS.length - 1 : 0];
    while (at + direction >= 0 && at + direction < FACTORS.length) {
      Outcome next = replay(past, met, at + direction);
      events = Math.max(events, next.events());
      if (next.shortage() > ROOM != here.shortage() > ROOM) {
        found =
            FACTORS[at]
                + (FACTORS[at + direction] - FACTORS[at])
                    * (here.shortage() - ROOM)
                    / (here.shortage() - next.shortage());
        break;
      }
      here = next;
      at += direction;
    }
    return Math.pow(found, events / (events + HALF_SAY));
  }

  /**
   * Without the days that the analyst ignores, and those before a new item's first order could have
   * come.
   */
  private SalesLines avoidable(int index, List<Week> past) {
    Item item = group.item(index);
    int from = past.get(0).day();
    int stocked =
        past.stream()
            .filter(week -> week.needs().get(index).rate() > 0)
            .mapToInt(Week::day)
            .findFirst()
            .orElse(settled);
    double first = stocked == from ? from : stocked + item.leadTime() * Group.DAYS_A_YEAR + 1;
    Forecasting forecasting = group.forecasting().orElseThrow();
    List<Adjustment> ignored =
        forecasting.adjustments().stream()
            .filter(
                each ->
                    each.kind() == Adjustment.Kind.IGNORE
                        && each.item().map(item.name()::equals).orElse(true))
            .toList();
    SalesCalendar calendar = forecasting.calendar();
    return DailySales.between(
        sales.get(index),
        from,
        settled,
        day ->
            day >= first
                && (ignored.isEmpty()
                    || ignored.stream()
                        .noneMatch(
                            each ->
                                day >= calendar.dayOf(each.from())
                                    && day <= calendar.dayOf(each.until()))));
  }

  private Outcome replay(List<Week> past, List<SalesLines> met, int at) {
    LocalDate start = group.forecasting().orElseThrow().calendar().start();
    var plan =
        new Plan(
            past.stream()
                .map(
                    week ->
                        new Plan.Step(
                            start.plusDays(week.day()),
                            levels.computeIfAbsent(
                                new Key(week.day(), at),
                                absent -> shapes.levels(week, FACTORS[at]))))
                .toList(),
            false);
    int days = settled - past.get(0).day();
    SimulationResult result = new Backtest(group, plan, plan.start(), met, days, seed).result();
    double items = 0;
    double ofItems = 0;
    double units = 0;
    double ofUnits = 0;
    double events = 0;
    for (int index = 0; index < group.size(); index++) {
      ServiceGoal goal = group.item(index).goal();
      double demanded = DailySales.units(met.get(index), 0, days);
      if (demanded > 0 && goal.hasTarget()) {
        ItemResult item = result.items().get(index);
        double years = item.stockoutProbability().mean() * result.years();
        double unfilled =
            goal.fillRate().stream()
                .map(rate -> Math.min(WORST, (1 - item.fillRate().mean()) / (1 - rate)))
                .sum();
        items++;
        ofItems +=
            Math.max(
                unfilled,
                goal.maxStockoutProbability().stream()
                    .map(allowed -> years * Group.DAYS_A_YEAR / days / allowed)
                    .sum());
        units += goal.fillRate().isPresent() ? demanded : 0;
        ofUnits += demanded * unfilled;
        events += years;
      }
    }
    return new Outcome(
        Math.max(items > 0 ? ofItems / items : 0, units > 0 ? ofUnits / units : 0), events);
  }
}
