package org.canorder.optimizer.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.core.Group;
import org.canorder.core.input.Guarded;
import org.canorder.core.input.InputException;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;

/**
 * A strategy as the analyst wants it run.
 *
 * @param strategy the strategy
 * @param settings as text by name; those left out have their defaults
 * @param calibrate whether to move its levels afterwards until the targets hold
 * @param from an earlier run to start from
 * @param takesOver whether groups that it solved in just this way need not be solved again
 */
public record RunRequest(
    InstalledStrategy strategy,
    Map<String, String> settings,
    boolean calibrate,
    Optional<Run> from,
    boolean takesOver) {
  /** Copies the map. */
  public RunRequest {
    settings = Map.copyOf(settings);
  }

  /** With any earlier run being of this version of Canorder. */
  public RunRequest(
      InstalledStrategy strategy,
      Map<String, String> settings,
      boolean calibrate,
      Optional<Run> from) {
    this(strategy, settings, calibrate, from, true);
  }

  /** A cold start with default settings. */
  public static RunRequest of(InstalledStrategy strategy) {
    return new RunRequest(strategy, Map.of(), false, Optional.empty());
  }

  /**
   * What a run of some groups will record of this request.
   *
   * @throws InputException if a setting is wrong
   */
  public Method method(List<Group> groups) throws InputException {
    return new Method(
        strategy.id(),
        strategy.name(),
        strategy.plugin(),
        strategy.resolve(settings),
        calibrate || standsInForAll(groups),
        from.isPresent());
  }

  /** A strategy that throws here fails when its groups are reached. */
  private boolean standsInForAll(List<Group> groups) {
    List<Group> active = groups.stream().filter(group -> group.demandRate() > 0).toList();
    return !active.isEmpty()
        && Guarded.call(
            () ->
                active.stream()
                    .allMatch(group -> StandInGoals.areNeeded(strategy.strategy(), group)),
            cause -> false);
  }
}
