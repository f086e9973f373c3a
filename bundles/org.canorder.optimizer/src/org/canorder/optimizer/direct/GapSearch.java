package org.canorder.optimizer.direct;

import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.result.Iteration;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.search.GapSpace;
import org.canorder.optimizer.search.Gaps;
import org.canorder.optimizer.search.Precision;
import org.canorder.optimizer.search.Trial;
import org.canorder.simulator.DemandPath;
import org.canorder.simulator.Simulator;

/** Finds a start, improves it round by round, and keeps the gaps that cost least on one path. */
final class GapSearch {
  /** The rest is calibration. */
  static final double SHARE_OF_WORK = 0.3;

  /** Fixed, so that results do not depend on the number of threads. */
  private static final int PATHS_A_ROUND = 4;

  private static final int WIDE_REACH = 13;
  private static final int NARROW_REACH = 3;

  private final StrategyContext context;
  private final GapSpace space;
  private final double scale;
  private final DemandPath judgingPath;

  /** The simulator's group has no terms but its maximum positions. */
  GapSearch(StrategyContext context, Simulator simulator) {
    this.context = context;
    space = new GapSpace(simulator);
    scale = Math.sqrt(context.effort().scale());
    judgingPath = path("judge", 20_000);
  }

  Policy run(int mostRounds) {
    Trial start = start();
    Trial best = judge("Start", start.gaps(), Precision.SMOOTH);
    var improvement = new Improvement(space, context.simulator().workers(), start, paths("values"));
    int idleRounds = 0;
    int patience = context.effort().ordinal() + 1;
    for (int round = 1;
        round <= mostRounds && idleRounds < patience && !context.isCancelled();
        round++) {
      List<Gaps> gaps =
          improvement.round(
              paths("round " + round),
              idleRounds == 0 ? WIDE_REACH : NARROW_REACH,
              Precision.SMOOTH);
      Trial trial = judge("Each item answers the others", gaps, Precision.SMOOTH);
      idleRounds = trial.cost() < best.cost() * (1 - 1e-4 / scale) ? 0 : idleRounds + 1;
      best = best.orCheaper(trial);
      context.progress(SHARE_OF_WORK * round / (round + 2));
    }
    if (mostRounds > 0 && hasWholeStepTargets()) {
      best = space.evaluate(best.gaps(), judgingPath, Precision.WHOLE_STEPS);
      for (int round = 0; round <= patience && !context.isCancelled(); round++) {
        List<Gaps> gaps =
            improvement.round(paths("whole " + round), WIDE_REACH, Precision.WHOLE_STEPS);
        best = best.orCheaper(judge("Fit to whole units", gaps, Precision.WHOLE_STEPS));
      }
    }
    return space.candidate(best).policy();
  }

  /** The earlier run's gaps, unless a mere rule of thumb beats them. */
  private Trial start() {
    DemandPath path = path("start", 3000);
    var family = new StartingFamily(space, path);
    List<Item> items = space.group().items();
    if (items.stream().anyMatch(item -> context.warmStart(item).isPresent())) {
      List<Gaps> typical = IntStream.range(0, items.size()).mapToObj(family::typical).toList();
      List<Gaps> resumed =
          IntStream.range(0, items.size())
              .mapToObj(
                  index ->
                      context
                          .warmStart(items.get(index))
                          .map(earlier -> space.resumed(index, earlier))
                          .orElse(typical.get(index)))
              .toList();
      List<Trial> trials = space.evaluateAll(List.of(resumed, typical), path, Precision.SMOOTH);
      if (trials.get(0).cost() <= trials.get(1).cost()) {
        return trials.get(0);
      }
    }
    return family.best(context::isCancelled);
  }

  private boolean hasWholeStepTargets() {
    return space.group().items().stream()
        .anyMatch(item -> item.step() > 0 && item.goal().hasTarget());
  }

  private Trial judge(String phase, List<Gaps> gaps, Precision precision) {
    Trial trial = space.evaluate(gaps, judgingPath, precision);
    context.report(new Iteration(phase, space.candidate(trial)));
    return trial;
  }

  private List<DemandPath> paths(String purpose) {
    return context
        .simulator()
        .workers()
        .map(PATHS_A_ROUND, index -> path(purpose + "/" + index, 10_000.0 / PATHS_A_ROUND));
  }

  /** In a large group each order tells of many items, so fewer orders will do. */
  private DemandPath path(String purpose, double orders) {
    return space.drawPath(purpose, orders * scale, (int) (orders * scale * 150));
  }
}
