package org.canorder.optimizer.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.run.Baseline;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Planned;
import org.canorder.core.run.Run;
import org.canorder.optimizer.effort.SimulatedYears;
import org.canorder.simulator.PairedDifference;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Workers;

/**
 * Other levels for the groups of a run, checked on the very demand that the run was checked on.
 *
 * @param run the check of the other levels, for each group that the original has levels for
 * @param difference its cost a year less the original's, with a paired interval
 */
public record WhatIf(Run run, Estimate difference) {
  /**
   * Simulates the groups that are given a policy. The others keep their levels and their check.
   *
   * @param policies by group name
   * @throws CancellationException if the monitor asks to stop
   */
  public static WhatIf of(Run original, Map<String, Policy> policies, RunMonitor monitor) {
    int threads = RunOptions.defaults().threads();
    List<GroupRun> groups = new ArrayList<>();
    Duration elapsed = Duration.ZERO;
    int done = 0;
    for (GroupRun.Solved group : original.solved()) {
      if (!policies.containsKey(group.group().name())) {
        groups.add(asGiven(group));
        continue;
      }
      if (group.planned().isPresent()) {
        groups.add(
            replanned(
                group, policies.get(group.group().name()), original.seed(), threads, monitor));
        done++;
        continue;
      }
      int years =
          SimulatedYears.bearable(
              group.check().years(), group.group(), policies.get(group.group().name()));
      var options =
          new RunOptions(original.seed(), threads, original.effort(), OptionalInt.of(years));
      Run checked =
          new Runner(options, new Share(monitor, done, policies.size()))
              .simulate(List.of(group.group()), policies);
      if (checked.stoppedEarly()) {
        throw new CancellationException("The simulation was stopped");
      }
      groups.addAll(checked.groups());
      elapsed = elapsed.plus(checked.elapsed());
      done++;
    }
    Run run = new Run(Method.GIVEN, original.seed(), original.effort(), false, elapsed, groups);
    return new WhatIf(
        run, Comparison.of(List.of(original, run), 0, threads).entries().get(1).difference());
  }

  private static GroupRun asGiven(GroupRun.Solved group) {
    return new GroupRun.Solved(
        group.group(),
        group.policy(),
        group.check(),
        Proposal.of(Candidate.of(group.policy())),
        List.of(),
        group.baseline(),
        group.planned());
  }

  /** Every week's levels move as those of the first were moved. */
  private static GroupRun replanned(
      GroupRun.Solved group, Policy first, long seed, int threads, RunMonitor monitor) {
    Planned planned = group.planned().orElseThrow();
    Plan plan = planned.plan().withPolicies(week -> moved(week, group.policy(), first));
    try (var workers = new Workers(threads)) {
      SimulationResult check =
          new PlanCheck(new Simulator(group.group(), seed, workers), planned.outlook(), seed)
              .of(plan, group.check().years(), monitor::isCancelled);
      return new GroupRun.Solved(
          group.group(),
          first,
          check,
          Proposal.of(Candidate.of(first)),
          List.of(),
          group
              .baseline()
              .map(
                  old ->
                      new Baseline(
                          old.policy(),
                          old.cost(),
                          old.saving().plus(PairedDifference.of(group.check(), check)))),
          Optional.of(
              new Planned(plan, planned.outlook(), Optional.empty(), planned.outsideMethods())));
    }
  }

  private static Policy moved(Policy week, Policy from, Policy to) {
    Policy policy = week.withLevels(item -> moved(week.get(item), from.get(item), to.get(item)));
    return to.reviewInterval() == from.reviewInterval()
        ? policy
        : policy.withReviewInterval(to.reviewInterval());
  }

  /** Levels that would fall out of order keep their gaps. */
  private static Levels moved(Levels levels, Levels from, Levels to) {
    if (levels.equals(from)) {
      return to;
    }
    double must = levels.mustOrder() + (to.mustOrder() - from.mustOrder());
    double upTo = levels.orderUpTo() + (to.orderUpTo() - from.orderUpTo());
    double can =
        Math.max(must, Math.min(upTo, levels.canOrder() + (to.canOrder() - from.canOrder())));
    double warning =
        to.hasWarningPoint()
            ? Math.max(
                must,
                Math.min(upTo, levels.warningPoint() + (to.warningPoint() - from.warningPoint())))
            : must;
    return Levels.areValid(must, can, upTo)
        ? new Levels(must, can, upTo, warning)
        : levels.shifted(must - levels.mustOrder());
  }

  /** One group's part of the progress. */
  private record Share(RunMonitor whole, int done, int groups) implements RunMonitor {
    @Override
    public boolean isCancelled() {
      return whole.isCancelled();
    }

    @Override
    public void progress(double share, String activity) {
      whole.progress((done + share) / groups, activity);
    }
  }
}
