package org.canorder.service;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Figure;

/**
 * The thesis's (s,S) solution for a group, and its bound on what joint ordering can save.
 *
 * @param items the solution of each item with demand, in the group's order
 * @param groupOrderCost KF, paid once an order
 */
public record IndependentControl(List<ItemSolution> items, double groupOrderCost) {
  /**
   * One item on its own.
   *
   * @param formulas of the item
   * @param triggerPosition O in units, from the service equation with P = 0 and ξ = EOQ
   */
  public record ItemSolution(ItemFormulas formulas, double triggerPosition) {
    /** s = c = O + α and S = O + EOQ. */
    public Levels levels() {
      double mustOrder = triggerPosition + formulas.undershoot();
      return new Levels(mustOrder, mustOrder, triggerPosition + formulas.economicOrderQuantity());
    }

    /** H: the holding cost a year. */
    public double holdingCost() {
      return formulas.holdingCost(Joining.NEVER, formulas.economicOrderQuantity(), triggerPosition);
    }

    /** K: the ordering cost a year, with the group cost of every order. */
    public double orderingCost() {
      return formulas.orderingCost(Joining.NEVER, formulas.economicOrderQuantity());
    }

    /** Z = H + K: the cost a year. */
    public double cost() {
      return holdingCost() + orderingCost();
    }

    private double ordersPerYear() {
      return formulas.ordersPerYear(Joining.NEVER, formulas.economicOrderQuantity());
    }
  }

  /** Copies the list. */
  public IndependentControl {
    items = List.copyOf(items);
  }

  /** Why the thesis's formulas do not apply to a group, a sentence an item; empty if they do. */
  public static List<String> objections(Group group) {
    return withDemand(group)
        .flatMap(
            formulas ->
                objection(formulas)
                    .map(cause -> "Item " + formulas.item().name() + " " + cause + ".")
                    .stream())
        .toList();
  }

  /** Solves a group that has no {@linkplain #objections objections}. */
  public static IndependentControl of(Group group) {
    return new IndependentControl(
        withDemand(group).map(IndependentControl::solve).toList(), group.orderCost());
  }

  /** Z_I: the cost a year of all items, each ordered on its own. */
  public double cost() {
    return items.stream().mapToDouble(ItemSolution::cost).sum();
  }

  /**
   * Z_L (IV-12): the thesis's bound on the cost a year of joint ordering. It rests on
   * approximations, and a policy can cost less.
   */
  public double lowerBound() {
    double groupOrders = items.stream().mapToDouble(ItemSolution::ordersPerYear).max().orElse(0);
    return Math.ceil(groupOrders) * groupOrderCost
        + items.stream()
            .mapToDouble(
                item ->
                    item.ordersPerYear() * item.formulas().item().orderCost() + item.holdingCost())
            .sum();
  }

  /** (Z_I − Z_L)/Z_I, a share; 0 where rounding the orders up puts Z_L above Z_I. */
  public double maximumPossibleSaving() {
    return cost() > 0 ? Math.max(0, 1 - lowerBound() / cost()) : 0;
  }

  /** Z_I, Z_L and the maximum possible saving, for a strategy to report. */
  public List<Figure> figures() {
    return List.of(
        new Figure("Independent cost Z_I", Figure.Kind.COST, cost()),
        new Figure("Lower estimate Z_L", Figure.Kind.COST, lowerBound()),
        new Figure("Maximum possible saving", Figure.Kind.SHARE, maximumPossibleSaving()));
  }

  private static Stream<ItemFormulas> withDemand(Group group) {
    return group.items().stream()
        .filter(item -> item.demand() > 0)
        .map(item -> new ItemFormulas(item, group.orderCost()));
  }

  private static ItemSolution solve(ItemFormulas formulas) {
    double allowed = formulas.item().goal().maxStockoutProbability().orElseThrow();
    return new ItemSolution(
        formulas,
        formulas.triggerPosition(Joining.NEVER, formulas.economicOrderQuantity(), allowed));
  }

  private static Optional<String> objection(ItemFormulas formulas) {
    ServiceGoal goal = formulas.item().goal();
    if (goal.fillRate().isPresent()) {
      return Optional.of(
          "has a fill_rate, and the thesis's formulas know only max_stockout_probability");
    }
    if (goal.hasCosts()) {
      return Optional.of(
          "has a shortage or backorder cost, and the thesis's formulas know only max_stockout_probability");
    }
    if (formulas.economicOrderQuantity() == 0) {
      return Optional.of("costs nothing to order, so it has no economic order quantity");
    }
    if (formulas.economicOrderQuantity() <= formulas.undershoot()) {
      return Optional.of(
          "has demands that are large against its economic order quantity, so the thesis's formulas put S below s");
    }
    return Optional.empty();
  }
}
