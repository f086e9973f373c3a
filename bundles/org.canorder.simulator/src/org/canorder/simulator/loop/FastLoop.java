package org.canorder.simulator.loop;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Order;
import org.canorder.core.OrderingRule;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Lookout;
import org.canorder.core.ordering.Reviews;
import org.canorder.simulator.demand.Demands;

/**
 * The {@link GeneralLoop} for fixed can-order levels, fused for speed. Most demands only add to two
 * sums; the few that reach an item's alarm go on to its {@link Stock} and the ordering rule.
 */
public final class FastLoop implements EventLoop {
  private final Reviews reviews;
  private final OrderingRule rule;
  private final Lookout lookout;
  private final Order order;
  private final LeadTimes leadTimes;
  private final Stock[] stocks;
  private final double[] deficits;
  private final double[] demandMoments;
  private final double[] alarms;

  public FastLoop(Group group, Policy policy, Start start) {
    reviews = new Reviews(group, policy);
    rule = new OrderingRule(group, policy);
    lookout = new Lookout(group, policy, rule);
    order = new Order(group.size());
    leadTimes = new LeadTimes(group, start.streams());
    stocks = new Stock[group.size()];
    deficits = new double[group.size()];
    demandMoments = new double[group.size()];
    alarms = new double[group.size()];
    for (int item = 0; item < group.size(); item++) {
      double orderUpTo = policy.get(item).orderUpTo();
      deficits[item] = orderUpTo - start.positions().get(item);
      stocks[item] = new Stock(group.item(item), group.unmetDemand(), orderUpTo, start.time());
      for (Delivery delivery : start.underWay().get(item)) {
        stocks[item].expect(delivery.due(), delivery.quantity());
      }
      setAlarm(item);
    }
    lookout.reset(deficits);
  }

  @Override
  public void startMeasuring(IntFunction<? extends StockObserver> observers) {
    reviewIfDue(0);
    for (int item = 0; item < stocks.length; item++) {
      stocks[item].startMeasuring(observers.apply(item), deficits[item]);
      demandMoments[item] = 0;
      setAlarm(item);
    }
  }

  @Override
  public void serve(Demands demands) {
    int demand = 0;
    while (demand < demands.count()) {
      reviewIfDue(demands.time(demand));
      int limit = reviews.isPending() ? demands.firstFrom(demand, reviews.next()) : demands.count();
      demand =
          lookout.followsAll() && !reviews.isPending()
              ? serveUntilUrgent(demands, demand, limit)
              : serveUntilAlarm(demands, demand, limit);
      if (demand < limit) {
        attend(demands.item(demand), demands.time(demand), demands.size(demand));
        demand++;
      }
    }
  }

  @Override
  public Replication finish(double years) {
    reviewIfDue(years);
    return new Replication(
        years,
        IntStream.range(0, stocks.length)
            .mapToObj(item -> stocks[item].finish(years, deficits[item], demandMoments[item]))
            .toList());
  }

  /** A loop without calls, so that the compiler keeps all of it in registers. */
  private int serveUntilAlarm(Demands demands, int first, int limit) {
    for (int demand = first; demand < limit; demand++) {
      int item = demands.item(demand);
      double size = demands.size(demand);
      double deficit = deficits[item] + size;
      demandMoments[item] += size * demands.time(demand);
      if (deficit >= alarms[item]) {
        return demand;
      }
      deficits[item] = deficit;
    }
    return limit;
  }

  /** The same, while the sum of the urgencies is followed too. */
  private int serveUntilUrgent(Demands demands, int first, int limit) {
    for (int demand = first; demand < limit; demand++) {
      int item = demands.item(demand);
      double size = demands.size(demand);
      double deficit = deficits[item] + size;
      demandMoments[item] += size * demands.time(demand);
      if (deficit >= alarms[item] || lookout.isUrgent(item, deficit)) {
        return demand;
      }
      deficits[item] = deficit;
    }
    return limit;
  }

  private void attend(int item, double time, double size) {
    double before = deficits[item];
    deficits[item] = before + size;
    if (deficits[item] > stocks[item].lowDeficit()) {
      double lost = stocks[item].demandWhenLow(time, size, before);
      deficits[item] -= lost;
      demandMoments[item] -= lost * time;
      setAlarm(item);
    }
    if (!lookout.notice(item, deficits[item])) {
      return;
    }
    if (reviews.defer(time)) {
      // An item that is above s may stay off the order, and must then still be heard of at s.
      if (rule.triggers(item, deficits[item])) {
        alarms[item] = stocks[item].lowDeficit();
      }
    } else if (lookout.followsAll()) {
      look(time);
    } else {
      rule.compose(deficits, order);
      place(item, time);
    }
  }

  private void reviewIfDue(double time) {
    if (reviews.isDue(time)) {
      look(reviews.hold());
    }
  }

  private void look(double time) {
    OptionalInt trigger = rule.decide(deficits, order);
    if (trigger.isPresent()) {
      place(trigger.getAsInt(), time);
    }
    lookout.reset(deficits);
  }

  private void place(int trigger, double time) {

    for (int line = 0; line < order.lines(); line++) {
      int item = order.item(line);
      stocks[item].order(
          time,
          leadTimes.due(item, time),
          order.quantity(line),
          deficits[item],
          item == trigger,
          order);
      deficits[item] -= order.quantity(line);
      setAlarm(item);
    }
  }

  private void setAlarm(int item) {
    alarms[item] = Math.min(rule.triggerDeficit(item), stocks[item].lowDeficit());
  }
}
