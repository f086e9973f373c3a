package org.canorder.optimizer.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Ceilings;
import org.canorder.core.result.Candidate;
import org.canorder.simulator.DemandPath;

/**
 * Any policy on one demand path, each item at its best height. {@link GapSpace#appraise} gives one.
 */
public final class Appraisal {
  private final Group group;
  private final Policy gaps;
  private final PositionWalk walk;
  private final List<ItemModel.Occupancy> occupancies = new ArrayList<>();
  private final List<Height> heights = new ArrayList<>();
  private final List<Double> itemCosts = new ArrayList<>();

  /**
   * The orders are those of a group with or without its caps, which count from the heights of the
   * policy.
   */
  private Appraisal(
      GapSpace space, Group walked, Policy policy, DemandPath path, Precision precision) {
    group = space.group();
    gaps = policy.withLevels(item -> policy.get(item).shifted(-policy.get(item).orderUpTo()));
    walk = new PositionWalk(walked, space.items(), policy, path);
    for (int index = 0; index < group.size(); index++) {
      Item item = group.item(index);
      occupancies.add(
          space.item(index)
          .new Occupancy(walk.yearsInSlot[index], walk.orderLines[index], gaps.get(index)));
      heights.add(
          occupancies
              .get(index)
              .height(item.demand() * (item.leadTime() + space.cycle(index)), precision));
      itemCosts.add(
          heights.get(index).cost()
              + (item.orderCost() * walk.orderLines[index]
                      + group.orderCost() * walk.charges[index])
                  / walk.years);
    }
  }

  /**
   * The heights keep an item's own lines under its cap. What the cap does to top-ups takes a second
   * walk, once they are known.
   */
  static Appraisal of(GapSpace space, Policy policy, DemandPath path, Precision precision) {
    Group group = space.group();
    var free = new Appraisal(space, Ceilings.removed(group), policy, path, precision);
    return group.terms().topsUp() && Ceilings.apply(group)
        ? new Appraisal(
            space, group, Ceilings.lowered(group, free.candidate().policy()), path, precision)
        : free;
  }

  /** The cost a year of the whole group, with any {@linkplain Height#penalty penalties}. */
  public double cost() {
    return itemCosts.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** The number of group orders a year. */
  public double ordersPerYear() {
    return walk.orders / walk.years;
  }

  /**
   * What an item's order lines cost a year, less what they are worth to a cycle service level, to
   * which each adds a cycle.
   */
  public double costOfLines(int item) {
    return (group.item(item).orderCost() - occupancies.get(item).lineCredit(heights.get(item)))
        * linesPerYear(item);
  }

  /** The number of order lines a year of the item at an index. */
  public double linesPerYear(int item) {
    return walk.orderLines[item] / walk.years;
  }

  /** The levels and costs, before calibration. */
  public Candidate candidate() {
    return candidate(gaps, heights, itemCosts);
  }

  /**
   * An item's cost a year in each of its {@linkplain ItemModel#cells cells}, with shortage priced
   * at what keeping its target costs.
   */
  public double[] costRates(int item) {
    return occupancies.get(item).costRates(heights.get(item));
  }

  /** The years that an item spent in each of its cells. */
  public double[] yearsInCell(int item) {
    return Arrays.copyOfRange(walk.yearsInSlot[item], ItemModel.CELLS, 2 * ItemModel.CELLS);
  }

  /**
   * How often an item was in each of its cells when an order went out, whether or not it was on it.
   */
  public double[] cellsAtOrders(int item) {
    return Arrays.copyOf(walk.cellsAtOrders[item], ItemModel.CELLS);
  }

  Trial as(List<Gaps> cells) {
    return new Trial(cells, heights, itemCosts, ordersPerYear());
  }

  static Candidate candidate(Policy gaps, List<Height> heights, List<Double> itemCosts) {
    return new Candidate(
        gaps.withLevels(item -> gaps.get(item).shifted(heights.get(item).orderUpTo())),
        IntStream.range(0, gaps.size())
            .mapToObj(item -> itemCosts.get(item) - heights.get(item).penalty())
            .toList(),
        List.of());
  }
}
