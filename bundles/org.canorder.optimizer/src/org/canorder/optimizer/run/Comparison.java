package org.canorder.optimizer.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.simulator.PairedDifference;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Workers;

/**
 * Runs side by side, against one of them.
 *
 * @param entries in the order of the runs
 * @param baseline the index of the run that the others are measured against
 * @param groups the names of the groups that all runs solved, to which all costs refer; empty if
 *     the runs share none, and their totals are compared
 */
public record Comparison(List<Entry> entries, int baseline, List<String> groups) {
  /**
   * One run in a comparison.
   *
   * @param run the run; checked anew if it had not met the baseline's demand
   * @param cost a year
   * @param difference its cost less the baseline's, with a paired interval
   * @param sameProblem whether its inputs are the baseline's
   * @param rechecked whether its levels were simulated again, on the baseline's demand
   * @param missedTargets the number of items that miss a target
   * @param rank 1 for the best; a run that misses targets or lacks groups ranks after all that do
   *     not
   */
  public record Entry(
      Run run,
      Estimate cost,
      Estimate difference,
      boolean sameProblem,
      boolean rechecked,
      int missedTargets,
      int rank) {
    /** Whether the difference from the baseline could be chance alone. */
    public boolean isWithinNoise() {
      return difference.covers(0);
    }
  }

  /** Copies the lists. */
  public Comparison {
    entries = List.copyOf(entries);
    groups = List.copyOf(groups);
  }

  /** Compares runs. This may simulate, and then takes as long as a check. */
  public static Comparison of(List<Run> runs, int baseline, int threads) {
    Run base = runs.get(baseline);
    List<Map<String, GroupRun.Solved>> byName = runs.stream().map(Run::solvedByName).toList();
    List<String> common =
        base.solved().stream()
            .map(solved -> solved.group().name())
            .filter(name -> byName.stream().allMatch(run -> run.containsKey(name)))
            .toList();
    List<Run> aligned;
    try (var workers = new Workers(threads)) {
      aligned = runs.stream().map(run -> onDemandOf(base, run, workers)).toList();
    }
    List<Estimate> costs = aligned.stream().map(run -> cost(run, common)).toList();
    List<Integer> ranking =
        IntStream.range(0, runs.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(index -> aligned.get(index).failed().size())
                    .thenComparingInt(index -> aligned.get(index).count(Verdict.MISSED))
                    .thenComparingDouble(index -> costs.get(index).mean()))
            .toList();
    List<Entry> entries = new ArrayList<>();
    for (int index = 0; index < runs.size(); index++) {
      Run run = aligned.get(index);
      entries.add(
          new Entry(
              run,
              costs.get(index),
              difference(run, base, common),
              problem(run).equals(problem(base)),
              !run.equals(runs.get(index)),
              run.count(Verdict.MISSED),
              ranking.indexOf(index) + 1));
    }
    return new Comparison(entries, baseline, common);
  }

  /** One of a run's simulated figures, summed over the groups to which its cost refers. */
  public Estimate total(Entry entry, Function<SimulationResult, Estimate> figure) {
    return entry.run().solved().stream()
        .filter(solved -> groups.isEmpty() || groups.contains(solved.group().name()))
        .map(solved -> figure.apply(solved.check()))
        .reduce(Estimate.exactly(0), Estimate::plus);
  }

  private static Set<Group> problem(Run run) {
    return run.groups().stream().map(GroupRun::group).collect(Collectors.toSet());
  }

  private static Estimate cost(Run run, List<String> groups) {
    return groups.stream()
        .map(run.solvedByName()::get)
        .map(group -> group.check().costs().total())
        .reduce(Estimate::plus)
        .orElseGet(run::cost);
  }

  private static Estimate difference(Run run, Run base, List<String> groups) {
    if (run.equals(base)) {
      return Estimate.exactly(0);
    }
    Map<String, GroupRun.Solved> own = run.solvedByName();
    Map<String, GroupRun.Solved> bases = base.solvedByName();
    return groups.stream()
        .map(name -> PairedDifference.of(own.get(name).check(), bases.get(name).check()))
        .reduce(Estimate::plus)
        .orElseGet(
            () ->
                Estimate.around(
                    run.cost().mean() - base.cost().mean(),
                    run.cost().plus(base.cost()).halfWidth()));
  }

  private static Run onDemandOf(Run base, Run run, Workers workers) {
    List<GroupRun> groups = new ArrayList<>();
    Map<String, GroupRun.Solved> bases = base.solvedByName();
    for (GroupRun group : run.groups()) {
      Optional<GroupRun.Solved> twin =
          Optional.ofNullable(bases.get(group.group().name()))
              .filter(solved -> solved.group().equals(group.group()));
      if (group instanceof GroupRun.Solved solved
          && twin.isPresent()
          && (run.seed() != base.seed() || solved.check().years() != twin.get().check().years())) {
        SimulationResult check =
            Check.demand(new Simulator(solved.group(), base.seed(), workers))
                .simulate(solved.policy(), twin.get().check().years());
        groups.add(
            new GroupRun.Solved(
                solved.group(),
                solved.policy(),
                check,
                solved.proposal(),
                solved.iterations(),
                solved.baseline()));
      } else {
        groups.add(group);
      }
    }
    return run.withGroups(groups);
  }
}
