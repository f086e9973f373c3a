package org.canorder.service;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
      return new Levels(mustOrder, mustOrder, triggerPosition + formulas.spanAlone());
    }

    /** H: the holding cost a year. */
    public double holdingCost() {
      return formulas.holdingCost(Joining.NEVER, formulas.spanAlone(), triggerPosition);
    }

    /** K: the ordering cost a year, with the group cost of every order. */
    public double orderingCost() {
      return formulas.orderingCost(Joining.NEVER, formulas.spanAlone());
    }

    /** Z = H + K: the cost a year. */
    public double cost() {
      return holdingCost() + orderingCost();
    }

    private double ordersPerYear() {
      return formulas.ordersPerYear(Joining.NEVER, formulas.spanAlone());
    }
  }

  /** Copies the list. */
  public IndependentControl {
    items = List.copyOf(items);
  }

  /** Whether the thesis's formulas know a goal: a stock-out probability, and nothing else. */
  public static boolean knows(ServiceGoal goal) {
    return unknownPart(goal).isEmpty();
  }

  /** Why the thesis's formulas do not apply to a group, a sentence an item; empty if they do. */
  public static List<String> objections(Group group) {
    return sentences(group, IndependentControl::objection);
  }

  /**
   * Those {@linkplain #objections objections} that leave an item without levels. The others leave
   * it with {@linkplain #caveat rough ones}.
   */
  public static List<String> obstacles(Group group) {
    return sentences(group, IndependentControl::obstacle);
  }

  /** Solves a group that has no {@linkplain #obstacles obstacles}. */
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

  /** A sentence on the items whose levels and costs are only rough; empty if there are none. */
  public String caveat() {
    List<String> lumpy =
        items.stream()
            .map(ItemSolution::formulas)
            .filter(ItemFormulas::isLumpy)
            .map(formulas -> formulas.item().name())
            .toList();
    if (lumpy.isEmpty()) {
      return "";
    }
    return "The formulas are only rough for "
        + lumpy.get(0)
        + (lumpy.size() > 1 ? " and " + (lumpy.size() - 1) + " more" : "")
        + ", whose demands are large against the economic order quantity; S is kept just above s.";
  }

  private static List<String> sentences(
      Group group, Function<ItemFormulas, Optional<String>> cause) {
    return withDemand(group)
        .flatMap(
            formulas ->
                cause
                    .apply(formulas)
                    .map(words -> "Item " + formulas.item().name() + " " + words + ".")
                    .stream())
        .toList();
  }

  private static Stream<ItemFormulas> withDemand(Group group) {
    return group.items().stream()
        .filter(item -> item.demand() > 0)
        .map(item -> new ItemFormulas(item, group.orderCost()));
  }

  private static ItemSolution solve(ItemFormulas formulas) {
    double allowed = formulas.item().goal().maxStockoutProbability().orElseThrow();
    return new ItemSolution(
        formulas, formulas.triggerPosition(Joining.NEVER, formulas.spanAlone(), allowed));
  }

  private static Optional<String> objection(ItemFormulas formulas) {
    return obstacle(formulas)
        .or(
            () ->
                formulas.isLumpy()
                    ? Optional.of(
                        "has demands that are large against its economic order quantity, so the thesis's formulas put S below s")
                    : Optional.empty());
  }

  private static Optional<String> obstacle(ItemFormulas formulas) {
    return unknownPart(formulas.item().goal())
        .map(
            part ->
                "has " + part + ", and the thesis's formulas know only max_stockout_probability")
        .or(
            () ->
                formulas.economicOrderQuantity() == 0
                    ? Optional.of("costs nothing to order, so it has no economic order quantity")
                    : Optional.empty());
  }

  private static Optional<String> unknownPart(ServiceGoal goal) {
    if (goal.fillRate().isPresent()) {
      return Optional.of("a fill_rate");
    }
    if (goal.cycleServiceLevel().isPresent()) {
      return Optional.of("a cycle_service_level");
    }
    return goal.hasCosts() ? Optional.of("a shortage or backorder cost") : Optional.empty();
  }
}
