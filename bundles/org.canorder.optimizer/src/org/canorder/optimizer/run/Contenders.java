package org.canorder.optimizer.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.run.Achieved;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.RollingBacktest;
import org.canorder.core.run.Run;
import org.canorder.core.run.Scorecard;
import org.canorder.core.run.Target;
import org.canorder.optimizer.plan.Textbook;
import org.canorder.simulator.Workers;

/** Replays the levels of a rolling backtest, and those of its rivals, on the same sales. */
final class Contenders {

  /** The range in which a rival's safety stock is moved to match a service, in deviations. */
  private static final double LEAST = -8;

  private static final double MOST = 56;
  private static final int HALVINGS = 12;

  private final List<Replay> replays;
  private final List<Group> groups;
  private final List<Textbook> textbooks;
  private final RunOptions options;
  private final RunMonitor monitor;
  private final Workers workers;

  Contenders(List<Replay> replays, RunOptions options, RunMonitor monitor, Workers workers) {
    this.replays = replays;
    this.options = options;
    this.monitor = monitor;
    this.workers = workers;
    groups = replays.stream().map(Replay::group).toList();
    textbooks =
        workers.map(
            replays.size(), index -> new Textbook(groups.get(index), replays.get(index).from()));
  }

  /** Plans are by the name of the group; there may be no present ones. */
  List<RollingBacktest.Contender> of(
      Method method, Map<String, Plan> own, Map<String, Plan> present) {
    RollingBacktest.Contender canorder =
        contender(
            RollingBacktest.Kind.CANORDER,
            method,
            index -> own.get(groups.get(index).name()),
            Optional.empty());
    List<RollingBacktest.Contender> all = new ArrayList<>(List.of(canorder));
    all.add(
        rival(
            RollingBacktest.Kind.TEXTBOOK,
            canorder.score(),
            (index, more) -> textbooks.get(index).plan(more)));
    if (!present.isEmpty()) {
      all.add(
          rival(
              RollingBacktest.Kind.PRESENT,
              canorder.score(),
              (index, more) ->
                  textbooks.get(index).raised(present.get(groups.get(index).name()), more)));
    }
    return all;
  }

  /** Halves its way to the least safety stock that serves as well. */
  private RollingBacktest.Contender rival(
      RollingBacktest.Kind kind, Scorecard toMatch, BiFunction<Integer, Double, Plan> plans) {
    boolean byStockouts =
        groups.stream()
            .flatMap(group -> group.items().stream())
            .allMatch(item -> Target.of(item.goal()).equals(List.of(Target.STOCKOUT_PROBABILITY)));
    double low = LEAST;
    double high = MOST;
    Optional<Scorecard> matched = Optional.empty();
    for (int halving = 0; halving < HALVINGS; halving++) {
      if (monitor.isCancelled()) {
        throw new CancellationException("The backtest was stopped");
      }
      double more = (low + high) / 2;
      Scorecard score =
          Scorecard.of(
              groups,
              workers.map(
                  groups.size(), index -> replays.get(index).achieved(plans.apply(index, more))));
      if (byStockouts
          ? score.stockoutShare() <= toMatch.stockoutShare()
          : score.fillRate() >= toMatch.fillRate()) {
        matched = Optional.of(score);
        high = more;
      } else {
        low = more;
      }
    }
    return contender(kind, Method.GIVEN, index -> plans.apply(index, 0.0), matched);
  }

  private RollingBacktest.Contender contender(
      RollingBacktest.Kind kind,
      Method method,
      IntFunction<Plan> planOf,
      Optional<Scorecard> atEqualService) {
    Map<String, Plan> plans = new HashMap<>();
    Map<String, List<Double>> units = new HashMap<>();
    List<GroupRun> runs = new ArrayList<>();
    List<Achieved> achieved = new ArrayList<>();
    for (int index = 0; index < groups.size(); index++) {
      Replay replay = replays.get(index);
      Plan plan = planOf.apply(index);
      SimulationResult result = replay.result(plan);
      Policy last = plan.at(replay.from().plusDays(replay.days() - 1L));
      plans.put(replay.group().name(), plan);
      List<Double> demanded = replay.units();
      units.put(replay.group().name(), demanded);
      runs.add(
          new GroupRun.Solved(
              replay.group(),
              last,
              result,
              Proposal.of(Candidate.of(last)),
              List.of(),
              Optional.empty()));
      achieved.add(Achieved.of(replay.from(), replay.days(), result, demanded));
    }
    return new RollingBacktest.Contender(
        kind,
        new Run(method, options.seed(), options.effort(), false, Duration.ZERO, runs),
        plans,
        units,
        Scorecard.of(groups, achieved),
        atEqualService);
  }
}
