package org.canorder.core.run;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.SalesLines;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;

/**
 * What one group's levels did on real sales.
 *
 * @param from the first day of the replay
 * @param days its length
 * @param cost a year
 * @param orders a year
 * @param items in the order of the group's items
 */
public record Achieved(LocalDate from, int days, double cost, double orders, List<Service> items) {

  /**
   * One item's part.
   *
   * @param units demanded
   * @param fillRate the share of them that was served at once; 1 if there were none
   * @param stockoutShare of the years, where a part of a year counts as one
   * @param meanStock units on hand
   * @param cycleServiceLevel the share of cycles without a stock-out; present if that is a target
   */
  public record Service(
      double units,
      double fillRate,
      double stockoutShare,
      double meanStock,
      OptionalDouble cycleServiceLevel) {

    /** For an item without a target for its cycles. */
    public Service(double units, double fillRate, double stockoutShare, double meanStock) {
      this(units, fillRate, stockoutShare, meanStock, OptionalDouble.empty());
    }
  }

  /** Copies the list. */
  public Achieved {
    items = List.copyOf(items);
  }

  /** From the result of a replay, and the units demanded of each item in it. */
  public static Achieved of(LocalDate from, int days, SimulationResult result, List<Double> units) {
    return new Achieved(
        from,
        days,
        result.costs().total().mean(),
        result.orders().mean(),
        IntStream.range(0, units.size())
            .mapToObj(
                index -> {
                  ItemResult item = result.items().get(index);
                  return new Service(
                      units.get(index),
                      item.fillRate().mean(),
                      item.stockoutProbability().mean(),
                      item.meanStock().mean(),
                      item.cycleServiceLevel().stream().mapToDouble(Estimate::mean).findFirst());
                })
            .toList());
  }

  /** A replay's result without intervals, and with verdicts on what happened. */
  public static SimulationResult asItHappened(
      Group group, SimulationResult result, List<SalesLines> sales) {
    List<ItemResult> items = new ArrayList<>();
    for (int index = 0; index < group.size(); index++) {
      ItemResult item = result.items().get(index);
      Estimate stockouts = Estimate.exactly(item.stockoutProbability().mean());
      Estimate fillRate = Estimate.exactly(item.fillRate().mean());
      Optional<Estimate> cycles =
          item.cycleServiceLevel().map(share -> Estimate.exactly(share.mean()));
      // An item that nobody asked for has neither kept its target nor missed it.
      Verdict verdict =
          sales.get(index).count() == 0 && group.item(index).goal().hasTarget()
              ? Verdict.UNJUDGED
              : Verdict.of(group.item(index).goal(), stockouts, fillRate, cycles);
      items.add(
          new ItemResult(
              item.costs(),
              stockouts,
              fillRate,
              item.meanStock(),
              item.replenishments(),
              verdict,
              cycles));
    }
    return new SimulationResult(
        result.years(), result.costs(), result.orders(), items, result.replicationCosts());
  }
}
