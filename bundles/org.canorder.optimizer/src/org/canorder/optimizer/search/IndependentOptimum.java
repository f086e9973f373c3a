package org.canorder.optimizer.search;

import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Cycles;
import org.canorder.simulator.Simulator;

/**
 * The best (s,S) levels of each item when it joins no order, under the group's terms. It pays the
 * group cost itself, except where a review or a minimum value puts several items on one order.
 */
public final class IndependentOptimum {
  private IndependentOptimum() {}

  /** The best gaps, at heights that are near but still need calibrating. */
  public static Policy of(Simulator simulator) {
    return NarrowerGaps.of(simulator, byFormula(simulator));
  }

  private static Policy byFormula(Simulator simulator) {
    if (IndependentSearch.isNeeded(simulator.group())) {
      return new IndependentSearch(simulator).run();
    }
    return new Policy(
        simulator.workers().map(simulator.group().size(), index -> levels(simulator, index)));
  }

  private static Levels levels(Simulator simulator, int index) {
    Item item = simulator.group().item(index);
    if (item.demand() == 0) {
      return Levels.IDLE;
    }
    double orderCost = simulator.group().orderCost() + item.orderCost();
    var model =
        new ItemModel(
            simulator,
            index,
            Math.min(Cycles.economic(item, orderCost), item.terms().ceiling() / item.demand()));
    double[] years = model.yearsPerCycle();
    var height = new Height(0, 0);
    Levels best = Levels.IDLE;
    double bestCost = Double.POSITIVE_INFINITY;
    double cycle = 0;
    for (int trigger = 1; trigger <= ItemModel.CELLS; trigger++) {
      var gaps = new Gaps(trigger, trigger);
      cycle += years[trigger - 1];
      height = model.height(years, gaps, height.orderUpTo(), Precision.WHOLE_STEPS);
      double cost = height.cost() + orderCost / cycle;
      if (cost < bestCost) {
        bestCost = cost;
        best = model.levels(gaps, height.orderUpTo());
      }
    }
    return best;
  }
}
