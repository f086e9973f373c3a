package org.canorder.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The items that one warehouse buys from one supplier.
 *
 * @param name unique in its model; random streams derive from it
 * @param orderCost paid once an order, or once a truck (KF)
 * @param items at least one, with distinct names
 * @param terms of the supplier, for a whole order
 * @param resampling absent if all demand is compound Poisson
 * @param unmetDemand whether customers wait for what is not on hand
 * @param forecasting present if demand follows a forecast
 */
public record Group(
    String name,
    double orderCost,
    List<Item> items,
    GroupTerms terms,
    Optional<Resampling> resampling,
    UnmetDemand unmetDemand,
    Optional<Forecasting> forecasting) {

  /** The days of a year. */
  public static final int DAYS_A_YEAR = 365;

  /** Refuses an empty group and repeated names. */
  public Group {
    Require.notNegative(orderCost, "The group order cost");
    items = List.copyOf(items);
    Require.that(!items.isEmpty(), "A group needs an item");
    Require.that(
        items.stream().map(Item::name).distinct().count() == items.size(),
        "The items of a group need distinct names");
  }

  /** A group whose demand is steady. */
  public Group(
      String name,
      double orderCost,
      List<Item> items,
      GroupTerms terms,
      Optional<Resampling> resampling,
      UnmetDemand unmetDemand) {
    this(name, orderCost, items, terms, resampling, unmetDemand, Optional.empty());
  }

  /** A group whose customers wait. */
  public Group(
      String name,
      double orderCost,
      List<Item> items,
      GroupTerms terms,
      Optional<Resampling> resampling) {
    this(name, orderCost, items, terms, resampling, UnmetDemand.BACKORDERED);
  }

  /** A group without terms, whose demand is compound Poisson. */
  public Group(String name, double orderCost, List<Item> items) {
    this(name, orderCost, items, GroupTerms.NONE, Optional.empty());
  }

  /** The number of items. */
  public int size() {
    return items.size();
  }

  /** The item at an index, from 0. Policies and results list the items in this same order. */
  public Item item(int index) {
    return items.get(index);
  }

  /** The number of demands a year, over all items. */
  public double demandRate() {
    return items.stream().mapToDouble(Item::demandRate).sum();
  }

  /** The same supplier with other items. */
  public Group withItems(List<Item> others) {
    return new Group(name, orderCost, others, terms, resampling, unmetDemand, forecasting);
  }

  /** The same items under other terms for a whole order. */
  public Group withTerms(GroupTerms other) {
    return new Group(name, orderCost, items, other, resampling, unmetDemand, forecasting);
  }

  /** The same group with its demand taken from its items' history. */
  public Group withResampling(Resampling other) {
    return new Group(name, orderCost, items, terms, Optional.of(other), unmetDemand);
  }

  /** The same group with customers who do, or do not, wait. */
  public Group withUnmetDemand(UnmetDemand other) {
    return new Group(name, orderCost, items, terms, resampling, other, forecasting);
  }

  /** The same group with its demand forecast from its items' history. */
  public Group withForecasting(Forecasting other) {
    return new Group(
        name, orderCost, items, terms, Optional.empty(), unmetDemand, Optional.of(other));
  }

  /**
   * The lowest must-order point that an item may have, if there is one. With lost sales it is 0
   * unless the item states its own, as a position that cannot fall below 0 would never reach less.
   */
  public OptionalDouble leastMustOrder(Item item) {
    return item.minMustOrder().isEmpty() && unmetDemand == UnmetDemand.LOST && item.demand() > 0
        ? OptionalDouble.of(0)
        : item.minMustOrder();
  }

  /** The same group, were its supplier to take any order at any time and deliver it on the day. */
  public Group withoutTerms() {
    return hasTerms()
        ? withItems(items.stream().map(item -> item.withTerms(ItemTerms.NONE)).toList())
            .withTerms(GroupTerms.NONE)
        : this;
  }

  /** Whether any term changes what is ordered, when, or when it arrives. */
  public boolean hasTerms() {
    return limitsQuantities()
        || terms.reviewInterval() > 0
        || items.stream()
            .anyMatch(item -> item.terms().leadTimeDeviation() + item.terms().maxPosition() > 0);
  }

  /**
   * The group as a policy reviews it: at the policy's interval, raised to a multiple of the
   * supplier's.
   */
  public Group under(Policy policy) {
    double own = policy.reviewInterval();
    double supplier = terms.reviewInterval();
    if (own == 0) {
      return this;
    }
    return withTerms(
        terms.withReviewInterval(
            supplier == 0 ? own : supplier * Math.max(1, Math.ceil(own / supplier - 1e-3))));
  }

  /** Whether an item's demand comes from its history. */
  public boolean resamples(Item item) {
    return resampling.filter(blocks -> blocks.covers(item)).isPresent();
  }

  /**
   * The variance of an item's demand over a lead time or so, as a multiple of what compound Poisson
   * demand would have. It is 1 unless the item is {@linkplain #resamples resampled}, and never
   * less.
   */
  public double extraVariance(Item item) {
    if (!resamples(item)) {
      return 1;
    }
    Resampling blocks = resampling.orElseThrow();
    double days = Math.min(blocks.blockDays(), Math.max(7, item.leadTime() * DAYS_A_YEAR));
    return Math.max(1, item.sales().dispersion(days, blocks.historyDays()).orElse(1));
  }

  /** The value of a year's demand at the unit prices, in money; 0 without prices. */
  public double turnover() {
    return items.stream().mapToDouble(item -> item.demand() * item.terms().unitPrice()).sum();
  }

  boolean limitsQuantities() {
    return terms.topsUp()
        || terms.truckCapacity() > 0
        || items.stream().anyMatch(item -> item.terms().leastLine() > 0);
  }
}
