package org.canorder.simulator;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.OrderingRule;
import org.canorder.core.Policy;

/**
 * The event loop: one group under one policy, through one replication. Most demands only add to two
 * sums; the few that reach an item's alarm go on to its {@link Stock} and the ordering rule.
 */
final class Warehouse {
  private final OrderingRule rule;
  private final Stock[] stocks;
  private final double[] deficits;
  private final double[] demandMoments;
  private final double[] alarms;
  private final int[] lineItems;
  private final double[] lineQuantities;

  /** Starts each item at a random point of its cycle, which shortens the warm-up. */
  Warehouse(Group group, Policy policy, double time, UniformRandomProvider random) {
    rule = new OrderingRule(policy);
    stocks = new Stock[group.size()];
    deficits = new double[group.size()];
    demandMoments = new double[group.size()];
    alarms = new double[group.size()];
    lineItems = new int[group.size()];
    lineQuantities = new double[group.size()];
    for (int index = 0; index < group.size(); index++) {
      Item item = group.item(index);
      Levels levels = policy.get(index);
      double deficit = item.demand() > 0 ? random.nextDouble() * levels.joinGap() : 0;
      double step = item.size().step();
      deficits[index] = step > 0 ? Math.floor(deficit / step) * step : deficit;
      stocks[index] = new Stock(item, levels.orderUpTo(), time);
      setAlarm(index);
    }
  }

  void startMeasuring(IntFunction<? extends StockObserver> observers) {
    for (int item = 0; item < stocks.length; item++) {
      stocks[item].startMeasuring(observers.apply(item), deficits[item]);
      demandMoments[item] = 0;
      setAlarm(item);
    }
  }

  double deficit(int item) {
    return deficits[item];
  }

  void serve(DemandPath demands) {
    int demand = serveUntilAlarm(demands, 0);
    while (demand < demands.count) {
      attend(demands.items[demand], demands.times[demand], demands.sizes[demand]);
      demand = serveUntilAlarm(demands, demand + 1);
    }
  }

  Replication finish(double years) {
    return new Replication(
        years,
        IntStream.range(0, stocks.length)
            .mapToObj(item -> stocks[item].finish(years, deficits[item], demandMoments[item]))
            .toList());
  }

  /** A loop without calls, so that the compiler keeps all of it in registers. */
  private int serveUntilAlarm(DemandPath demands, int first) {
    for (int demand = first; demand < demands.count; demand++) {
      int item = demands.items[demand];
      double size = demands.sizes[demand];
      double deficit = deficits[item] + size;
      demandMoments[item] += size * demands.times[demand];
      if (deficit >= alarms[item]) {
        return demand;
      }
      deficits[item] = deficit;
    }
    return demands.count;
  }

  private void attend(int item, double time, double size) {
    double before = deficits[item];
    deficits[item] = before + size;
    if (deficits[item] > stocks[item].lowDeficit()) {
      stocks[item].demandWhenLow(time, size, before);
      setAlarm(item);
    }
    if (rule.triggers(item, deficits[item])) {
      order(item, time);
    }
  }

  private void order(int trigger, double time) {
    int lines = rule.compose(deficits, lineItems, lineQuantities);
    stocks[trigger].countTrigger(deficits[trigger], lines);
    for (int line = 0; line < lines; line++) {
      int item = lineItems[line];
      stocks[item].order(time, lineQuantities[line], deficits[item], item == trigger, lines);
      deficits[item] -= lineQuantities[line];
      setAlarm(item);
    }
  }

  private void setAlarm(int item) {
    alarms[item] = Math.min(rule.triggerDeficit(item), stocks[item].lowDeficit());
  }
}
