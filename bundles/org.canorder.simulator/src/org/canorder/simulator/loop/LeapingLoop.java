package org.canorder.simulator.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Lookout;
import org.canorder.simulator.demand.Demands;

/**
 * The {@link GeneralLoop} with some items {@linkplain SummedItem summed}. It is served the demands
 * of the others.
 */
public final class LeapingLoop implements EventLoop {
  private final CanOrderSource orders;
  private final GeneralLoop loop;
  private final List<SummedItem> summed;
  private final NavigableSet<SummedItem> soonestFirst = new TreeSet<>(SummedItem.BY_NEXT_STEP);
  private final List<SummedItem> caughtUp = new ArrayList<>();
  private double nextStep;

  /** The indexes, one at least, are of items with compound Poisson demand. */
  public LeapingLoop(Group group, Policy policy, Start start, int... indexes) {
    orders = new CanOrderSource(group, policy);
    loop = new GeneralLoop(group, orders, start);
    double[] quiet = Lookout.quietDeficits(group, policy);
    summed =
        Arrays.stream(indexes)
            .mapToObj(
                index ->
                    new SummedItem(
                        group,
                        index,
                        loop.shelf(index),
                        orders,
                        start,
                        policy.get(index).orderUpTo() - quiet[index]))
            .toList();
    soonestFirst.addAll(summed);
    nextStep = soonestFirst.first().nextStep();
  }

  @Override
  public void serve(Demands demands) {
    for (int demand = 0; demand < demands.count(); demand++) {
      runUntil(demands.time(demand));
      loop.demand(demands.item(demand), demands.time(demand), demands.size(demand));
    }
  }

  @Override
  public void startMeasuring(IntFunction<? extends StockObserver> observers) {
    runUntil(0);
    summed.forEach(item -> item.catchUp(0));
    loop.startMeasuring(observers);
  }

  @Override
  public Replication finish(double end) {
    runUntil(end);
    summed.forEach(item -> item.catchUp(end));
    return loop.finish(end);
  }

  private void runUntil(double time) {
    while (orders.nextLook() <= time || nextStep < time) {
      if (orders.nextLook() <= nextStep) {
        order(orders.nextLook());
      } else {
        step(soonestFirst.pollFirst(), time);
      }
      nextStep = soonestFirst.first().nextStep();
    }
  }

  /** Near its must-order point an item takes many steps in a row. */
  private void step(SummedItem item, double time) {
    double limit = soonestFirst.isEmpty() ? time : Math.min(time, soonestFirst.first().nextStep());
    do {
      item.step();
    } while (item.nextStep() < limit && item.nextStep() < orders.nextLook());
    soonestFirst.add(item);
  }

  private void order(double time) {
    caughtUp.clear();
    for (SummedItem item : summed) {
      if (item.mayJoin(time)) {
        soonestFirst.remove(item);
        item.catchUp(time);
        caughtUp.add(item);
      }
    }
    loop.lookUntil(time);
    for (SummedItem item : caughtUp) {
      item.plan(time);
      soonestFirst.add(item);
    }
  }
}
