package org.canorder.strategy.periodic;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.result.Curve;
import org.canorder.core.result.Iteration;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.search.GapSpace;

/**
 * Tries periods far apart, and then ever closer around the cheapest. They are counted in steps of a
 * day, or of the supplier's own review interval.
 */
final class PeriodSearch {
  /** The rest is calibration. */
  static final double SHARE_OF_WORK = 0.4;

  static final int MOST_DAYS = 3650;

  /** The first periods, as multiples of the cycle that steady demand would have. */
  private static final double[] CYCLES = {1, 0.7, 1.4, 0.5, 2, 0.25, 0};

  /** The same, of the time in which the group sells what makes an order free. */
  private static final double[] FREE_CYCLES = {0.9, 1.2};

  /** Periods that differ by less than this factor cost next to the same. */
  private static final double CLOSE = 1.06;

  private static final double LONGER = 1.4;
  private static final int USUAL_TRIALS = 16;

  /** The path on which the last gaps are chosen is so many times as long. */
  private static final double REFINING = 4;

  private final StrategyContext context;
  private final GapSpace space;
  private final double step;
  private final int mostSteps;
  private final LevelSearch levels;
  private final NavigableMap<Integer, Timetable> tried = new TreeMap<>();

  PeriodSearch(StrategyContext context) {
    this.context = context;
    space = new GapSpace(context.simulator());
    double suppliers = space.group().terms().reviewInterval();
    step = suppliers > 0 ? suppliers : 1.0 / Group.DAYS_A_YEAR;
    mostSteps = (int) Math.max(1, Math.rint(MOST_DAYS / (step * Group.DAYS_A_YEAR)));
    levels = new LevelSearch(context.simulator(), space, Math.sqrt(context.effort().scale()));
  }

  /** A period in years, as in "every 14 days". */
  static String every(double period) {
    String days = BigDecimal.valueOf(inDays(period)).stripTrailingZeros().toPlainString();
    return "1".equals(days) ? "every day" : "every " + days + " days";
  }

  /** For the first period that the supplier allows of at least so many years. */
  Timetable atLeast(double years) {
    return at((int) Math.max(1, Math.ceil(years / step - 1e-3)));
  }

  Timetable best() {
    for (int steps : firstPeriods()) {
      if (tried.isEmpty() || !context.isCancelled()) {
        at(steps);
      }
    }
    for (List<Integer> next = around(cheapest());
        !next.isEmpty() && !context.isCancelled();
        next = around(cheapest())) {
      next.forEach(this::at);
    }
    return tried.get(cheapest());
  }

  /** The same period, with gaps chosen on a longer path where that is worth the work. */
  Timetable refined(Timetable rough) {
    if (context.wantsOnlyGaps() || context.isCancelled()) {
      return rough;
    }
    Timetable fine = levels.longer(REFINING).at(rough.period());
    context.report(new Iteration("Levels refined", fine.candidate()));
    return fine;
  }

  /** Cost against the periods that keep the targets; none if no period does. */
  List<Curve> curves() {
    List<Curve.Point> points =
        tried.values().stream()
            .filter(timetable -> timetable.cramped().isEmpty())
            .map(
                timetable ->
                    new Curve.Point(
                        inDays(timetable.period()),
                        timetable.candidate().estimatedCost().orElseThrow()))
            .toList();
    return points.isEmpty()
        ? List.of()
        : List.of(new Curve("All items", "the days between orders", points));
  }

  private List<Integer> firstPeriods() {
    Group group = space.group();
    double cycle = IntStream.range(0, group.size()).mapToDouble(space::cycle).min().orElseThrow();
    double free = group.turnover() > 0 ? group.terms().freeOrderValue() / group.turnover() : 0;
    return DoubleStream.concat(
            Arrays.stream(CYCLES).map(times -> times * cycle),
            Arrays.stream(FREE_CYCLES).map(times -> times * free))
        .mapToObj(years -> (int) Math.max(1, Math.min(mostSteps, Math.rint(years / step))))
        .toList();
  }

  /** What is left to try on either side of a period. */
  private List<Integer> around(int steps) {
    int below = Objects.requireNonNullElse(tried.lowerKey(steps), steps);
    double above =
        tried.higherKey(steps) == null ? LONGER * LONGER * (steps + 1) : tried.higherKey(steps);
    return DoubleStream.of(below, above)
        .filter(other -> Math.max(other / steps, steps / other) > CLOSE)
        .mapToObj(other -> (int) Math.min(mostSteps, Math.rint(Math.sqrt(other * steps))))
        .filter(between -> !tried.containsKey(between))
        .toList();
  }

  private int cheapest() {
    return Collections.min(
        tried.keySet(), Comparator.comparingDouble(steps -> tried.get(steps).cost()));
  }

  private Timetable at(int steps) {
    if (!tried.containsKey(steps)) {
      Timetable timetable = levels.at(steps * step);
      tried.put(steps, timetable);
      context.report(new Iteration("Ordering " + every(timetable.period()), timetable.candidate()));
      context.progress(SHARE_OF_WORK * Math.min(1, (double) tried.size() / USUAL_TRIALS));
    }
    return tried.get(steps);
  }

  private static double inDays(double period) {
    return Math.rint(100 * period * Group.DAYS_A_YEAR) / 100;
  }
}
