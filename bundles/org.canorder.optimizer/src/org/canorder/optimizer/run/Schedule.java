package org.canorder.optimizer.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.optimizer.effort.SimulatedYears;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Workers;
import org.canorder.simulator.loop.Pace;

/** Spreads a model's groups over the cores, and adds up their progress. */
final class Schedule {
  /** What an item costs besides its demands, in simulated demands. */
  private static final double WORK_AN_ITEM = 1e6;

  private static final int SHARES_A_THREAD = 4;

  private final List<Group> groups;
  private final RunOptions options;
  private final RunMonitor monitor;
  private final double[] weights;
  private final double[] shares;
  private final double totalWeight;
  private double done;

  /** Groups that need no work count for next to nothing, so that the time left can be judged. */
  Schedule(List<Group> groups, Predicate<Group> needsWork, RunOptions options, RunMonitor monitor) {
    this.groups = groups;
    this.options = options;
    this.monitor = monitor;
    weights =
        groups.stream()
            .mapToDouble(
                group ->
                    needsWork.test(group)
                        ? SimulatedYears.of(group, options.effort(), 1) * new Pace(group).work()
                            + WORK_AN_ITEM * group.size()
                        : 1)
            .toArray();
    shares = new double[weights.length];
    totalWeight = Arrays.stream(weights).sum();
  }

  /**
   * The result of each group, in their order. A group that is a large part of the work gets all
   * threads in its turn; the others get one thread each, the largest first.
   */
  <T> List<T> run(BiFunction<Simulator, Stage, T> work) {
    Map<Integer, T> results = new ConcurrentSkipListMap<>();
    try (var workers = new Workers(options.threads())) {
      IntFunction<T> solve =
          index -> {
            var stage =
                new Stage(
                    monitor,
                    (share, activity) -> advance(index, share, activity),
                    0,
                    1,
                    groups.get(index).name());
            results.put(
                index,
                work.apply(new Simulator(groups.get(index), options.seed(), workers), stage));
            stage.progress(1);
            return results.get(index);
          };
      Map<Boolean, List<Integer>> bySize =
          IntStream.range(0, groups.size())
              .boxed()
              .sorted(Comparator.comparingDouble(index -> -weights[index]))
              .collect(
                  Collectors.partitioningBy(
                      index -> weights[index] * SHARES_A_THREAD * options.threads() > totalWeight));
      bySize.get(true).forEach(solve::apply);
      workers.map(bySize.get(false).size(), turn -> solve.apply(bySize.get(false).get(turn)));
    }
    return List.copyOf(results.values());
  }

  private synchronized void advance(int index, double share, String activity) {
    if (share >= shares[index]) {
      done += (share - shares[index]) * weights[index];
      shares[index] = share;
      monitor.progress(Math.min(1, done / totalWeight), activity);
    }
  }
}
