package org.canorder.report.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.UnmetDemand;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.report.Medium;
import org.canorder.report.Numbers;
import org.canorder.report.ReviewDays;
import org.canorder.report.Words;

/** What a run found, in plain sentences. */
public final class RunSummary {
  private static final int MOST_NAMES = 5;

  private final Run run;
  private final Numbers numbers;

  /** The summary of a run, with the separators of a locale. */
  public RunSummary(Run run, Locale locale) {
    this.run = run;
    numbers = Numbers.forRun(run, locale);
  }

  /** The simulated cost of the groups that have levels. */
  public String cost() {
    String scope =
        run.failed().isEmpty()
            ? ""
            : " for " + run.solved().size() + " of " + numbers.count(run.groups().size(), "group");
    return "Simulated cost"
        + scope
        + (numbers.isRough() ? ", " + Words.AS_MODELLED : "")
        + ": "
        + numbers.money(run.cost())
        + (numbers.isRough() ? " a year." : " a year (95% interval).");
  }

  /** The strategy's own cost, if it has one for every group with levels. */
  public Optional<String> ownEstimate() {
    OptionalDouble estimate = run.estimatedCost();
    if (estimate.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The strategy's own estimate"
            + (run.method().calibrated() ? ", for its levels before calibration: " : ": ")
            + numbers.cost(estimate.getAsDouble())
            + " a year.");
  }

  /** The saving against independent control, if every group with levels has that baseline. */
  public Optional<String> saving() {
    if (run.saving().isEmpty()) {
      return Optional.empty();
    }
    Estimate saving = run.saving().orElseThrow();
    double cost = run.baselineCost().orElseThrow().mean();
    String independent =
        "The best independent ordering (each item on its own, under the same rules), "
            + (run.count(Verdict.MISSED) > 0
                ? "at the service that these levels really give"
                : "at the same service")
            + ", costs "
            + numbers.cost(cost);
    if (saving.covers(0)) {
      return Optional.of(independent + ": the same, within noise.");
    }
    double size = Math.abs(saving.mean());
    return Optional.of(
        independent
            + (saving.mean() > 0 ? ". These levels save " : ". These levels cost more, by ")
            + numbers.difference(Estimate.around(size, saving.halfWidth()))
            + (cost > 0 ? " (" + numbers.costShare(size / cost) + ")" : "")
            + " a year.");
  }

  /** How many items meet their targets. */
  public String targets() {
    String counted = countTargets();
    return numbers.isRough()
            && Stream.of(Verdict.values())
                .anyMatch(verdict -> verdict != Verdict.NO_TARGET && run.count(verdict) > 0)
        ? counted + " That is simulated, and holds only " + Words.AS_MODELLED + "."
        : counted;
  }

  /** On which days to order, if the levels come with days of their own. */
  public Optional<String> reviews() {
    return ReviewDays.of(run.solved())
        .instruction(numbers)
        .map(
            every ->
                every
                    + (run.solved().size() > 1 ? ", as given for each supplier" : "")
                    + ": the levels are for those days only.");
  }

  /** Which day's levels the tables show, if they change by date. */
  public Optional<String> plan(Medium medium) {
    return run.solved().stream()
        .filter(group -> !group.plan().isFixed())
        .flatMap(group -> group.planned().stream())
        .findFirst()
        .map(
            planned ->
                "The levels shown are those of %s. They change by date, and cost and service are those of the %d weeks from then.%s"
                    .formatted(
                        planned.outlook().start(),
                        Plan.WEEKS,
                        run.method().isGiven()
                            ? ""
                            : " They are meant to be refreshed weekly."
                                + medium.choose(" --plan TABLE writes them all.", "")));
  }

  private String countTargets() {
    List<Verdict> given =
        Stream.of(Verdict.MISSED, Verdict.UNJUDGED, Verdict.TOO_CLOSE, Verdict.MET)
            .filter(verdict -> run.count(verdict) > 0)
            .toList();
    if (given.isEmpty()) {
      return "No item has a target: shortages are paid for in the cost.";
    }
    if (given.get(0) == Verdict.TOO_CLOSE) {
      return "No target is missed: "
          + numbers.count(run.count(Verdict.MET))
          + " met, "
          + numbers.count(run.count(Verdict.TOO_CLOSE))
          + " too close to call.";
    }
    int targets = given.stream().mapToInt(run::count).sum();
    if (given.size() == 1) {
      String subject =
          targets == 1 ? "The target is " : "All " + numbers.count(targets) + " targets are ";
      return subject + state(given.get(0)) + ".";
    }
    return given.stream()
        .map(verdict -> numbers.count(run.count(verdict)) + " " + state(verdict))
        .collect(Collectors.joining(", ", "Of " + numbers.count(targets, "target") + ": ", "."));
  }

  /** Whether the figures hold for customers who wait, or for lost sales. */
  public String unmetDemand() {
    List<String> losing =
        run.solved().stream()
            .map(GroupRun::group)
            .filter(group -> group.unmetDemand() == UnmetDemand.LOST)
            .map(Group::name)
            .toList();
    if (losing.isEmpty() || losing.size() == run.solved().size()) {
      return Words.sentence(losing.isEmpty() ? UnmetDemand.BACKORDERED : UnmetDemand.LOST);
    }
    return "Sales that the stock cannot serve are lost for "
        + Words.list(losing, MOST_NAMES)
        + ", and backordered for the other groups.";
  }

  /** Why groups have no levels. A reason that several share is given once, with their names. */
  public List<String> failures() {
    Map<String, List<String>> names = new LinkedHashMap<>();
    run.failed()
        .forEach(
            group ->
                names
                    .computeIfAbsent(group.reason(), reason -> new ArrayList<>())
                    .add(group.group().name()));
    return names.entrySet().stream()
        .map(
            same ->
                same.getValue().size() == 1
                    ? same.getKey()
                    : Words.list(same.getValue(), MOST_NAMES) + ": " + same.getKey())
        .toList();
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
    return ReviewDays.of(List.of(group)).instruction(numbers).map(every -> every + ". ").orElse("")
        + numbers.count(group.group().size(), "item")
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

  private static String state(Verdict verdict) {
    return verdict == Verdict.UNJUDGED ? "not judged" : Words.of(verdict);
  }
}
