package org.canorder.simulator;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.OrderingRule;
import org.canorder.core.Policy;

/** The event loop: one group under one policy, through one replication. */
final class Warehouse {
  private final OrderingRule rule;
  private final Stock[] stocks;
  private final double[] deficits;
  private final int[] lineItems;
  private final double[] lineQuantities;

  /** Starts each item at a random point of its cycle, which shortens the warm-up. */
  Warehouse(Group group, Policy policy, double time, UniformRandomProvider random) {
    rule = new OrderingRule(policy);
    stocks = new Stock[group.size()];
    deficits = new double[group.size()];
    lineItems = new int[group.size()];
    lineQuantities = new double[group.size()];
    for (int index = 0; index < group.size(); index++) {
      Item item = group.item(index);
      Levels levels = policy.get(index);
      double deficit = item.demand() > 0 ? random.nextDouble() * levels.joinGap() : 0;
      double step = item.size().step();
      deficits[index] = step > 0 ? Math.floor(deficit / step) * step : deficit;
      stocks[index] = new Stock(item, levels.orderUpTo() - deficits[index], time);
    }
  }

  void startMeasuring(IntFunction<? extends StockObserver> observers) {
    for (int item = 0; item < stocks.length; item++) {
      stocks[item].startMeasuring(observers.apply(item));
    }
  }

  double deficit(int item) {
    return deficits[item];
  }

  void serve(DemandPath demands) {
    double[] times = demands.times;
    int[] items = demands.items;
    double[] sizes = demands.sizes;
    for (int demand = 0; demand < demands.count; demand++) {
      int item = items[demand];
      stocks[item].demand(times[demand], sizes[demand]);
      double deficit = deficits[item] + sizes[demand];
      deficits[item] = deficit;
      if (rule.triggers(item, deficit)) {
        order(item, times[demand]);
      }
    }
  }

  Replication finish(double years) {
    return new Replication(years, Arrays.stream(stocks).map(stock -> stock.finish(years)).toList());
  }

  private void order(int trigger, double time) {
    int lines = rule.compose(deficits, lineItems, lineQuantities);
    stocks[trigger].countTrigger(deficits[trigger], lines);
    for (int line = 0; line < lines; line++) {
      int item = lineItems[line];
      stocks[item].order(time, lineQuantities[line], deficits[item], item == trigger, lines);
      deficits[item] -= lineQuantities[line];
    }
  }
}
