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
import org.canorder.core.run.Outlook;
import org.canorder.core.run.Planned;
import org.canorder.core.run.Run;
import org.canorder.optimizer.effort.SimulatedYears;
import org.canorder.simulator.PairedDifference;
import org.canorder.simulator.SimulationMonitor;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Workers;

/**
 * Runs side by side, against one of them.
 *
 * @param entries in the order of the runs
 * @param reference the index of the run that the others are measured against
 * @param groups the names of the groups that all runs solved, to which all costs and verdicts
 *     refer; empty if the runs share none, and their totals are compared
 */
public record Comparison(List<Entry> entries, int reference, List<String> groups) {
  /**
   * One run in a comparison.
   *
   * @param run the run; checked anew if it had not met the reference's demand
   * @param cost a year
   * @param difference its cost less the reference's, with a paired interval
   * @param sameProblem whether its inputs are the reference's
   * @param rechecked whether its levels were simulated again, on the reference's demand
   * @param compared its groups to which the cost refers
   * @param rank 1 for the best; a run that misses targets or lacks groups ranks after all that do
   *     not
   */
  public record Entry(
      Run run,
      Estimate cost,
      Estimate difference,
      boolean sameProblem,
      boolean rechecked,
      List<GroupRun.Solved> compared,
      int rank) {
    /** Copies the list. */
    public Entry {
      compared = List.copyOf(compared);
    }

    /** The number of items with a verdict, in the groups that are compared. */
    public int count(Verdict verdict) {
      return Comparison.count(compared, verdict);
    }

    /** The number of items that miss a target, in the groups that are compared. */
    public int missedTargets() {
      return count(Verdict.MISSED);
    }

    /** One of the simulated figures, summed over the groups that are compared. */
    public Estimate total(Function<SimulationResult, Estimate> figure) {
      return Comparison.total(compared, figure);
    }

    /** Whether the difference from the reference could be chance alone. */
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
  public static Comparison of(List<Run> runs, int reference, int threads) {
    Run base = runs.get(reference);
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
    List<List<GroupRun.Solved>> compared = aligned.stream().map(run -> among(run, common)).toList();
    List<Estimate> costs =
        compared.stream().map(groups -> total(groups, check -> check.costs().total())).toList();
    List<Integer> ranking =
        IntStream.range(0, runs.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(index -> aligned.get(index).failed().size())
                    .thenComparingInt(index -> count(compared.get(index), Verdict.MISSED))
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
              compared.get(index),
              ranking.indexOf(index) + 1));
    }
    return new Comparison(entries, reference, common);
  }

  private static Set<Group> problem(Run run) {
    return run.groups().stream().map(GroupRun::group).collect(Collectors.toSet());
  }

  private static List<GroupRun.Solved> among(Run run, List<String> groups) {
    return groups.isEmpty() ? run.solved() : groups.stream().map(run.solvedByName()::get).toList();
  }

  private static int count(List<GroupRun.Solved> groups, Verdict verdict) {
    return groups.stream().mapToInt(group -> group.check().count(verdict)).sum();
  }

  private static Estimate total(
      List<GroupRun.Solved> groups, Function<SimulationResult, Estimate> figure) {
    return groups.stream()
        .map(GroupRun.Solved::check)
        .map(figure)
        .reduce(Estimate::plus)
        .orElse(Estimate.exactly(0));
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

  private static Optional<Outlook> outlookOf(GroupRun.Solved group) {
    return group.planned().map(Planned::outlook);
  }

  /**
   * A steady group's plan has no steady state, so it keeps its own check unless the twin's has a
   * date too.
   */
  private static SimulationResult checkedLike(
      GroupRun.Solved twin, GroupRun.Solved own, long seed, Workers workers) {
    var simulator = new Simulator(own.group(), seed, workers);
    int years = twin.check().years();
    if (twin.planned().isPresent()) {
      return new PlanCheck(simulator, twin.planned().get().outlook(), seed)
          .of(own.plan(), years, SimulationMonitor.NONE);
    }
    return own.planned().isPresent()
        ? own.check()
        : new Evidence(simulator)
            .check(
                own.policy(),
                SimulatedYears.bearable(years, own.group(), own.policy()),
                SimulationMonitor.NONE);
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
          && (run.seed() != base.seed()
              || solved.check().years() != twin.get().check().years()
              || !outlookOf(solved).equals(outlookOf(twin.get())))) {
        groups.add(
            new GroupRun.Solved(
                solved.group(),
                solved.policy(),
                checkedLike(twin.get(), solved, base.seed(), workers),
                solved.proposal(),
                solved.iterations(),
                solved.baseline(),
                solved.planned()));
      } else {
        groups.add(group);
      }
    }
    return run.withGroups(groups);
  }
}
