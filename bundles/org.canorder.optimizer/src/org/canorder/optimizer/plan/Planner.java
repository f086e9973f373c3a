package org.canorder.optimizer.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;
import org.canorder.core.ordering.DailySales;
import org.canorder.core.run.Outlook;
import org.canorder.forecast.group.InstalledMethod;
import org.canorder.simulator.SimulationMonitor;
import org.canorder.simulator.Simulator;

/**
 * Levels by date for a group whose demand is forecast. The dates that it is asked about never go
 * back.
 */
public final class Planner {

  /** A strategy is asked anew after so many days. In between, its gaps are scaled. */
  private static final int SEARCH_DAYS = 182;

  /** Chooses the gaps. */
  @FunctionalInterface
  public interface GapChoice {
    /** Levels for the simulator's group, which is steady. Their height does not matter. */
    Policy of(Simulator steady);
  }

  private final Group group;
  private final SalesCalendar calendar;
  private final Simulator simulator;
  private final long seed;
  private final List<InstalledMethod> outside;
  private final List<SalesLines> daily;

  /**
   * Weeks count back from the last day that is known, so each weekday has a timeline of its own.
   */
  private final Map<Integer, Timeline> timelines = new HashMap<>();

  /** For the simulator's group. */
  public Planner(Simulator simulator, long seed, List<InstalledMethod> outside) {
    this.simulator = simulator;
    group = simulator.group();
    calendar = group.forecasting().orElseThrow().calendar();
    this.seed = seed;
    this.outside = outside;
    daily =
        group.items().stream()
            .map(item -> DailySales.of(item, group.forecasting().orElseThrow()))
            .toList();
  }

  /** Each item's sales from a day until the history ends, as a replay meets them. */
  public List<SalesLines> salesFrom(LocalDate date) {
    return daily.stream()
        .map(sales -> DailySales.between(sales, calendar.dayOf(date), calendar.days(), day -> true))
        .toList();
  }

  /**
   * The levels that would have been used from a day until the history ends, each set on the sales
   * known that morning.
   *
   * @throws CancellationException if the monitor asks to stop
   */
  public Plan rolling(LocalDate from, int everyDays, GapChoice choice, SimulationMonitor monitor) {
    List<Plan.Step> steps = new ArrayList<>();
    Map<Timeline, Caution> cautions = new HashMap<>();
    Optional<Shapes> current = Optional.empty();
    int first = calendar.dayOf(from);
    int searched = first;
    for (int day = first; day < calendar.days(); day += everyDays) {
      if (monitor.isCancelled()) {
        throw new CancellationException("The backtest was stopped");
      }
      Timeline timeline = timelineOn(day, monitor::isCancelled);
      List<Week> weeks =
          timeline.weeks(
              day, (Math.min(everyDays, calendar.days() - day) + Week.DAYS - 1) / Week.DAYS, false);
      if (current.filter(shapes -> !shapes.isEmpty()).isEmpty() || day - searched >= SEARCH_DAYS) {
        current =
            Optional.of(
                shapes(Week.mean(group, timeline.weeks(day, Plan.WEEKS, false)), choice, group));
        searched = day;
        cautions.clear();
      }
      Shapes shapes = current.orElseThrow();
      double caution =
          cautions
              .computeIfAbsent(timeline, absent -> new Caution(group, shapes, daily, seed))
              .of(timeline);
      weeks.forEach(week -> steps.add(step(week, shapes, caution)));
      monitor.progress((double) (day - first) / (calendar.days() - first));
    }
    return new Plan(steps, false);
  }

  /** A sentence for each outside forecasting method that has failed so far. */
  public List<String> warnings() {
    return timelines.values().stream()
        .flatMap(timeline -> timeline.warnings().stream())
        .distinct()
        .toList();
  }

  /** The 52 weeks from a date that is not before the history's end. */
  public Year year(LocalDate from) {
    return new Year(from);
  }

  /** The forecast of 52 weeks, from which plans are made. */
  public final class Year {
    private final LocalDate from;
    private final Timeline timeline;
    private final List<Week> weeks;

    /**
     * A plan, and the demand that it is for.
     *
     * @param plan of 52 weeks
     * @param outlook with the forecast's error as it was taken
     * @param caution by what factor that was
     */
    public record Draft(Plan plan, Outlook outlook, double caution) {}

    private Year(LocalDate from) {
      this.from = from;
      timeline = timelineOn(calendar.days(), () -> false);
      weeks = timeline.weeks(calendar.dayOf(from), Plan.WEEKS, true);
    }

    /** The steady group that stands for the year. */
    public Simulator steady() {
      return simulator.withGroup(Week.mean(group, weeks).standIn(group));
    }

    /**
     * From levels for the {@link #steady} group, with the error taken as often as their gaps needed
     * in the past.
     */
    public Draft plan(Policy gaps) {
      Shapes shapes = shapes(Week.mean(group, weeks), steady -> gaps, group);
      double caution = new Caution(group, shapes, daily, seed).of(timeline);
      return new Draft(plan(shapes, caution), outlook(caution), caution);
    }

    /** With the error taken so many times, for the goals of a group that is otherwise the same. */
    public Plan plan(GapChoice choice, double caution, Group goals) {
      return plan(shapes(Week.mean(goals, weeks), choice, goals), caution);
    }

    private Plan plan(Shapes shapes, double caution) {
      return new Plan(weeks.stream().map(week -> step(week, shapes, caution)).toList(), true);
    }

    private Outlook outlook(double caution) {
      return new Outlook(
          from,
          IntStream.range(0, group.size())
              .mapToObj(
                  item ->
                      new Outlook.Weeks(
                          weeks.stream()
                              .map(week -> brief(week.needs().get(item).units()))
                              .toList(),
                          weeks.stream()
                              .map(week -> brief(week.needs().get(item).meanDispersion(caution)))
                              .toList()))
              .toList());
    }
  }

  /** Four digits are more than a forecast has, and keep a run's file small. */
  private static double brief(double figure) {
    return figure < 1e-9 ? 0 : BigDecimal.valueOf(figure).round(new MathContext(4)).doubleValue();
  }

  private Timeline timelineOn(int day, BooleanSupplier cancelled) {
    int weekday = calendar.period().isEmpty() ? day % Week.DAYS : 0;
    int end =
        calendar.period().isEmpty()
            ? calendar.days() - Math.floorMod(calendar.days() - day, Week.DAYS)
            : calendar.days();
    Timeline timeline =
        timelines.computeIfAbsent(
            weekday,
            absent ->
                new Timeline(
                    group, new SalesCalendar(calendar.start(), end, calendar.period()), outside));
    timeline.advanceTo(day, cancelled);
    return timeline;
  }

  private Shapes shapes(Week mean, GapChoice choice, Group goals) {
    Simulator steady = simulator.withGroup(mean.standIn(goals));
    return new Shapes(goals, mean, steady, choice.of(steady));
  }

  private Plan.Step step(Week week, Shapes shapes, double caution) {
    return new Plan.Step(calendar.start().plusDays(week.day()), shapes.levels(week, caution));
  }
}
