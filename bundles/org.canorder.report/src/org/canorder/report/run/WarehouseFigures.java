package org.canorder.report.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Baseline;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Scorecard;
import org.canorder.report.ReviewDays;

/**
 * What one supplier, or several together, come to.
 *
 * @param name of the group, or of the sum
 * @param items how many
 * @param unpriced the items without a unit price, whose stock has no value here
 * @param cost a year
 * @param stockValue the mean stock on hand at the unit prices; absent if no item has one
 * @param orders a year
 * @param saving a year against independent control, if every group has that baseline
 * @param missedTargets the items that miss a target
 * @param unjudgedTargets the items on whose target there is too little evidence
 * @param heldOut what the method achieved on held-out sales, in the groups that were tried on any
 * @param reviewDays that the policies chose
 */
public record WarehouseFigures(
    String name,
    int items,
    int unpriced,
    Estimate cost,
    OptionalDouble stockValue,
    double orders,
    Optional<Estimate> saving,
    int missedTargets,
    int unjudgedTargets,
    Optional<Scorecard> heldOut,
    ReviewDays reviewDays) {
  /** The figures of one group. */
  public static WarehouseFigures of(GroupRun.Solved group) {
    return of(group.group().name(), List.of(group));
  }

  /** The sum of some groups. */
  public static WarehouseFigures of(String name, List<GroupRun.Solved> groups) {
    int items = groups.stream().mapToInt(group -> group.group().size()).sum();
    double[] values =
        groups.stream()
            .flatMapToDouble(
                group ->
                    IntStream.range(0, group.group().size())
                        .filter(item -> price(group, item) > 0)
                        .mapToDouble(
                            item ->
                                price(group, item)
                                    * group.check().items().get(item).meanStock().mean()))
            .toArray();
    return new WarehouseFigures(
        name,
        items,
        items - values.length,
        sum(groups, group -> group.check().costs().total()).orElse(Estimate.exactly(0)),
        Arrays.stream(values).reduce(Double::sum),
        groups.stream().mapToDouble(group -> group.check().orders().mean()).sum(),
        groups.stream().allMatch(group -> group.baseline().isPresent())
            ? sum(groups, group -> group.baseline().map(Baseline::saving).orElseThrow())
            : Optional.empty(),
        groups.stream().mapToInt(group -> group.check().count(Verdict.MISSED)).sum(),
        groups.stream().mapToInt(group -> group.check().count(Verdict.UNJUDGED)).sum(),
        heldOut(groups),
        ReviewDays.of(groups));
  }

  private static Optional<Scorecard> heldOut(List<GroupRun.Solved> groups) {
    List<GroupRun.Solved> tried =
        groups.stream().filter(group -> HeldOutSummary.of(group).isPresent()).toList();
    return tried.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Scorecard.of(
                tried.stream().map(GroupRun::group).toList(),
                tried.stream().flatMap(group -> HeldOutSummary.of(group).stream()).toList()));
  }

  private static double price(GroupRun.Solved group, int item) {
    return group.group().item(item).terms().unitPrice();
  }

  private static Optional<Estimate> sum(
      List<GroupRun.Solved> groups, Function<GroupRun.Solved, Estimate> figure) {
    return groups.stream().map(figure).reduce(Estimate::plus);
  }
}
