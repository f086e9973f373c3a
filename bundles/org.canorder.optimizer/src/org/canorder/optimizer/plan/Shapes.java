package org.canorder.optimizer.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.dated.OrderSample;

/** A strategy's answer for a steady group, in a form that gives levels for any week. */
final class Shapes {

  private final Group group;
  private final double ownReviewInterval;
  private final Map<Integer, Shape> byItem = new TreeMap<>();

  /** The simulator's group stands for the mean week. */
  Shapes(Group group, Week mean, Simulator simulator, Policy policy) {
    this.group = group.under(policy);
    ownReviewInterval = policy.reviewInterval();
    if (simulator.group().demandRate() > 0) {
      List<OrderSample> samples = OrderSample.of(simulator, policy);
      for (int item = 0; item < group.size(); item++) {
        if (mean.needs().get(item).rate() > 0) {
          byItem.put(
              item,
              Shape.of(
                  mean.needs().get(item),
                  policy.get(item),
                  samples.get(item),
                  this.group.terms().reviewInterval()));
        }
      }
    }
  }

  /** Whether no item had demand, so that there is nothing to go by. */
  boolean isEmpty() {
    return byItem.isEmpty();
  }

  /** The levels of a week, with the forecast's error taken so many times. */
  Policy levels(Week week, double caution) {
    return Policy.of(
            group.size(),
            item -> {
              Need need = week.needs().get(item);
              if (need.rate() == 0 || isEmpty()) {
                return Levels.IDLE;
              }

              Shape shape = byItem.containsKey(item) ? byItem.get(item) : borrowed(need);
              return new Height(
                      group,
                      need.standIn(group.item(item), caution),
                      shape.scaled(need, caution, group.terms().reviewInterval()),
                      caution)
                  .levels();
            })
        .withReviewInterval(ownReviewInterval);
  }

  /**
   * An item that had no demand when the strategy was asked takes after the one that is most alike
   * in its swings.
   */
  private Shape borrowed(Need need) {
    ToDoubleFunction<Need> swing = any -> Math.log(any.busyCycle() / any.cycleUnits());
    Shape alike =
        Collections.min(
            byItem.values(),
            Comparator.comparingDouble(
                shape -> Math.abs(swing.applyAsDouble(shape.need()) - swing.applyAsDouble(need))));
    return alike.forAnother(group.terms().reviewInterval());
  }
}
