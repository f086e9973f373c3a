package org.canorder.core;

import java.util.Arrays;

/**
 * Makes an order obey the supplier's terms: packs and minimums first, then value, then trucks, then
 * free freight; all within the maximum positions.
 */
final class OrderShaper {
  private static final double TOLERANCE = 1e-9;

  /** The minimum value is approached in so many portions, so that it spreads over the items. */
  private static final int PORTIONS = 16;

  /** Items that merely join must fill this share of a truck to start one. */
  private static final double WORTH_A_TRUCK = 0.5;

  private final Group group;
  private final Policy policy;
  private final OrderingRule rule;
  private final ItemTerms[] terms;
  private final double[] leastLines;
  private final double[] lots;

  /** Of a line that is cut to a cap. Any whole unit will do, even if all demands are of several. */
  private final double[] finestLots;

  private final double[] quantities;
  private final double[] before;

  /** What an item with no deficit could still be given. */
  private final double[] headrooms;

  /** How long an order of the free value lasts the group. */
  private final double freeOrderYears;

  private final boolean capped;

  OrderShaper(Group group, Policy policy, OrderingRule rule) {
    this.policy = policy;
    this.group = group;
    this.rule = rule;
    terms = group.items().stream().map(Item::terms).toArray(ItemTerms[]::new);
    leastLines = Arrays.stream(terms).mapToDouble(ItemTerms::leastLine).toArray();
    lots =
        group.items().stream()
            .mapToDouble(
                item -> item.terms().packSize() > 0 ? item.terms().packSize() : item.step())
            .toArray();
    finestLots = group.items().stream().mapToDouble(OrderShaper::finestLot).toArray();
    quantities = new double[group.size()];
    before = new double[group.size()];
    headrooms = new double[group.size()];
    Arrays.setAll(headrooms, item -> terms[item].ceiling() - policy.get(item).orderUpTo());
    capped = Arrays.stream(terms).anyMatch(its -> its.maxPosition() > 0);
    freeOrderYears = group.terms().freeOrderValue() / group.turnover();
  }

  void compose(double[] deficits, Order order) {
    order.lines = 0;
    double units = 0;
    for (int item = 0; item < quantities.length; item++) {
      quantities[item] =
          rule.mayJoin(item, deficits[item])
              ? withinCap(item, deficits[item], ownQuantity(item, deficits[item]))
              : 0;
      units += quantities[item];
    }
    // Waiting makes room under the caps. Without them it would not help.
    if (units == 0
        || !topUp(group.terms().minOrderValue(), Double.NEGATIVE_INFINITY, deficits) && capped) {
      return;
    }
    order.free = isFree();
    boolean trimming = !order.free && group.terms().truckCapacity() > 0;
    while (trimming) {
      trimming = spareATruck(deficits);
    }
    if (!order.free && group.terms().freeOrderValue() > 0) {
      order.free = spareTheFreight(deficits);
    }
    order.trucks = trucks();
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
    double quantity = pack > 0 ? pack * Math.floor(deficit / pack + 0.5 + TOLERANCE) : deficit;
    boolean must = isLow(item, deficit);
    if (quantity < leastLines[item]) {
      quantity = must || 2 * deficit >= leastLines[item] ? leastLines[item] : 0;
    }
    return isLow(item, deficit - quantity) ? quantity + pack : quantity;
  }

  /** At or below s, whether or not a line fits under its cap. */
  private boolean isLow(int item, double deficit) {
    return deficit >= policy.get(item).triggerGap() * (1 - TOLERANCE);
  }

  private static double finestLot(Item item) {
    if (item.terms().packSize() > 0) {
      return item.terms().packSize();
    }
    return item.step() > 0 && item.size().isWholeUnits() ? 1 : 0;
  }

  private double withinCap(int item, double deficit, double quantity) {
    return quantity <= (headrooms[item] + deficit) * (1 + TOLERANCE)
        ? quantity
        : most(item, deficit);
  }

  /** The largest allowed line that stays within the item's maximum position; 0 if none does. */
  private double most(int item, double deficit) {
    double room = headrooms[item] + deficit;
    if (Double.isInfinite(room)) {
      return room;
    }
    double lot = finestLots[item];
    double most = lot > 0 ? lot * Math.floor(room / lot + TOLERANCE) : room;
    return most >= leastLines[item] * (1 - 2 * TOLERANCE)
            && most > TOLERANCE * terms[item].maxPosition()
        ? Math.max(most, leastLines[item])
        : 0;
  }

  /** With items that have at least some deficit. Says whether the order then has the value. */
  private boolean topUp(double wanted, double leastDeficit, double... deficits) {
    double missing = wanted > 0 ? wanted - value() : 0;
    while (missing > TOLERANCE * wanted) {
      int item = neededSoonest(leastDeficit, deficits);
      if (item < 0) {
        return false;
      }
      double more = upToLot(item, Math.min(missing, wanted / PORTIONS) / terms[item].unitPrice());
      if (quantities[item] == 0) {
        more = Math.max(more, Math.max(leastLines[item], ownQuantity(item, deficits[item])));
      }
      double raised = Math.min(quantities[item] + more, most(item, deficits[item]));
      missing -= (raised - quantities[item]) * terms[item].unitPrice();
      quantities[item] = raised;
    }
    return true;
  }

  /**
   * Tops the order up to the free value if that costs less than it saves. Units that are bought
   * early lengthen the cycle, and so are held for half of it; a slow item's for half the time that
   * they last.
   */
  private boolean spareTheFreight(double... deficits) {
    double saving = group.orderCost() * trucks();
    System.arraycopy(quantities, 0, before, 0, quantities.length);
    // An item above S has not used up its last top-up, and more would pile up without end.
    boolean reached = topUp(group.terms().freeOrderValue(), -TOLERANCE, deficits);
    for (int index = 0; index < quantities.length; index++) {
      Item item = group.item(index);
      double more = quantities[index] - before[index];
      if (more > 0) {
        saving -=
            item.holdingCost() * more * Math.max(freeOrderYears, more / item.demand()) / 2
                + (before[index] == 0 ? item.orderCost() : 0);
      }
    }
    return keepIf(reached && saving > 0);
  }

  private boolean keepIf(boolean gained) {
    if (!gained) {
      System.arraycopy(before, 0, quantities, 0, quantities.length);
    }
    return gained;
  }

  private boolean isFree() {
    double wanted = group.terms().freeOrderValue();
    return wanted > 0 && wanted - value() <= TOLERANCE * wanted;
  }

  /**
   * How long, at its usual demand, until an item with this deficit reaches w, which is s unless
   * given.
   */
  private double yearsLeft(int item, double deficit) {
    return (policy.get(item).warningGap() - deficit) / group.item(item).demand();
  }

  private int neededSoonest(double leastDeficit, double... deficits) {
    int soonest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int item = 0; item < quantities.length; item++) {
      double yearsLeft = yearsLeft(item, deficits[item] - quantities[item]);
      if (terms[item].unitPrice() > 0
          && deficits[item] >= leastDeficit
          && yearsLeft < least
          && quantities[item] < most(item, deficits[item])) {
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
    System.arraycopy(quantities, 0, before, 0, quantities.length);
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
    return keepIf(
        trucks(load()) < trucks(load)
            && value() >= group.terms().minOrderValue() * (1 - TOLERANCE));
  }

  private int neededLatest(double... deficits) {
    int latest = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int item = 0; item < quantities.length; item++) {
      double yearsLeft = yearsLeft(item, deficits[item]);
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

  private int trucks() {
    return group.terms().truckCapacity() > 0 ? trucks(load()) : 1;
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
