package org.canorder.optimizer.run;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.SalesCalendar;
import org.canorder.core.input.Guarded;
import org.canorder.core.input.InputException;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.RollingBacktest;
import org.canorder.optimizer.plan.Planner;
import org.canorder.simulator.Workers;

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
    SalesCalendar calendar = groups.get(0).forecasting().orElseThrow().calendar();
    if (calendar.knownOn(from).days() == 0 || !from.isBefore(calendar.next())) {
      throw new InputException(
          "The sales run from %s to %s, so a rolling backtest cannot start on %s. It needs some sales before its first day, and some from then on."
              .formatted(calendar.start(), calendar.next().minusDays(1), from));
    }
    Method method = request.method(groups);
    var optimisation = new Optimisation(request, method.settings(), options);
    Map<String, Plan> plans = new ConcurrentHashMap<>();
    Set<String> warnings = new ConcurrentSkipListSet<>();
    Map<String, Replay> replays = new ConcurrentHashMap<>();
    List<Optional<GroupRun.Failed>> failures =
        new Schedule(groups, group -> true, options, monitor)
            .run(
                (simulator, stage) -> {
                  Group group = simulator.group();
                  return Optimisation.refusal(request.strategy(), group)
                      .or(
                          () ->
                              Guarded.call(
                                  () -> {
                                    var planner =
                                        new Planner(
                                            simulator, options.seed(), options.outsideMethods());
                                    plans.put(
                                        group.name(),
                                        levels(
                                            planner,
                                            optimisation,
                                            from,
                                            everyDays,
                                            stage.part(0, 1, "Replaying " + group.name())));
                                    replays.put(
                                        group.name(),
                                        new Replay(
                                            group, from, planner.salesFrom(from), options.seed()));
                                    warnings.addAll(planner.warnings());
                                    return Optional.empty();
                                  },
                                  cause -> Optional.of(optimisation.failure(group, cause))));
                });
    if (monitor.isCancelled()) {
      throw new CancellationException("The backtest was stopped");
    }
    List<GroupRun.Failed> failed = failures.stream().flatMap(Optional::stream).toList();
    if (failed.size() == groups.size()) {
      throw new InputException(failed.stream().map(GroupRun.Failed::reason).toList());
    }
    try (var workers = new Workers(options.threads())) {
      List<Replay> inOrder =
          groups.stream().map(Group::name).filter(replays::containsKey).map(replays::get).toList();
      return new RollingBacktest(
          from,
          inOrder.get(0).days(),
          everyDays,
          new Contenders(inOrder, options, monitor, workers).of(method, plans, present),
          failed,
          List.copyOf(warnings));
    }
  }

  /** One group's levels. The searches of its past are neither shown nor kept. */
  static Plan levels(
      Planner planner, Optimisation optimisation, LocalDate from, int everyDays, Stage stage) {
    var silent = new Stage(stage::isCancelled, (share, activity) -> {}, 0, 1, stage.activity());
    return planner.rolling(
        from,
        everyDays,
        steady -> optimisation.search(steady, silent, true, false).policy(),
        stage);
  }
}
