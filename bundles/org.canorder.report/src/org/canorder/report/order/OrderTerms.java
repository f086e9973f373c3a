package org.canorder.report.order;

import java.util.Optional;
import org.canorder.core.GroupTerms;
import org.canorder.core.ItemTerms;
import org.canorder.core.ordering.OrderAdvice;
import org.canorder.report.ItemTexts;
import org.canorder.report.Numbers;

/** What the terms for a whole order did to today's, in words. */
final class OrderTerms {
  private final SupplierOrder order;
  private final GroupTerms terms;
  private final ItemTexts texts;
  private final Numbers numbers;

  OrderTerms(SupplierOrder order, ItemTexts texts, Numbers numbers) {
    this.order = order;
    terms = order.group().terms();
    this.texts = texts;
    this.numbers = numbers;
  }

  /** Why there is no order, as it follows "as". */
  String whyNone() {
    if (order.advice().cause() == OrderAdvice.Cause.UNDER_MINIMUM) {
      return "maximum positions keep it under the minimum order value of "
          + money(terms.minOrderValue());
    }
    if (!order.blocked().isEmpty()) {
      return "nothing that is due fits under its maximum position";
    }
    return order.waits()
        ? "no item is low enough for a line on it"
        : "no item"
            + (order.undecided().isEmpty() ? "" : " in the stock table")
            + " is at its must-order point";
  }

  /** Whether the order has the free value, and if not, why it was not topped up. */
  Optional<String> freight() {
    if (terms.freeOrderValue() == 0 || order.trigger().isEmpty()) {
      return Optional.empty();
    }
    String goal = "the free order value of " + money(terms.freeOrderValue());
    String cost = "the group order cost of " + money(order.group().orderCost() * order.trucks());
    if (order.advice().free()) {
      boolean raised =
          order.lines().stream()
              .anyMatch(
                  line -> line.advice().adjustment() == OrderAdvice.Adjustment.FOR_FREE_FREIGHT);
      return Optional.of(
          (raised ? "It is topped up to " : "It reaches ") + goal + ", which saves " + cost + ".");
    }
    return Optional.of(
        "It is "
            + texts.priced(numbers.fixed(terms.freeOrderValue() - order.value(), 2))
            + " short of "
            + goal
            + ". "
            + (mostValue() < terms.freeOrderValue()
                ? "The maximum positions leave no room to top it up."
                : "Topping it up would not pay: the extra stock would cost more than "
                    + cost
                    + "."));
  }

  /** For an order that goes out though nothing in the stock table could top it up. */
  Optional<String> underMinimum() {
    return order
        .trigger()
        .filter(trigger -> order.value() < terms.minOrderValue() * (1 - 1e-6))
        .map(
            trigger ->
                "The items in the stock table cannot reach the minimum order value of "
                    + money(terms.minOrderValue())
                    + ".");
  }

  /** On which days the levels hold, if not on all. */
  Optional<String> reviews() {
    double days = order.reviewDays();
    if (days <= 1 || order.lines().isEmpty()) {
      return Optional.empty();
    }
    if (order.policy().reviewInterval() > 0) {
      return Optional.of(
          "These levels are meant to be used only every "
              + numbers.number(days)
              + " days: follow this advice on an order day, and on no other.");
    }
    return order
        .trigger()
        .map(
            item ->
                "Send it only on a review day: the levels are for a review every "
                    + numbers.inFull(days)
                    + " days.");
  }

  /** The value of an order that fills every item as far as it may. */
  private double mostValue() {
    return order.lines().stream()
        .filter(line -> line.item().terms().unitPrice() > 0)
        .mapToDouble(line -> room(line) * line.item().terms().unitPrice())
        .sum();
  }

  private static double room(OrderLine line) {
    ItemTerms own = line.item().terms();
    double room = own.ceiling() - line.position();
    double inPacks =
        own.packSize() > 0 ? own.packSize() * Math.floor(room / own.packSize() + 1e-9) : room;
    return inPacks >= own.leastLine() ? inPacks : 0;
  }

  private String money(double amount) {
    return texts.priced(numbers.inFull(amount));
  }
}
