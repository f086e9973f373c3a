package org.canorder.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.ItemTerms;
import org.canorder.core.Levels;
import org.canorder.core.Policy;

/** The ordering rule as docs/method.md words them, on positions and without regard for speed. */
final class PlainOrder {
  private static final double NOISE = 1e-7;

  private final Group group;
  private final Policy policy;
  private final double[] positions;
  private double[] quantities;

  PlainOrder(Group group, Policy policy, double... positions) {
    this.group = group;
    this.policy = policy;
    this.positions = positions.clone();
    quantities = new double[group.size()];
    if (items().anyMatch(this::isDue) || items().mapToDouble(this::urgency).sum() >= 1 - NOISE) {
      compose();
    }
  }

  /** Whether an order is triggered, and need not wait. */
  boolean goesOut() {
    return items().anyMatch(item -> quantities[item] > 0);
  }

  /** How often the group cost is paid. */
  int charges() {
    return isFree() ? 0 : trucks();
  }

  double urgency(int item) {
    Levels levels = policy.get(item);
    return levels.warningPoint() > levels.mustOrder() && positions[item] < levels.warningPoint()
        ? (levels.warningPoint() - positions[item]) / (levels.warningPoint() - levels.mustOrder())
        : 0;
  }

  /** At or below s, with room for a line. */
  boolean isDue(int item) {
    return positions[item] <= policy.get(item).mustOrder()
        && room(item) >= group.item(item).resolution() - NOISE;
  }

  double quantity(int item) {
    return quantities[item];
  }

  int trucks() {
    double capacity = group.terms().truckCapacity();
    return capacity == 0
        ? 1
        : (int) Math.max(1, Math.ceil(total(ItemTerms::unitLoad) / capacity - NOISE));
  }

  double total(ToDoubleFunction<ItemTerms> perUnit) {
    return items().mapToDouble(item -> quantities[item] * perUnit.applyAsDouble(terms(item))).sum();
  }

  /** The item that bears the group cost. */
  int trigger() {
    return items().anyMatch(this::isDue)
        ? least(
            items().filter(this::isDue),
            item -> (positions[item] - policy.get(item).mustOrder()) / group.item(item).demand())
        : least(items().filter(item -> quantities[item] > 0), item -> -urgency(item));
  }

  /** Of items that tie, the first. */
  private static int least(IntStream items, IntToDoubleFunction measure) {
    return items
        .reduce(
            (one, other) ->
                measure.applyAsDouble(other) < measure.applyAsDouble(one) - 1e-9 ? other : one)
        .orElseThrow();
  }

  private void compose() {
    quantities =
        items()
            .mapToDouble(
                item ->
                    positions[item] + own(item) <= terms(item).ceiling() + NOISE
                        ? own(item)
                        : room(item))
            .toArray();
    if (!goesOut() || !topUpTo(group.terms().minOrderValue(), item -> true)) {
      quantities = new double[group.size()];
      return;
    }
    if (isFree()) {
      return;
    }
    int before = Integer.MAX_VALUE;
    while (trucks() > 1 && trucks() < before) {
      before = trucks();
      tryWithOneTruckLess();
    }
    if (group.terms().freeOrderValue() > 0) {
      tryFreeFreight();
    }
  }

  private boolean isFree() {
    return group.terms().freeOrderValue() > 0 && isWorth(group.terms().freeOrderValue());
  }

  private boolean isWorth(double value) {
    return total(ItemTerms::unitPrice) >= value * (1 - NOISE);
  }

  private void tryFreeFreight() {
    double[] original = quantities.clone();
    double freight = group.orderCost() * trucks();
    if (!topUpTo(
            group.terms().freeOrderValue(),
            item -> positions[item] <= policy.get(item).orderUpTo() + NOISE)
        || items().mapToDouble(item -> costOfMore(item, original[item])).sum() >= freight) {
      quantities = original;
    }
  }

  /** The extra units are held for half the time that a free order lasts, or that they do. */
  private double costOfMore(int index, double original) {
    Item item = group.item(index);
    double more = quantities[index] - original;
    double lasts =
        Math.max(group.terms().freeOrderValue() / group.turnover(), more / item.demand());
    return item.holdingCost() * more * lasts / 2
        + (original == 0 && more > 0 ? item.orderCost() : 0);
  }

  /** The largest line that the maximum position allows. */
  private double room(int item) {
    if (terms(item).maxPosition() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double units = terms(item).maxPosition() - positions[item];
    double unit = group.item(item).size().isWholeUnits() ? 1 : 0;
    double lot = terms(item).packSize() > 0 ? terms(item).packSize() : unit;
    double line = lot > 0 ? Math.floor(units / lot + NOISE) * lot : units;
    return line < Math.max(NOISE, smallestLine(item) - NOISE) ? 0 : line;
  }

  private double own(int item) {
    Levels levels = policy.get(item);
    return positions[item] > levels.canOrder() || positions[item] > levels.orderUpTo() - NOISE
        ? 0
        : rounded(item);
  }

  private double rounded(int item) {
    Levels levels = policy.get(item);
    double wanted = levels.orderUpTo() - positions[item];
    double pack = terms(item).packSize();
    double least = smallestLine(item);
    double nearest = pack > 0 ? Math.round(wanted / pack + NOISE) * pack : wanted;
    if (nearest < least) {
      nearest = wanted < least / 2 ? 0 : least;
    }
    while (positions[item] + nearest <= levels.mustOrder()) {
      nearest = Math.max(least, nearest + pack);
    }
    return nearest;
  }

  private boolean topUpTo(double value, IntPredicate eligible) {
    while (!isWorth(value)) {
      int[] open =
          items().filter(eligible).filter(item -> quantities[item] < room(item) - NOISE).toArray();
      if (open.length == 0) {
        return false;
      }
      int item = least(Arrays.stream(open), index -> cover(index, quantities[index]));
      double more =
          inLots(
              item,
              Math.min(value / 16, value - total(ItemTerms::unitPrice)) / terms(item).unitPrice());
      quantities[item] =
          Math.min(
              room(item),
              quantities[item] > 0
                  ? quantities[item] + more
                  : Math.max(more, Math.max(smallestLine(item), rounded(item))));
    }
    return true;
  }

  private void tryWithOneTruckLess() {
    int trucks = trucks();
    double room = (trucks - 1) * group.terms().truckCapacity();
    if (total(ItemTerms::unitLoad) - room >= group.terms().truckCapacity() / 2) {
      return;
    }
    double[] original = quantities.clone();
    for (int item :
        items()
            .filter(index -> !isDue(index))
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -cover(index, 0)))
            .toList()) {
      if (trucks() == trucks) {
        double kept =
            quantities[item]
                - inLots(item, (total(ItemTerms::unitLoad) - room) / terms(item).unitLoad());
        quantities[item] = kept < Math.max(NOISE, smallestLine(item)) ? 0 : kept;
      }
    }
    if (trucks() == trucks || !isWorth(group.terms().minOrderValue())) {
      quantities = original;
    }
  }

  private double smallestLine(int item) {
    double pack = terms(item).packSize();
    return pack > 0
        ? Math.max(pack, Math.ceil(terms(item).minQuantity() / pack) * pack)
        : terms(item).minQuantity();
  }

  private double inLots(int item, double units) {
    return lot(item) > 0 ? Math.ceil(units / lot(item) - NOISE) * lot(item) : units;
  }

  private double lot(int item) {
    return terms(item).packSize() > 0 ? terms(item).packSize() : group.item(item).step();
  }

  /** Years of usual demand above the warning point, which is s unless given. */
  private double cover(int item, double ordered) {
    return (positions[item] + ordered - policy.get(item).warningPoint())
        / group.item(item).demand();
  }

  private ItemTerms terms(int item) {
    return group.item(item).terms();
  }

  private IntStream items() {
    return IntStream.range(0, group.size());
  }
}
