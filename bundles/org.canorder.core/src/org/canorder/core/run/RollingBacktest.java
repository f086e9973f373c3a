package org.canorder.core.run;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.core.Plan;

/**
 * The whole method, replayed on real sales as it would have been used, beside its rivals.
 *
 * @param from the first day
 * @param days the length
 * @param everyDays between two refits
 * @param contenders Canorder first, then the textbook rule, then any present levels; all for the
 *     same groups
 * @param failed the groups that could not be replayed
 * @param warnings a sentence for each outside forecasting method that failed
 */
public record RollingBacktest(
    LocalDate from,
    int days,
    int everyDays,
    List<Contender> contenders,
    List<GroupRun.Failed> failed,
    List<String> warnings) {

  /** Whose levels were replayed. */
  public enum Kind {
    /** The forecast and a strategy. */
    CANORDER,
    /**
     * Each item alone: every four weeks, s from a moving mean and deviation, and the economic order
     * quantity.
     */
    TEXTBOOK,
    /** The levels that the analyst gave. */
    PRESENT
  }

  /**
   * One way to set levels.
   *
   * @param kind whose
   * @param run what happened, without intervals. A group's policy is its levels on the last day.
   * @param plans the levels that were used, by the name of the group
   * @param units those demanded of each item, by the name of the group
   * @param score over all groups
   * @param atEqualService for a rival, its score with all its safety stock raised or lowered in
   *     hindsight until it serves as well as Canorder; absent for Canorder, and if no amount does
   *     that
   */
  public record Contender(
      Kind kind,
      Run run,
      Map<String, Plan> plans,
      Map<String, List<Double>> units,
      Scorecard score,
      Optional<Scorecard> atEqualService) {

    /** Copies the maps. */
    public Contender {
      plans = Map.copyOf(plans);
      units = Map.copyOf(units);
    }
  }

  /** Copies the lists. */
  public RollingBacktest {
    contenders = List.copyOf(contenders);
    failed = List.copyOf(failed);
    warnings = List.copyOf(warnings);
  }

  /** Canorder's own part. */
  public Contender own() {
    return contenders.get(0);
  }
}
