package org.canorder.optimizer.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.canorder.core.Group;
import org.canorder.core.InputException;
import org.canorder.core.Policy;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.GroupRun;
import org.canorder.core.result.Method;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.Run;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Workers;

/** Runs a strategy on each group of a model, or takes given levels, and checks the result. */
public final class Runner {
  private static final double SEARCH_SHARE = 0.6;
  private static final int OBJECTIONS_SHOWN = 5;

  private final RunOptions options;
  private final RunMonitor monitor;

  /** A runner can be used for any number of runs. */
  public Runner(RunOptions options, RunMonitor monitor) {
    this.options = options;
    this.monitor = monitor;
  }

  /**
   * Optimises each group. A group on which the strategy fails is reported as such in the run.
   *
   * @throws InputException if a setting is wrong, or the strategy can handle none of the groups
   */
  public Run optimize(List<Group> groups, RunRequest request) throws InputException {
    InstalledStrategy strategy = request.strategy();
    Map<String, String> settings = strategy.resolve(request.settings());
    Map<String, String> refusals = new LinkedHashMap<>();
    groups.forEach(
        group -> refusal(strategy, group).ifPresent(reason -> refusals.put(group.name(), reason)));
    if (!groups.isEmpty() && refusals.size() == groups.size()) {
      throw new InputException(List.copyOf(refusals.values()));
    }
    var method =
        new Method(
            strategy.id(),
            strategy.name(),
            settings,
            request.calibrate(),
            request.from().isPresent());
    return run(
        groups,
        method,
        (simulator, stage) -> {
          Group group = simulator.group();
          if (refusals.containsKey(group.name())) {
            return new GroupRun.Failed(group, refusals.get(group.name()));
          }
          return Guarded.call(
              () -> optimize(simulator, request, settings, stage),
              cause ->
                  new GroupRun.Failed(
                      group,
                      "The strategy "
                          + strategy.id()
                          + " failed"
                          + on(group)
                          + ": "
                          + cause
                          + "."));
        });
  }

  /** Checks given levels, a policy by group name. */
  public Run simulate(List<Group> groups, Map<String, Policy> policies) {
    return run(
        groups,
        Method.GIVEN,
        (simulator, stage) -> {
          Policy policy = policies.get(simulator.group().name());
          return new Check(simulator, options)
              .of(
                  policy,
                  Proposal.of(Candidate.of(policy)),
                  List.of(),
                  stage.part(0, 1, "Simulating " + stage.activity()));
        });
  }

  private GroupRun optimize(
      Simulator simulator, RunRequest request, Map<String, String> settings, Stage stage) {
    Group group = simulator.group();
    Optional<GroupRun.Solved> earlier = request.from().flatMap(run -> run.solved(group.name()));
    double searched = request.calibrate() ? SEARCH_SHARE / 2 : SEARCH_SHARE;
    var search =
        new Search(
            simulator.fork("search"),
            settings,
            options.effort(),
            earlier,
            stage.part(0, searched, "Optimising " + group.name()));
    Proposal proposal = search.propose(request.strategy().strategy());
    Policy policy =
        Policy.of(
            group.size(), index -> group.item(index).round(proposal.best().policy().get(index)));
    if (request.calibrate()) {
      var calibration =
          new Search(
              simulator.fork("calibration"),
              Map.of(),
              options.effort(),
              Optional.empty(),
              stage.part(searched, SEARCH_SHARE, "Calibrating " + group.name()));
      policy = calibration.propose(calibration.calibrating(policy)).best().policy();
    }
    return new Check(simulator, options)
        .of(
            policy,
            proposal,
            search.iterations(),
            stage.part(SEARCH_SHARE, 1, "Checking " + group.name()));
  }

  private Run run(List<Group> groups, Method method, BiFunction<Simulator, Stage, GroupRun> work) {
    long start = System.nanoTime();
    List<GroupRun> results = new ArrayList<>();
    try (var workers = new Workers(options.threads())) {
      for (Group group : groups) {
        double done = results.size();
        var stage =
            new Stage(monitor, done / groups.size(), (done + 1) / groups.size(), group.name());
        results.add(
            monitor.isCancelled() && done > 0
                ? new GroupRun.Failed(group, "The run was stopped before it reached this group.")
                : work.apply(new Simulator(group, options.seed(), workers), stage));
      }
    }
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
    List<String> objections =
        Guarded.call(
            () ->
                List.copyOf(
                    new ActiveItems(group)
                        .group()
                        .map(strategy.strategy()::objections)
                        .orElse(List.of())),
            cause -> List.of("It failed while looking at the group: " + cause + "."));
    if (objections.isEmpty()) {
      return Optional.empty();
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "The strategy "
            + strategy.id()
            + " cannot be used"
            + on(group)
            + ". Choose another, or change the model:");
    objections.stream().limit(OBJECTIONS_SHOWN).forEach(lines::add);
    if (objections.size() > OBJECTIONS_SHOWN) {
      lines.add("And " + (objections.size() - OBJECTIONS_SHOWN) + " more.");
    }
    return Optional.of(String.join("\n  ", lines));
  }

  private static String on(Group group) {
    return " on group " + group.name();
  }
}
