package org.canorder.report.order;

import org.canorder.core.Item;
import org.canorder.core.ItemTerms;
import org.canorder.core.ordering.OrderAdvice.Standing;
import org.canorder.report.Numbers;

/** Why each item is, or is not, on a supplier's order. */
final class OrderReasons {
  static final String UNDECIDED = "not in the stock table, so it is not known whether it is due";

  private final SupplierOrder order;
  private final Numbers numbers;

  OrderReasons(SupplierOrder order, Numbers numbers) {
    this.order = order;
    this.numbers = numbers;
  }

  String of(OrderLine line) {
    String position =
        line.assumed()
            ? "not in the stock table, taken as 0"
            : "at " + numbers.inFull(line.position());
    String shortage = Shortages.state(line, numbers);
    return (shortage.isEmpty() ? "" : shortage + "; ")
        + position
        + ", "
        + standing(line)
        + part(line)
        + adjustment(line);
  }

  private String standing(OrderLine line) {
    String must = against(line, "must-order point", line.levels().mustOrder());
    String can = against(line, "can-order point", line.levels().canOrder());
    return switch (line.advice().standing()) {
      case MUST_ORDER -> must;
      case CAN_ORDER ->
          order.trigger().isPresent() ? can : distance(line, line.levels().mustOrder()) + must;
      case STOCKED -> {
        if (line.position() >= line.levels().orderUpTo()) {
          yield against(line, "order-up-to level", line.levels().orderUpTo());
        }
        yield distance(line, line.levels().canOrder())
            + (line.levels().canOrder() == line.levels().mustOrder() ? must : can);
      }
    };
  }

  private String distance(OrderLine line, double level) {
    return line.position() > level
        ? "which is " + numbers.inFull(line.position() - level) + " "
        : "";
  }

  private String against(OrderLine line, String name, double level) {
    String side = line.position() < level ? "below" : "above";
    return (line.position() == level ? "exactly" : side)
        + " its "
        + name
        + " "
        + numbers.inFull(level);
  }

  private String part(OrderLine line) {
    Standing standing = line.advice().standing();
    if (order.trigger().isEmpty()) {
      return standing == Standing.CAN_ORDER ? "; would join an order" : "";
    }
    Item trigger = order.trigger().get();
    if (trigger.name().equals(line.item().name())) {
      return "; triggers the order";
    }
    if (standing == Standing.MUST_ORDER) {
      return "; is due too, on the order that " + trigger.name() + " triggered";
    }
    return standing == Standing.CAN_ORDER && line.isOrdered()
        ? "; joins the order that " + trigger.name() + " triggered"
        : "";
  }

  private String adjustment(OrderLine line) {
    double lack = line.levels().orderUpTo() - line.position();
    String minimum =
        " to reach the minimum order value of "
            + numbers.inFull(order.group().terms().minOrderValue());
    return switch (line.advice().adjustment()) {
      case NONE -> "";
      case ROUNDED -> rounding(line, OrderLine.tidy(lack));
      case TOPPED_UP ->
          (line.advice().standing() == Standing.STOCKED ? "; added" : "; topped up") + minimum;
      case TRIMMED -> (line.isOrdered() ? "; cut" : "; left out") + " to spare a truck";
      case FOR_FREE_FREIGHT -> "; topped up to the free order value";
      case CAPPED -> "; cut to stay within the maximum position";
    };
  }

  private String rounding(OrderLine line, double lack) {
    ItemTerms terms = line.item().terms();
    if (line.quantity() == lack) {
      return "";
    }
    String needed = numbers.inFull(lack);
    if (!line.isOrdered()) {
      return "; left out, as "
          + needed
          + " is under half of the smallest line, "
          + numbers.inFull(terms.leastLine());
    }
    String packs = "packs of " + numbers.inFull(terms.packSize());
    if (lack < terms.minQuantity() && line.quantity() == OrderLine.tidy(terms.leastLine())) {
      return "; "
          + needed
          + " raised to the minimum quantity "
          + numbers.inFull(terms.minQuantity())
          + (terms.packSize() > 0 ? ", in " + packs : "");
    }
    return "; " + needed + " rounded " + (line.quantity() > lack ? "up" : "down") + " to " + packs;
  }
}
