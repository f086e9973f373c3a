package org.canorder.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.result.Baseline;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.GroupRun;
import org.canorder.core.result.Run;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;

/** What a run found, in plain sentences. */
public final class RunSummary {
  private static final int MOST_NAMES = 5;

  private final Run run;
  private final Numbers numbers;

  /** The summary of a run, with the separators of a locale. */
  public RunSummary(Run run, Locale locale) {
    this.run = run;
    numbers = new Numbers(locale);
  }

  /** The simulated cost of the groups that have levels. */
  public String cost() {
    String scope =
        run.failed().isEmpty()
            ? ""
            : " for " + run.solved().size() + " of " + numbers.count(run.groups().size(), "group");
    return "Simulated cost" + scope + ": " + numbers.money(run.cost()) + " a year (95% interval).";
  }

  /** The strategy's own cost, if it has one for every group with levels. */
  public Optional<String> ownEstimate() {
    OptionalDouble estimate = estimatedCost(run);
    if (estimate.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The strategy's own estimate"
            + (run.method().calibrated() ? ", before calibration: " : ": ")
            + numbers.money(estimate.getAsDouble())
            + " a year.");
  }

  /** The saving against independent control, if every group with levels has that baseline. */
  public Optional<String> saving() {
    List<Baseline> baselines =
        run.solved().stream().flatMap(group -> group.baseline().stream()).toList();
    if (baselines.isEmpty() || baselines.size() < run.solved().size()) {
      return Optional.empty();
    }
    Estimate saving = baselines.stream().map(Baseline::saving).reduce(Estimate::plus).orElseThrow();
    double cost = baselines.stream().mapToDouble(baseline -> baseline.cost().mean()).sum();
    String independent =
        "Ordering each item on its own, at the same true service, costs " + numbers.money(cost);
    if (saving.covers(0)) {
      return Optional.of(independent + ": the same, within noise.");
    }
    double size = Math.abs(saving.mean());
    return Optional.of(
        independent
            + (saving.mean() > 0 ? ". These levels save " : ". These levels cost more, by ")
            + numbers.money(Estimate.around(size, saving.halfWidth()))
            + (cost > 0 ? " (" + numbers.percent(size / cost, 1) + ")" : "")
            + " a year.");
  }

  /** How many items meet their targets. */
  public String targets() {
    int targets = run.count(Verdict.MET) + run.count(Verdict.TOO_CLOSE) + run.count(Verdict.MISSED);
    if (targets == 0) {
      return "No item has a target: shortages are paid for in the cost.";
    }
    List<Verdict> given =
        Stream.of(Verdict.MISSED, Verdict.TOO_CLOSE, Verdict.MET)
            .filter(verdict -> run.count(verdict) > 0)
            .toList();
    if (given.size() == 1) {
      String subject =
          targets == 1 ? "The target is " : "All " + numbers.count(targets) + " targets are ";
      return subject + Words.of(given.get(0)) + ".";
    }
    return given.stream()
        .map(verdict -> numbers.count(run.count(verdict)) + " " + Words.of(verdict))
        .collect(Collectors.joining(", ", "Of " + numbers.count(targets, "target") + ": ", "."));
  }

  /** Which items miss a target, if any does. */
  public Optional<String> missed() {
    List<String> names = new ArrayList<>();
    for (GroupRun.Solved group : run.solved()) {
      String suffix = run.groups().size() > 1 ? " (" + group.group().name() + ")" : "";
      for (int item = 0; item < group.group().size(); item++) {
        if (group.check().items().get(item).verdict() == Verdict.MISSED) {
          names.add(group.group().item(item).name() + suffix);
        }
      }
    }
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Words.list(names, MOST_NAMES)
            + (names.size() == 1
                ? " runs out more than its target allows."
                : " run out more than their targets allow."));
  }

  /** That the search was stopped, if it was. */
  public Optional<String> stoppedEarly() {
    return run.stoppedEarly()
        ? Optional.of("The run was stopped early: these are the best levels found up to then.")
        : Optional.empty();
  }

  /** What a group's figures rest on, and what they add up to. */
  public String check(GroupRun.Solved group) {
    SimulationResult check = group.check();
    return numbers.count(group.group().size(), "item")
        + ", "
        + numbers.number(check.orders().mean())
        + " orders and a cost of "
        + numbers.money(check.costs().total())
        + " a year, over "
        + numbers.count(check.years(), "simulated year")
        + ".";
  }

  /** The strategy's own cost for one item, if it has one. */
  public static OptionalDouble estimatedCost(Candidate candidate, int item) {
    List<Double> costs = candidate.estimatedCosts();
    return costs.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(costs.get(item));
  }

  /** The sum of the strategy's own costs, if it has one for every group with levels. */
  public static OptionalDouble estimatedCost(Run run) {
    List<OptionalDouble> costs =
        run.solved().stream().map(group -> group.proposal().best().estimatedCost()).toList();
    return costs.stream().allMatch(OptionalDouble::isPresent)
        ? costs.stream().mapToDouble(OptionalDouble::getAsDouble).reduce(Double::sum)
        : OptionalDouble.empty();
  }
}
