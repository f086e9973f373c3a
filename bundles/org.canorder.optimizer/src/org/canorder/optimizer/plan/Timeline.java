package org.canorder.optimizer.plan;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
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
  private final NavigableMap<Integer, Week> past = new TreeMap<>();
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
      forecaster.advance(() -> remember(day - MEMORY - 2 * MONTH));
      settled = forecaster.day() >= settled + MONTH ? forecaster.day() : settled;
    }
    past.headMap(settled - MEMORY).clear();
  }

  private void remember(int earliest) {
    int origin = forecaster.day();
    int next = forecaster.nextDay();
    if (next > earliest) {
      weeks(origin, (next - origin + Week.DAYS / 2) / Week.DAYS, false)
          .forEach(week -> past.put(week.day(), week));
    }
  }

  /** The day up to which {@link #past} goes. */
  int settled() {
    return settled;
  }

  /** The needs as they were seen at the time. */
  List<Week> past() {
    return List.copyOf(past.headMap(settled).values());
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

    int oldest = Math.max(from - origin, Math.max(OLDEST, forecaster.nextDay() - origin));
    return IntStream.range(0, count)
        .map(week -> from + Week.DAYS * week)
        .mapToObj(day -> Week.of(group, predictions, day, Math.min(oldest, day - origin)))
        .toList();
  }

  List<String> warnings() {
    return forecaster.warnings();
  }
}
