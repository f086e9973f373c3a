package org.canorder.simulator.loop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.ordering.Reviews;
import org.canorder.simulator.demand.Streams;

/** When order lines arrive. Items with the same lead time and deviation arrive together. */
final class LeadTimes {
  private final DoubleUnaryOperator[] dueTimes;

  LeadTimes(Group group, Streams streams) {
    UniformRandomProvider random = streams.child("lead times").open();
    Map<List<Double>, DoubleUnaryOperator> alike = new HashMap<>();
    dueTimes =
        group.items().stream()
            .map(
                item ->
                    alike.computeIfAbsent(
                        List.of(item.leadTime(), item.terms().leadTimeDeviation()),
                        key -> dueTimes(item, random)))
            .toArray(DoubleUnaryOperator[]::new);
  }

  double due(int item, double time) {
    return dueTimes[item].applyAsDouble(time);
  }

  private static DoubleUnaryOperator dueTimes(Item item, UniformRandomProvider random) {
    if (item.leadTime() > 0 && item.terms().leadTimeDeviation() > 0) {
      return new Shipments(item.leadTime(), item.terms().leadTimeDeviation(), random)::due;
    }
    // Sales that have a date but no time often fall on the moment of a delivery, and come first.
    double wait = item.leadTime() > 0 ? item.leadTime() + Reviews.INSTANT : 0;
    return time -> time + wait;
  }
}
