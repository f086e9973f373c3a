package org.canorder.engine;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.canorder.core.Group;
import org.canorder.core.Item;

/** Closed forms for unit Poisson demand, under which the position is uniform on s + 1 to S. */
record ExactSingleItem(Group group, int mustOrder, int upTo) {
  double fillRate() {
    return positions()
        .mapToDouble(position -> leadTimeDemand().cumulativeProbability(position - 1))
        .average()
        .orElseThrow();
  }

  double cost() {
    Item item = group.item(0);
    PoissonDistribution demand = leadTimeDemand();
    double onHand =
        positions()
            .mapToDouble(
                position ->
                    IntStream.range(0, position)
                        .mapToDouble(units -> (position - units) * demand.probability(units))
                        .sum())
            .average()
            .orElseThrow();
    double backorders = onHand - ((mustOrder + 1 + upTo) / 2.0 - demand.getMean());
    return group.orderCost() * item.demand() / (upTo - mustOrder)
        + item.holdingCost() * onHand
        + item.goal().backorderCost() * backorders
        + item.goal().shortageCost() * item.demand() * (1 - fillRate());
  }

  private IntStream positions() {
    return IntStream.rangeClosed(mustOrder + 1, upTo);
  }

  private PoissonDistribution leadTimeDemand() {
    return new PoissonDistribution(group.item(0).demand() * group.item(0).leadTime());
  }
}
