package org.canorder.optimizer.direct;

import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.Order;
import org.canorder.core.OrderingRule;
import org.canorder.core.Policy;
import org.canorder.optimizer.search.GapSpace;
import org.canorder.optimizer.search.Gaps;
import org.canorder.optimizer.search.ItemModel;
import org.canorder.simulator.DemandPath;

/**
 * Follows a demand path from order to order, and collects every item's {@link CycleKernel} at once.
 *
 * <p>Each item's cost so far in the cycle, were the group to order now, is a straight line in time
 * between its demands. The sum of the lines is kept up, so that "all but one" takes constant time.
 */
final class CycleWalk {
  private static final int CELLS = ItemModel.cells();

  /** One item in the current cycle. */
  private static final class Walker {
    final ItemModel model;
    final DeficitValues values;
    final int triggerGap;
    final CycleKernel kernel = new CycleKernel();
    double startDeficit;
    double demand;
    int demandCell;
    int cell;
    double since;
    double intercept;
    double slope;
    boolean recording;

    Walker(ItemModel model, DeficitValues values, Gaps gaps) {
      this.model = model;
      this.values = values;
      triggerGap = gaps.trigger();
    }
  }

  private final Walker[] walkers;
  private final OrderingRule rule;
  private final DemandPath path;
  private final double groupCost;
  private final double groupCostRate;
  private final double[] deficits;
  private final Order order;

  private double start;
  private double intercept;
  private double slope;
  private int cycles;

  CycleWalk(
      GapSpace space,
      List<Gaps> gaps,
      List<DeficitValues> values,
      double ordersPerYear,
      DemandPath path) {
    int items = gaps.size();
    walkers =
        IntStream.range(0, items)
            .mapToObj(item -> new Walker(space.item(item), values.get(item), gaps.get(item)))
            .toArray(Walker[]::new);
    rule =
        new OrderingRule(
            space.group(), Policy.of(items, item -> space.item(item).levels(gaps.get(item), 0)));
    this.path = path;
    groupCost = space.group().orderCost();
    groupCostRate = groupCost * ordersPerYear;
    deficits = new double[items];
    order = new Order(items);
    int next = 0;
    while (next < path.count()) {
      next = cycle(next) + 1;
    }
  }

  int cycles() {
    return cycles;
  }

  CycleKernel kernel(int item) {
    return walkers[item].kernel;
  }

  /** Runs one cycle from a demand on, and returns the demand that ended it. */
  private int cycle(int first) {
    begin();
    int last = first;
    while (!serve(last) && last < path.count() - 1) {
      last++;
    }
    Walker trigger = walkers[path.item(last)];
    double age = path.time(last) - start;
    for (int item = 0; item < walkers.length; item++) {
      Walker walker = walkers[item];
      deficits[item] = walker.startDeficit + walker.demand;
      if (item != path.item(last)) {
        end(walker, age);
      }
    }
    carryOnWithout(trigger, last);
    rule.compose(deficits, order);
    for (int line = 0; line < order.lines(); line++) {
      deficits[order.item(line)] -= order.quantity(line);
    }
    start = path.time(last);
    cycles++;
    return last;
  }

  /** Shows the item that triggered what would have come had it waited for the others. */
  private void carryOnWithout(Walker trigger, int last) {
    int demand = last;
    boolean ended = false;
    while (!ended && trigger.recording && demand < path.count() - 1) {
      demand++;
      ended = serve(demand) && path.item(demand) != path.item(last);
    }
    end(trigger, path.time(demand) - start);
  }

  private void begin() {
    intercept = groupCost;
    slope = -groupCostRate;
    for (int item = 0; item < walkers.length; item++) {
      Walker walker = walkers[item];
      walker.startDeficit = deficits[item];
      walker.demand = 0;
      walker.demandCell = 0;
      walker.cell = walker.model.cell(deficits[item]);
      walker.since = 0;
      walker.intercept = 0;
      walker.slope = walker.values.excessRates()[walker.cell];
      walker.recording = true;
      slope += walker.slope;
    }
  }

  /** Applies a demand, and says whether it leaves its item at or below its must-order point. */
  private boolean serve(int demand) {
    Walker walker = walkers[path.item(demand)];
    double age = path.time(demand) - start;
    walker.demand += path.size(demand);
    if (walker.recording) {
      int demandCell = walker.model.cell(walker.demand);
      walker.kernel.years[walker.demandCell] += age - walker.since;
      walker.kernel.move(walker.demandCell, demandCell, costToOthers(walker, age));
      walker.demandCell = demandCell;
      walker.since = age;
      walker.recording = demandCell < CELLS;
    }
    int cell = walker.model.cell(walker.startDeficit + walker.demand);
    double turn = walker.values.excessRates()[cell] - walker.slope;
    double jump = walker.values.atOrder()[cell] - walker.values.atOrder()[walker.cell] - turn * age;
    walker.cell = cell;
    walker.slope += turn;
    walker.intercept += jump;
    slope += turn;
    intercept += jump;
    return cell >= walker.triggerGap;
  }

  private void end(Walker walker, double age) {
    if (walker.recording) {
      walker.kernel.years[walker.demandCell] += age - walker.since;
      walker.kernel.end(walker.demandCell, costToOthers(walker, age));
      walker.recording = false;
    }
  }

  private double costToOthers(Walker walker, double age) {
    return intercept - walker.intercept + (slope - walker.slope) * age;
  }
}
