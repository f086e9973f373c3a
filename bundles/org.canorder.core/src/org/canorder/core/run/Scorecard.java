package org.canorder.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Verdict;

/**
 * What levels did on real sales, over some groups. Items that nobody asked for count for stock and
 * cost only.
 *
 * @param itemsSold the number of items with demand
 * @param itemsOnTarget of those, the ones that kept their targets or have none
 * @param fillRate the share of all units that was served at once
 * @param meanFillRate the mean of the items' fill rates
 * @param stockoutShare the mean of the items' shares of years with a stock-out
 * @param stockUnits on hand, on average
 * @param stockValue the same at the unit prices; absent if a stocked item has no price
 * @param orders a year
 * @param cost a year
 */
public record Scorecard(
    int itemsSold,
    int itemsOnTarget,
    double fillRate,
    double meanFillRate,
    double stockoutShare,
    double stockUnits,
    OptionalDouble stockValue,
    double orders,
    double cost) {

  private record Row(Item item, Achieved.Service service) {

    boolean isOnTarget() {
      return Verdict.of(
              item.goal(),
              Estimate.exactly(service.stockoutShare()),
              Estimate.exactly(service.fillRate()),
              service.cycleServiceLevel().stream().mapToObj(Estimate::exactly).findFirst())
          != Verdict.MISSED;
    }
  }

  /** Over some groups, with what each achieved in the same order. */
  public static Scorecard of(List<Group> groups, List<Achieved> achieved) {
    List<Row> rows = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      for (int item = 0; item < groups.get(group).size(); item++) {
        rows.add(new Row(groups.get(group).item(item), achieved.get(group).items().get(item)));
      }
    }
    List<Row> sold = rows.stream().filter(row -> row.service().units() > 0).toList();
    boolean priced =
        rows.stream()
            .allMatch(row -> row.item().terms().unitPrice() > 0 || row.service().meanStock() == 0);
    return new Scorecard(
        sold.size(),
        (int) sold.stream().filter(Row::isOnTarget).count(),
        sold.isEmpty()
            ? 1
            : sum(sold, row -> row.service().units() * row.service().fillRate())
                / sum(sold, row -> row.service().units()),
        sold.stream().mapToDouble(row -> row.service().fillRate()).average().orElse(1),
        sold.stream().mapToDouble(row -> row.service().stockoutShare()).average().orElse(0),
        sum(rows, row -> row.service().meanStock()),
        priced
            ? OptionalDouble.of(
                sum(rows, row -> row.service().meanStock() * row.item().terms().unitPrice()))
            : OptionalDouble.empty(),
        achieved.stream().mapToDouble(Achieved::orders).sum(),
        achieved.stream().mapToDouble(Achieved::cost).sum());
  }

  /**
   * What a run's method achieved on held-out sales, over the groups that were tried on any; absent
   * if none was.
   */
  public static Optional<Scorecard> heldOut(Run run) {
    List<GroupRun.Solved> tried =
        run.solved().stream()
            .filter(group -> group.planned().flatMap(Planned::heldOut).isPresent())
            .toList();
    return tried.isEmpty()
        ? Optional.empty()
        : Optional.of(
            of(
                tried.stream().map(GroupRun::group).toList(),
                tried.stream()
                    .flatMap(group -> group.planned().flatMap(Planned::heldOut).stream())
                    .toList()));
  }

  private static double sum(List<Row> rows, ToDoubleFunction<Row> figure) {
    return rows.stream().mapToDouble(figure).sum();
  }
}
