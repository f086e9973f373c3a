package org.canorder.core.run;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.canorder.core.Effort;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Verdict;

/**
 * One strategy's work on a model, with the check of its levels.
 *
 * @param method how the levels came about
 * @param seed of all random streams
 * @param effort the work that was allowed
 * @param stoppedEarly whether it was cancelled, and holds the best levels up to then
 * @param elapsed wall-clock time: the only part that differs when a run is repeated
 * @param groups in the model's order
 */
public record Run(
    Method method,
    long seed,
    Effort effort,
    boolean stoppedEarly,
    Duration elapsed,
    List<GroupRun> groups) {

  /** Copies the list. */
  public Run {
    groups = List.copyOf(groups);
  }

  /** The same run with other groups. */
  public Run withGroups(List<GroupRun> others) {
    return new Run(method, seed, effort, stoppedEarly, elapsed, others);
  }

  /** The groups that have levels. */
  public List<GroupRun.Solved> solved() {
    return only(GroupRun.Solved.class);
  }

  /** The groups that have none. */
  public List<GroupRun.Failed> failed() {
    return only(GroupRun.Failed.class);
  }

  /** The group of this name, if it has levels. */
  public Optional<GroupRun.Solved> solved(String groupName) {
    return solved().stream().filter(run -> run.group().name().equals(groupName)).findFirst();
  }

  /** The groups that have levels, for looking up many by name. */
  public Map<String, GroupRun.Solved> solvedByName() {
    return solved().stream()
        .collect(
            Collectors.toUnmodifiableMap(
                run -> run.group().name(), run -> run, (first, namesake) -> first));
  }

  /** The simulated cost a year of the groups that have levels. */
  public Estimate cost() {
    return solved().stream()
        .map(run -> run.check().costs().total())
        .reduce(Estimate::plus)
        .orElse(Estimate.exactly(0));
  }

  /** The sum of the strategy's own costs, if it has one for every group with levels. */
  public OptionalDouble estimatedCost() {
    List<OptionalDouble> costs =
        solved().stream().map(group -> group.proposal().best().estimatedCost()).toList();
    return costs.stream().allMatch(OptionalDouble::isPresent)
        ? costs.stream().mapToDouble(OptionalDouble::getAsDouble).reduce(Double::sum)
        : OptionalDouble.empty();
  }

  /** The cost a year of independent control, if every group with levels has that baseline. */
  public Optional<Estimate> baselineCost() {
    return overBaselines(Baseline::cost);
  }

  /** The saving a year against {@link #baselineCost}, with a paired interval. */
  public Optional<Estimate> saving() {
    return overBaselines(Baseline::saving);
  }

  /** The saving as a share of {@link #baselineCost}, if that is above 0. */
  public Optional<Estimate> savingShare() {
    return baselineCost()
        .filter(cost -> cost.mean() > 0)
        .flatMap(cost -> saving().map(saving -> saving.times(1 / cost.mean())));
  }

  /** The number of items with a verdict, over all groups. */
  public int count(Verdict verdict) {
    return solved().stream().mapToInt(run -> run.check().count(verdict)).sum();
  }

  private Optional<Estimate> overBaselines(Function<Baseline, Estimate> figure) {
    List<Baseline> baselines = solved().stream().flatMap(run -> run.baseline().stream()).toList();
    return baselines.size() < solved().size()
        ? Optional.empty()
        : baselines.stream().map(figure).reduce(Estimate::plus);
  }

  private <T extends GroupRun> List<T> only(Class<T> kind) {
    return groups.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
