package org.canorder.optimizer.plan;

import java.util.function.ToDoubleBiFunction;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.ServiceGoal;
import org.canorder.core.UnmetDemand;
import org.canorder.core.ordering.Ceilings;
import org.canorder.core.ordering.Floors;
import org.canorder.core.run.Target;
import org.canorder.forecast.group.Spread;

/**
 * The lowest S at which one item meets its goal in one week. What a cycle leaves short is what
 * lacks just before a delivery, less what still lacked just after the one before: the deficit at
 * the order, and the lead time's demand, beyond S.
 */
final class Height {

  private static final int HALVINGS = 20;

  /**
   * The share of the allowed stock-outs that is planned for. They lie three deviations out, where a
   * deviation that is only roughly known, and sizes larger than any seen so far, let through far
   * more than the formula says.
   */
  private static final double TAIL_ROOM = 0.5;

  /**
   * Gaps are narrowed by this factor at a time to fit under a maximum position, and at most so
   * often.
   */
  private static final double NARROWING = 0.93;

  private static final int MOST_NARROWINGS = 32;

  private final Group group;
  private final Item item;
  private final Shape shape;
  private final double caution;
  private final Spread leadTime;
  private final Spread withUndershoot;
  private final double triggering;
  private final double line;

  /** For a steady item that stands for the week. */
  Height(Group group, Item item, Shape shape, double caution) {
    this.group = group;
    this.item = item;
    this.shape = shape;
    this.caution = caution;
    Need need = shape.need();
    double late = need.rate() * item.terms().leadTimeDeviation();
    double variance = need.leadVariance(caution) + late * late;
    leadTime = Spread.of(need.leadUnits(), variance, need.whole());
    withUndershoot =
        Spread.of(
            need.leadUnits() + shape.undershoot(),
            variance + shape.undershootVariance(),
            need.whole());
    triggering = shape.triggering();
    line = Math.max(shape.line(), item.resolution());
  }

  /**
   * A week that needs more than the maximum position gets narrower gaps, and if those do not do,
   * misses its target.
   */
  Levels levels() {
    Levels levels = lowest();
    for (int times = 1; times <= MOST_NARROWINGS && Ceilings.excess(item, levels) > 0; times++) {
      levels =
          new Height(group, item, shape.narrowed(Math.pow(NARROWING, times)), caution).lowest();
    }
    return Ceilings.cut(
        item,
        Floors.lift(
            group, item, item.round(levels.shifted(-Math.max(0, Ceilings.excess(item, levels))))));
  }

  private Levels lowest() {
    double step = item.resolution();
    double low = Math.max(0, Floors.toSearch(group, item) + shape.triggerGap()) - step;
    double high =
        Math.max(
            low + step,
            shape.triggerGap() + Math.max(leadTime.most(), withUndershoot.most()) + step);
    low = step * Math.ceil(low / step - 1e-6);
    high = step * Math.ceil(high / step);
    for (int halving = 0; halving < HALVINGS && high - low > 1.5 * step; halving++) {
      double middle = step * Math.rint((low + high) / 2 / step);
      if (isEnough(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Floors.lift(group, item, item.round(shape.levels(high)));
  }

  private boolean isEnough(double orderUpTo) {
    ServiceGoal goal = item.goal();
    double unfilled = inACycle(Spread::excessOver, orderUpTo) / line;
    // A cycle that loses sales lasts as much longer.
    if (goal.fillRate().isPresent()
        && (group.unmetDemand() == UnmetDemand.LOST ? unfilled / (1 + unfilled) : unfilled)
            > 1 - goal.fillRate().getAsDouble()) {
      return false;
    }
    if (goal.cycleServiceLevel().isPresent()
        && atItsEnd(Spread::chanceOver, orderUpTo) > Target.CYCLE_SERVICE_LEVEL.allowed(goal)) {
      return false;
    }
    if (goal.maxStockoutProbability().isEmpty() && !goal.hasCosts()) {
      return true;
    }
    double stockoutsAYear = inACycle(Spread::chanceOver, orderUpTo) * item.demand() / line;
    if (-Math.expm1(-stockoutsAYear)
        > goal.maxStockoutProbability().stream()
            .map(allowed -> TAIL_ROOM * allowed)
            .findFirst()
            .orElse(1)) {
      return false;
    }
    // One more unit is held except during a shortage, and saves a unit in each.
    double waiting =
        group.unmetDemand() == UnmetDemand.LOST
            ? 0
            : (item.holdingCost() + goal.backorderCost()) * unfilled;
    return !goal.hasCosts()
        || Ceilings.excess(item, shape.levels(orderUpTo)) >= 0
        || goal.shortageCost() * stockoutsAYear + waiting < item.holdingCost() * (1 - 1e-6);
  }

  private double inACycle(ToDoubleBiFunction<Spread, Double> beyond, double orderUpTo) {
    return atItsEnd(beyond, orderUpTo)
        - shape.after().sum(deficit -> beyond.applyAsDouble(leadTime, orderUpTo - deficit));
  }

  private double atItsEnd(ToDoubleBiFunction<Spread, Double> beyond, double orderUpTo) {
    return shape.joining().sum(deficit -> beyond.applyAsDouble(leadTime, orderUpTo - deficit))
        + triggering * beyond.applyAsDouble(withUndershoot, orderUpTo - shape.triggerGap());
  }
}
