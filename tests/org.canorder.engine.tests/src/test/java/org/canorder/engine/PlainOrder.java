package org.canorder.engine;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.ItemTerms;
import org.canorder.core.Levels;
import org.canorder.core.Policy;

/** The supplier's terms as docs/method.md words them, on positions and without regard for speed. */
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
    quantities = items().mapToDouble(this::own).toArray();
    while (total(ItemTerms::unitPrice) < group.terms().minOrderValue() * (1 - NOISE)) {
      topUp();
    }
    int before = Integer.MAX_VALUE;
    while (trucks() > 1 && trucks() < before) {
      before = trucks();
      tryWithOneTruckLess();
    }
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
    return items().boxed().min(Comparator.comparingDouble(item -> cover(item, 0))).orElseThrow();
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
    double nearest = pack > 0 ? Math.round(wanted / pack) * pack : wanted;
    if (nearest < least) {
      nearest = wanted < least / 2 ? 0 : least;
    }
    while (positions[item] + nearest <= levels.mustOrder()) {
      nearest = Math.max(least, nearest + pack);
    }
    return nearest;
  }

  private void topUp() {
    double minimum = group.terms().minOrderValue();
    int item =
        items()
            .boxed()
            .min(Comparator.comparingDouble(index -> cover(index, quantities[index])))
            .orElseThrow();
    double more =
        inLots(
            item,
            Math.min(minimum / 16, minimum - total(ItemTerms::unitPrice))
                / terms(item).unitPrice());
    quantities[item] =
        quantities[item] > 0
            ? quantities[item] + more
            : Math.max(more, Math.max(smallestLine(item), rounded(item)));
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
            .filter(index -> cover(index, 0) > 0)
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
    if (trucks() == trucks
        || total(ItemTerms::unitPrice) < group.terms().minOrderValue() * (1 - NOISE)) {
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
    double lot = terms(item).packSize() > 0 ? terms(item).packSize() : group.item(item).step();
    return lot > 0 ? Math.ceil(units / lot - NOISE) * lot : units;
  }

  /** Years of usual demand above the must-order point. */
  private double cover(int item, double ordered) {
    return (positions[item] + ordered - policy.get(item).mustOrder()) / group.item(item).demand();
  }

  private ItemTerms terms(int item) {
    return group.item(item).terms();
  }

  private IntStream items() {
    return IntStream.range(0, group.size());
  }
}
