package org.canorder.core.run;

import java.util.List;
import java.util.Optional;
import org.canorder.core.Plan;

/**
 * What a run holds besides for a group whose demand is forecast.
 *
 * @param plan a strategy's yearly plan, or the levels that were given
 * @param outlook the demand of its check. The run's policy is the plan's at the start of that.
 * @param heldOut what the whole method achieved in the last part of the history, each week on the
 *     sales before it. It is absent for given levels, after a stop, and if the history is too
 *     short.
 * @param outsideMethods the id, version and checksum of each outside forecasting method that took
 *     part
 */
public record Planned(
    Plan plan, Outlook outlook, Optional<Achieved> heldOut, List<String> outsideMethods) {

  /** With a shorter history, nothing is held out. */
  public static final int FEWEST_DAYS_TO_HOLD_OUT = 182;

  /** Sales that are older than this, beyond one period of totals, should be refreshed. */
  public static final int FRESH_DAYS = 14;

  /** Copies the list. */
  public Planned {
    outsideMethods = List.copyOf(outsideMethods);
  }
}
