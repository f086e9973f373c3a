package org.canorder.optimizer.search;

import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Cycles;
import org.canorder.core.result.Candidate;
import org.canorder.optimizer.WarmStart;
import org.canorder.simulator.DemandPath;
import org.canorder.simulator.Simulator;

/**
 * All gaps that a group's items can have, and their cost on a demand path. A search {@linkplain
 * #drawPath draws a path}, {@linkplain #evaluate evaluates} gaps on it, and has the {@linkplain
 * #candidate levels} of the best calibrated by {@link org.canorder.optimizer.SafeLevels}. Items are
 * named by their index in the group.
 */
public final class GapSpace {
  private static final int TICKS_A_CYCLE = 64;
  private static final int FEWEST_DEMANDS = 1000;

  private final Simulator simulator;
  private final double groupCycle;
  private final List<ItemModel> items;

  /** The space of the simulator's group, all of whose items have demand. */
  public GapSpace(Simulator simulator) {
    this.simulator = simulator;
    groupCycle = Cycles.ofGroup(simulator.group());

    items =
        simulator
            .workers()
            .map(simulator.group().size(), index -> new ItemModel(simulator, index, cycle(index)));
  }

  /** The group that is searched. */
  public Group group() {
    return simulator.group();
  }

  /** The model of the item at an index. */
  public ItemModel item(int index) {
    return items.get(index);
  }

  /** The years between the item's orders if demand were steady and it shared the group's orders. */
  public double cycle(int index) {
    return Cycles.ofItem(group().item(index), groupCycle);
  }

  /**
   * The years between the item's orders if demand were steady and it could join an order at any
   * time.
   */
  public double ownCycle(int index) {
    return Cycles.economic(group().item(index), group().item(index).orderCost());
  }

  /**
   * Draws demand on which to evaluate gaps.
   *
   * @param purpose any name; the same one gives the same random numbers
   * @param orders about how many group orders the path is to span
   * @param mostDemands about the most that it may hold, which can make it shorter
   */
  public DemandPath drawPath(String purpose, double orders, int mostDemands) {
    double years = Math.max(orders * groupCycle, FEWEST_DEMANDS / group().demandRate());
    return simulator
        .fork(purpose)
        .drawPath(years, Math.max(FEWEST_DEMANDS, mostDemands), groupCycle / TICKS_A_CYCLE);
  }

  /**
   * What gaps, one for each item, cost a year on a path, with each item at its best height. Any
   * thread may call this.
   */
  public Trial evaluate(List<Gaps> gaps, DemandPath path, Precision precision) {
    return appraise(policy(gaps), path, precision).as(gaps);
  }

  /**
   * The same for the gaps of any policy, which need not lie on cells, and may have warning points.
   * Any thread may call this.
   */
  public Appraisal appraise(Policy policy, DemandPath path, Precision precision) {
    return Appraisal.of(this, policy, path, precision);
  }

  /** What each of several sets of gaps costs on a path, worked out on all threads. */
  public List<Trial> evaluateAll(List<List<Gaps>> choices, DemandPath path, Precision precision) {
    return simulator
        .workers()
        .map(choices.size(), choice -> evaluate(choices.get(choice), path, precision));
  }

  /** The levels and costs of a trial, before calibration. */
  public Candidate candidate(Trial trial) {
    return Appraisal.candidate(policy(trial.gaps()), trial.heights(), trial.itemCosts());
  }

  /**
   * The gaps of an earlier run, widened or narrowed as the item's economic quantity has changed.
   */
  public Gaps resumed(int index, WarmStart earlier) {
    Item item = group().item(index);
    double scale =
        Math.sqrt(
            item.demand()
                / item.holdingCost()
                * earlier.item().holdingCost()
                / earlier.item().demand());
    return item(index)
        .gaps(scale * earlier.levels().joinGap(), scale * earlier.levels().triggerGap());
  }

  List<ItemModel> items() {
    return items;
  }

  private Policy policy(List<Gaps> gaps) {
    return Policy.of(items.size(), index -> item(index).levels(gaps.get(index), 0));
  }
}
