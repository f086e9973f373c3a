package org.canorder.optimizer.run;

import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Proposal;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;
import org.canorder.simulator.Simulator;

/** Runs a strategy on each group of a model, or takes given levels, and checks the result. */
public final class Runner {
  private static final String NOT_REACHED = "The run was stopped before it reached this group.";

  private static final int MOST_YEARS_AHEAD = 50;

  private final RunOptions options;
  private final RunMonitor monitor;

  /** A runner can be used for any number of runs. */
  public Runner(RunOptions options, RunMonitor monitor) {
    this.options = options;
    this.monitor = monitor;
  }

  /**
   * Optimises each group. A group on which the strategy fails is reported as such in the run. A
   * group that the run to start from solved and checked in just this way, and that has not changed,
   * is taken over.
   *
   * @throws InputException if a setting is wrong, or the strategy can handle none of the groups
   */
  public Run optimize(List<Group> groups, RunRequest request) throws InputException {
    return resume(groups, request, List.of());
  }

  /**
   * The same, going on from a run that was cut short.
   *
   * @param finished what {@link RunMonitor#finished} received in a run with this request and these
   *     options; groups that have changed since are solved again
   */
  public Run resume(List<Group> groups, RunRequest request, List<GroupRun.Solved> finished)
      throws InputException {
    Method method = request.method(groups);
    requireDate(groups, options);
    var optimisation = new Optimisation(request, method.settings(), options);
    List<GroupRun.Failed> refusals =
        groups.stream()
            .flatMap(group -> Optimisation.refusal(request.strategy(), group).stream())
            .toList();
    if (!groups.isEmpty() && refusals.size() == groups.size()) {
      throw new InputException(refusals.stream().map(GroupRun.Failed::reason).toList());
    }
    Map<String, GroupRun> known = new HashMap<>();
    refusals.forEach(refusal -> known.put(refusal.group().name(), refusal));
    Set<Group> current = new HashSet<>(groups);
    Stream.concat(
            finished.stream(),
            request
                .from()
                .filter(earlier -> request.takesOver() && isRepeatOf(earlier, method))
                .stream()
                .flatMap(earlier -> earlier.solved().stream())
                .filter(this::isCheckedAlike))
        .filter(solved -> current.contains(solved.group()) && solved.baseline().isPresent())
        .forEach(solved -> known.putIfAbsent(solved.group().name(), solved));
    return run(groups, method, known, optimisation::solve);
  }

  /**
   * Checks given levels by date, a plan by group name, taking over what a run with these options
   * has finished of them. A group whose demand is steady meets a plan in the 52 weeks from the
   * options' date, or else from the plan's start.
   */
  public Run simulatePlans(
      List<Group> groups, Map<String, Plan> plans, List<GroupRun.Solved> finished) {
    Map<String, GroupRun> known = new HashMap<>();
    finished.forEach(solved -> known.put(solved.group().name(), solved));
    return run(
        groups,
        Method.GIVEN,
        known,
        (simulator, stage) -> {
          Plan plan = plans.get(simulator.group().name());
          Stage named = stage.part(0, 1, "Simulating " + stage.activity());
          if (simulator.group().forecasting().isPresent() || !plan.isFixed()) {
            return new Planning(simulator, options).simulate(plan, named);
          }
          Policy policy = plan.at(plan.start());
          return new Check(simulator, options)
              .of(policy, Proposal.of(Candidate.of(policy)), List.of(), named);
        });
  }

  /** Refuses a plan that would start within the history, whose sales it has seen. */
  public static void requireDate(List<Group> groups, RunOptions options) throws InputException {
    for (Group group : groups) {
      Optional<LocalDate> next =
          group.forecasting().map(forecasting -> forecasting.calendar().next());
      if (next.isPresent()) {
        LocalDate start = Planning.start(group, options);
        if (start.isBefore(next.get()) || start.isAfter(next.get().plusYears(MOST_YEARS_AHEAD))) {
          throw new InputException(
              "The model's sales end on %s, so a plan cannot start on %s. Choose a day in the %d years after them, or fit the sales up to the day before."
                  .formatted(next.get().minusDays(1), start, MOST_YEARS_AHEAD));
        }
      }
    }
  }

  /** Checks given levels, a policy by group name. */
  public Run simulate(List<Group> groups, Map<String, Policy> policies) {
    return simulate(groups, policies, List.of());
  }

  /**
   * The same, taking over what a run with these options has finished of these groups and levels.
   */
  public Run simulate(
      List<Group> groups, Map<String, Policy> policies, List<GroupRun.Solved> finished) {
    Map<String, Plan> plans = new HashMap<>();
    policies.forEach((name, policy) -> plans.put(name, Plan.fixed(policy)));
    return simulatePlans(groups, plans, finished);
  }

  private boolean isCheckedAlike(GroupRun.Solved solved) {
    Group group = solved.group();
    return solved
        .planned()
        .map(
            planned ->
                solved.check().years() == PlanCheck.years(group, options)
                    && planned.outlook().start().equals(Planning.start(group, options))
                    && planned.outsideMethods().equals(Planning.outsideMethods(options)))
        .orElseGet(() -> solved.check().years() == Check.years(group, solved.policy(), options));
  }

  private boolean isRepeatOf(Run earlier, Method method) {
    Method then = earlier.method();
    return earlier.seed() == options.seed()
        && earlier.effort() == options.effort()
        && then.strategyId().equals(method.strategyId())
        && then.plugin().equals(method.plugin())
        && then.settings().equals(method.settings())
        && then.calibrated() == method.calibrated();
  }

  private Run run(
      List<Group> groups,
      Method method,
      Map<String, GroupRun> known,
      BiFunction<Simulator, Stage, GroupRun> work) {
    long start = System.nanoTime();
    // However early the stop, one group gets levels, so that a run is never empty.
    var begun = new AtomicBoolean();
    List<GroupRun> results =
        new Schedule(groups, group -> !known.containsKey(group.name()), options, monitor)
            .run(
                (simulator, stage) -> {
                  Group group = simulator.group();
                  if (known.containsKey(group.name())) {
                    return known.get(group.name());
                  }
                  if (begun.getAndSet(true) && monitor.isCancelled()) {
                    return new GroupRun.Failed(group, NOT_REACHED);
                  }
                  GroupRun result = work.apply(simulator, stage);
                  if (result instanceof GroupRun.Solved solved && solved.baseline().isPresent()) {
                    monitor.finished(solved);
                  }
                  return result;
                });
    return new Run(
        method,
        options.seed(),
        options.effort(),
        monitor.isCancelled(),
        Duration.ofMillis((System.nanoTime() - start) / 1_000_000),
        results);
  }

  /** Why a strategy will not be run on a group, if it will not. */
  public static Optional<String> refusal(InstalledStrategy strategy, Group group) {
    return Optimisation.refusal(strategy, group).map(GroupRun.Failed::reason);
  }
}
