package org.canorder.core;

import java.util.Arrays;

/** Makes an order obey the supplier's terms: packs and minimums first, then value, then trucks. */
final class OrderShaper {
  private static final double TOLERANCE = 1e-9;

  /** The minimum value is approached in so many portions, so that it spreads over the items. */
  private static final int PORTIONS = 16;

  /** Items that merely join must fill this share of a truck to start one. */
  private static final double WORTH_A_TRUCK = 0.5;

  private final Group group;
  private final OrderingRule rule;
  private final ItemTerms[] terms;
  private final double[] leastLines;
  private final double[] lots;
  private final double[] quantities;
  private final double[] untrimmed;

  OrderShaper(Group group, OrderingRule rule) {
    this.group = group;
    this.rule = rule;
    terms = group.items().stream().map(Item::terms).toArray(ItemTerms[]::new);
    leastLines = Arrays.stream(terms).mapToDouble(ItemTerms::leastLine).toArray();
    lots =
        group.items().stream()
            .mapToDouble(
                item -> item.terms().packSize() > 0 ? item.terms().packSize() : item.step())
            .toArray();
    quantities = new double[group.size()];
    untrimmed = new double[group.size()];
  }

  void compose(double[] deficits, Order order) {
    for (int item = 0; item < quantities.length; item++) {
      quantities[item] = rule.mayJoin(item, deficits[item]) ? ownQuantity(item, deficits[item]) : 0;
    }
    if (group.terms().minOrderValue() > 0) {
      topUp(deficits);
    }
    if (group.terms().truckCapacity() > 0) {
      boolean trimmed = true;
      while (trimmed) {
        trimmed = spareATruck(deficits);
      }
      order.trucks = trucks(load());
    }
    order.lines = 0;
    for (int item = 0; item < quantities.length; item++) {
      if (quantities[item] > 0) {
        order.items[order.lines] = item;
        order.quantities[order.lines] = quantities[item];
        order.lines++;
      }
    }
  }

  /** The allowed quantity nearest to the deficit; for a trigger, at least what lifts it above s. */
  private double ownQuantity(int item, double deficit) {
    double pack = terms[item].packSize();
    double quantity = pack > 0 ? pack * Math.floor(deficit / pack + 0.5) : deficit;
    boolean must = rule.triggers(item, deficit);
    if (quantity < leastLines[item]) {
      quantity = must || 2 * deficit >= leastLines[item] ? leastLines[item] : 0;
    }
    return rule.triggers(item, deficit - quantity) ? quantity + pack : quantity;
  }

  private void topUp(double... deficits) {
    double minimum = group.terms().minOrderValue();
    double missing = minimum - value();
    while (missing > TOLERANCE * minimum) {
      int item = neededSoonest(deficits);
      if (item < 0) {
        return;
      }
      double more = upToLot(item, Math.min(missing, minimum / PORTIONS) / terms[item].unitPrice());
      if (quantities[item] == 0) {
        more = Math.max(more, Math.max(leastLines[item], ownQuantity(item, deficits[item])));
      }
      quantities[item] += more;
      missing -= more * terms[item].unitPrice();
    }
  }

  private int neededSoonest(double... deficits) {
    int soonest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int item = 0; item < quantities.length; item++) {
      double yearsLeft = rule.yearsLeft(item, deficits[item] - quantities[item]);
      if (terms[item].unitPrice() > 0 && yearsLeft < least) {
        soonest = item;
        least = yearsLeft;
      }
    }
    return soonest;
  }

  /**
   * Cuts the joining items that can wait longest, if that saves a truck which is under half full.
   */
  private boolean spareATruck(double... deficits) {
    double capacity = group.terms().truckCapacity();
    double load = load();
    double excess = load - (trucks(load) - 1) * capacity;
    if (trucks(load) == 1 || excess >= WORTH_A_TRUCK * capacity) {
      return false;
    }
    System.arraycopy(quantities, 0, untrimmed, 0, quantities.length);
    for (int item = neededLatest(deficits);
        item >= 0 && excess > TOLERANCE * capacity / 2;
        item = neededLatest(deficits)) {
      double kept = quantities[item] - upToLot(item, excess / terms[item].unitLoad());
      kept =
          kept >= leastLines[item] * (1 - TOLERANCE) && kept > TOLERANCE * quantities[item]
              ? kept
              : 0;
      excess -= (quantities[item] - kept) * terms[item].unitLoad();
      quantities[item] = kept;
    }
    boolean spared =
        trucks(load()) < trucks(load) && value() >= group.terms().minOrderValue() * (1 - TOLERANCE);
    if (!spared) {
      System.arraycopy(untrimmed, 0, quantities, 0, quantities.length);
    }
    return spared;
  }

  private int neededLatest(double... deficits) {
    int latest = -1;
    double most = 0;
    for (int item = 0; item < quantities.length; item++) {
      double yearsLeft = rule.yearsLeft(item, deficits[item]);
      if (quantities[item] * terms[item].unitLoad() > 0
          && yearsLeft > most
          && !rule.triggers(item, deficits[item])) {
        latest = item;
        most = yearsLeft;
      }
    }
    return latest;
  }

  private double upToLot(int item, double units) {
    return lots[item] > 0
        ? lots[item] * Math.max(1, Math.ceil(units / lots[item] - TOLERANCE))
        : units;
  }

  private int trucks(double load) {
    return (int) Math.max(1, Math.ceil(load / group.terms().truckCapacity() - TOLERANCE));
  }

  private double value() {
    double value = 0;
    for (int item = 0; item < quantities.length; item++) {
      value += quantities[item] * terms[item].unitPrice();
    }
    return value;
  }

  private double load() {
    double load = 0;
    for (int item = 0; item < quantities.length; item++) {
      load += quantities[item] * terms[item].unitLoad();
    }
    return load;
  }
}
