package org.canorder.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.SimulationResult;
import org.canorder.engine.Examples;
import org.canorder.engine.Promises;
import org.canorder.engine.RandomProblems;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.effort.SimulatedYears;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.service.IndependentControl;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Workers;
import org.canorder.strategy.direct.DirectStrategy;
import org.canorder.strategy.grid.GridStrategy;
import org.canorder.strategy.grouptrigger.GroupTriggerStrategy;
import org.canorder.strategy.independent.IndependentStrategy;
import org.canorder.strategy.periodic.PeriodicStrategy;
import org.canorder.strategy.schaacksilver.SchaackSilverStrategy;

/**
 * What the strategies' levels cost and whether they keep their targets, in a separate simulation.
 */
final class QualityBenchmarks {
  private static final int RANDOM_PROBLEMS = 30;
  private static final long JUDGING_SEED = 20_240_229;

  /** The judging simulation's length, in calibrations. */
  private static final int JUDGING_WORK = 2;

  private QualityBenchmarks() {}

  static void referenceProblems() throws InputException {
    Measure.print(
        "Cost against the best known policy, and (the worst shortage as a multiple of what is allowed)");
    Measure.print(
        "%-11s %15s %15s %15s %15s %15s",
        "", "group-trigger", "direct", "direct, quick", "grid", "periodic");
    for (String name : List.of("sumerbank", "lumpy-12", "wide-40", "poisson-12", "lost-12")) {
      Group group = Examples.group(name);
      List<SimulationResult> results =
          judge(
              group,
              List.of(
                  Examples.policy(name + ".best"),
                  levels(group, new GroupTriggerStrategy(), Effort.STANDARD, false),
                  levels(group, new DirectStrategy(), Effort.STANDARD, false),
                  levels(group, new DirectStrategy(), Effort.QUICK, false),
                  levels(group, new GridStrategy(), Effort.STANDARD, false),
                  levels(group, new PeriodicStrategy(), Effort.STANDARD, false)));
      Measure.print(
          "%-11s%s",
          name,
          results.stream()
              .skip(1)
              .map(
                  result ->
                      String.format(
                          Locale.ROOT,
                          " %+6.2f%% (%.3f)",
                          percentAbove(result, results.get(0)),
                          worstShortage(group, result, Estimate::mean)))
              .collect(Collectors.joining()));
    }
  }

  static void supplierRules() throws InputException {
    Measure.print(
        "Sümerbank under each rule: worst shortage, and cost against the rule-free levels calibrated under it");
    Policy free = levels(Examples.group("sumerbank"), new DirectStrategy(), Effort.STANDARD, false);
    List<String> rules =
        List.of(
            "pack size",
            "minimum quantity",
            "minimum value",
            "trucks",
            "weekly review",
            "varying lead time",
            "all");
    for (int rule = 0; rule < rules.size(); rule++) {
      Group group =
          Examples.sumerbankWithTerms(rule < rules.size() - 1 ? 1 << rule : (1 << rule) - 1);
      List<SimulationResult> results =
          judge(
              group,
              List.of(
                  levels(group, new DirectStrategy(), Effort.STANDARD, false),
                  levels(
                      group,
                      (ignored, context) -> Proposal.of(Candidate.of(free)),
                      Effort.STANDARD,
                      true)));
      Measure.print(
          "%-18s %.3f %+6.2f%%",
          rules.get(rule),
          worstShortage(group, results.get(0), Estimate::mean),
          percentAbove(results.get(0), results.get(1)));
    }
  }

  static void randomProblems() throws InputException {
    Measure.print(
        "seed items demands/year  worst shortage (lower end)  direct against the best other");
    for (int seed = 1; seed <= RANDOM_PROBLEMS; seed++) {
      Group group = problem(seed);
      List<Policy> policies = new ArrayList<>();
      policies.add(levels(group, new DirectStrategy(), Effort.STANDARD, false));
      policies.add(levels(group, new GridStrategy(), Effort.STANDARD, false));
      if (IndependentControl.objections(group).isEmpty()) {
        policies.add(levels(group, new SchaackSilverStrategy(), Effort.STANDARD, true));
        policies.add(levels(group, new IndependentStrategy(), Effort.STANDARD, true));
      }
      List<SimulationResult> results = judge(group, policies);
      SimulationResult direct = results.get(0);
      SimulationResult rival =
          Collections.min(
              results.subList(1, results.size()),
              Comparator.comparingDouble(QualityBenchmarks::cost));
      Measure.print(
          "%4d %5d %,12.0f  %14.3f (%.3f)      %+.2f%% of %d",
          seed,
          group.size(),
          group.demandRate(),
          worstShortage(group, direct, Estimate::mean),
          worstShortage(group, direct, Estimate::low),
          percentAbove(direct, rival),
          results.size() - 1);
    }
  }

  /**
   * Every third problem has stock-out targets only, so that the thesis's strategies can compete.
   */
  private static Group problem(int seed) {
    Group group =
        new RandomProblems(1000 + seed).group(seed % 2 == 0 ? 60 : 8, seed % 5 < 2 ? 5000 : 300);
    if (seed % 3 != 0) {
      return group;
    }
    return group.withItems(
        group.items().stream()
            .map(
                item ->
                    item.withGoal(
                        ServiceGoal.ofStockoutProbability(
                            item.goal().maxStockoutProbability().orElse(0.1))))
            .toList());
  }

  private static Policy levels(Group group, Strategy strategy, Effort effort, boolean calibrate)
      throws InputException {
    // The run's own check is of no use here, so it is as short as can be.
    var options =
        new RunOptions(
            RunOptions.DEFAULT_SEED,
            RunOptions.defaults().threads(),
            effort,
            OptionalInt.of(Simulator.MIN_YEARS));
    var request =
        new RunRequest(
            new InstalledStrategy("measured", "", "", "", "", strategy),
            Map.of(),
            calibrate,
            Optional.empty());
    return new Runner(options, RunMonitor.NONE)
        .optimize(List.of(group), request)
        .solved()
        .get(0)
        .policy();
  }

  private static List<SimulationResult> judge(Group group, List<Policy> policies) {
    try (var workers = new Workers(RunOptions.defaults().threads())) {
      return new Simulator(group, JUDGING_SEED, workers)
          .simulatePaced(policies, SimulatedYears.of(group, Effort.STANDARD, JUDGING_WORK));
    }
  }

  private static double worstShortage(
      Group group, SimulationResult result, ToDoubleFunction<Estimate> end) {
    return IntStream.range(0, group.size())
        .mapToObj(index -> Promises.shortage(group.item(index).goal(), result.items().get(index)))
        .mapToDouble(end)
        .max()
        .orElseThrow();
  }

  private static double percentAbove(SimulationResult result, SimulationResult other) {
    return 100 * (cost(result) / cost(other) - 1);
  }

  private static double cost(SimulationResult result) {
    return result.costs().total().mean();
  }
}
