package org.canorder.optimizer.run;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.SalesCalendar;
import org.canorder.core.input.InputException;
import org.canorder.core.run.RollingBacktest;

/**
 * A rolling backtest to be made.
 *
 * @param request the strategy
 * @param from the first day, which has some history before it
 * @param everyDays between two refits, 1 or more
 * @param present the analyst's levels by the name of the group, for all groups; or none
 */
public record Rolling(
    RunRequest request, LocalDate from, int everyDays, Map<String, Plan> present) {

  /** Copies the map. */
  public Rolling {
    present = Map.copyOf(present);
  }

  /** The usual first day: a year before a history ends, but not in its first half. */
  public static LocalDate usualStart(SalesCalendar calendar) {
    return calendar
        .knownOn(calendar.next().minusWeeks(Math.min(Plan.WEEKS, calendar.days() / 14)))
        .next();
  }

  /**
   * Replays the groups until their history ends.
   *
   * @param groups whose demand is forecast, all on one calendar. Their items' stated demands and
   *     sizes are not used.
   * @throws InputException if a setting is wrong, or the strategy can handle none of the groups
   * @throws java.util.concurrent.CancellationException if the monitor asks to stop
   */
  public RollingBacktest replay(List<Group> groups, RunOptions options, RunMonitor monitor)
      throws InputException {
    throw new InputException("Not there yet: " + groups.size() + options + monitor);
  }
}
