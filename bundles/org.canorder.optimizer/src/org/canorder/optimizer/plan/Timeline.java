package org.canorder.optimizer.plan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.canorder.core.Forecasting;
import org.canorder.core.Group;
import org.canorder.core.SalesCalendar;
import org.canorder.forecast.group.Forecaster;
import org.canorder.forecast.group.InstalledMethod;
import org.canorder.forecast.group.ItemSales;
import org.canorder.forecast.group.Prediction;

/**
 * A group's forecaster on its way through the history, with the needs that it saw in the last
 * years.
 */
final class Timeline {

  /** The past that is kept, in days. */
  private static final int MEMORY = 2 * Group.DAYS_A_YEAR;

  /** The past is handed out up to a point that moves about so often, in days. */
  private static final int MONTH = 28;

  /**
   * A plan is refreshed, so its later weeks are not burdened with an age beyond this, or one
   * period.
   */
  private static final int OLDEST = 28;

  private final Group group;
  private final Forecaster forecaster;
  private final Deque<Week> past = new ArrayDeque<>();
  private int settled;

  /** For the group's history up to the end of a calendar. */
  Timeline(Group group, SalesCalendar calendar, List<InstalledMethod> outside) {
    this.group = group;
    forecaster =
        new Forecaster(
            new Forecasting(calendar, group.forecasting().orElseThrow().adjustments()),
            group.items().stream().map(ItemSales::of).toList(),
            outside);
  }

  /** Takes in the periods that are over by a day. */
  void advanceTo(int day, BooleanSupplier cancelled) {
    while (forecaster.nextDay() <= day) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException("The forecast was stopped");
      }
      int origin = forecaster.day();
      int next = forecaster.nextDay();
      if (next > day - MEMORY - 2 * MONTH) {
        past.addAll(weeks(origin, (next - origin + Week.DAYS / 2) / Week.DAYS, false));
      }
      forecaster.advance();
      settled = next >= settled + MONTH ? next : settled;
    }
    past.removeIf(week -> week.day() < settled - MEMORY);
  }

  /** The day up to which {@link #past} goes. */
  int settled() {
    return settled;
  }

  /** The needs as they were seen at the time. */
  List<Week> past() {
    return past.stream().filter(week -> week.day() < settled).toList();
  }

  /**
   * The needs of so many weeks from a day that is not known yet.
   *
   * @param asStated whether the items' stated demands count
   */
  List<Week> weeks(int from, int count, boolean asStated) {
    int origin = forecaster.day();
    List<Prediction> predictions =
        forecaster.predict(from - origin + Week.DAYS * count + Week.reach(group), asStated);
    IntPredicate whole =
        item ->
            group.item(item).sales().count() == 0
                ? group.item(item).size().isWholeUnits()
                : forecaster.isWhole(item);
    int oldest = Math.max(from - origin, Math.max(OLDEST, forecaster.nextDay() - origin));
    return IntStream.range(0, count)
        .map(week -> from + Week.DAYS * week)
        .mapToObj(day -> Week.of(group, predictions, whole, day, Math.min(oldest, day - origin)))
        .toList();
  }

  List<String> warnings() {
    return forecaster.warnings();
  }
}
