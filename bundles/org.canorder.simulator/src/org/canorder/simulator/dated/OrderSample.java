package org.canorder.simulator.dated;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Order;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Cycles;
import org.canorder.simulator.DemandPath;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.loop.CanOrderSource;

/**
 * Where each item stands when it is ordered, under fixed levels. That does not depend on their
 * height.
 *
 * @param before its deficit, S − position, just before each of its order lines
 * @param after the same just after, which only the supplier's terms make other than 0
 */
public record OrderSample(double[] before, double[] after) {

  private static final int TICKS_A_CYCLE = 32;
  private static final double ORDERS = 4000;
  private static final int MOST_DEMANDS = 1_000_000;

  /** For each item of the simulator's steady group, of which one at least has demand. */
  public static List<OrderSample> of(Simulator simulator, Policy policy) {
    Group group = simulator.group();
    double cycle = Cycles.ofGroup(group);
    DemandPath path =
        simulator
            .fork("order sample")
            .drawPath(ORDERS * cycle, MOST_DEMANDS, cycle / TICKS_A_CYCLE);
    var source = new CanOrderSource(group, policy);
    var order = new Order(group.size());
    double[] positions = policy.levels().stream().mapToDouble(Levels::orderUpTo).toArray();
    List<DoubleStream.Builder> before =
        Stream.generate(DoubleStream::builder).limit(group.size()).toList();
    List<DoubleStream.Builder> after =
        Stream.generate(DoubleStream::builder).limit(group.size()).toList();
    for (int demand = 0; demand < path.count(); demand++) {
      if (source.nextLook() <= path.time(demand) && source.look(positions, order).isPresent()) {
        for (int line = 0; line < order.lines(); line++) {
          int item = order.item(line);
          before.get(item).add(policy.get(item).orderUpTo() - positions[item]);
          positions[item] += order.quantity(line);
          after.get(item).add(policy.get(item).orderUpTo() - positions[item]);
        }
      }
      positions[path.item(demand)] -= path.size(demand);
      source.notice(path.time(demand), path.item(demand), positions[path.item(demand)]);
    }
    return IntStream.range(0, group.size())
        .mapToObj(
            item ->
                new OrderSample(
                    before.get(item).build().toArray(), after.get(item).build().toArray()))
        .toList();
  }
}
