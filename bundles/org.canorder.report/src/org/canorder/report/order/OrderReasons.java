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
  private final Urgencies urgencies;

  OrderReasons(SupplierOrder order, Numbers numbers) {
    this.order = order;
    this.numbers = numbers;
    urgencies = new Urgencies(order, numbers);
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
        + (line.urgency() > 0 && line.advice().standing() != Standing.MUST_ORDER
            ? urgency(line)
            : standing(line))
        + part(line)
        + adjustment(line);
  }

  private String standing(OrderLine line) {
    String must = against(line, "must-order point", line.levels().mustOrder());
    String can = against(line, "can-order point", line.levels().canOrder());
    return switch (line.advice().standing()) {
      case MUST_ORDER -> must;
      case CAN_ORDER ->
          order.trigger().isPresent() || line.levels().hasWarningPoint()
              ? can
              : distance(line, line.levels().mustOrder()) + must;
      case STOCKED -> {
        if (line.position() >= line.levels().orderUpTo()) {
          yield against(line, "order-up-to level", line.levels().orderUpTo());
        }
        yield distance(line, line.levels().canOrder())
            + (line.levels().canOrder() == line.levels().mustOrder() ? must : can);
      }
    };
  }

  private String urgency(OrderLine line) {
    return against(line, "warning point", line.levels().warningPoint())
        + " and "
        + urgencies.share(line)
        + " of the way to its must-order point"
        + (line.advice().standing() == Standing.STOCKED
            ? ", but above its can-order point " + numbers.inFull(line.levels().canOrder())
            : "");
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
    if (line.isBlocked()) {
      return "";
    }
    if (order.isTriggeredTogether()) {
      String joins =
          line.isOrdered() && line.advice().standing() == Standing.CAN_ORDER
              ? "; joins the order that the low items triggered together"
              : "";
      return line.urgency() > 0 ? "; helps to trigger the order" : joins;
    }
    return order
        .trigger()
        .map(trigger -> part(line, trigger))
        .orElseGet(
            () ->
                switch (line.advice().standing()) {
                  case MUST_ORDER -> "; is due, but the order waits";
                  case CAN_ORDER -> "; would join an order";
                  case STOCKED -> "";
                });
  }

  private static String part(OrderLine line, Item trigger) {
    Standing standing = line.advice().standing();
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
      case FOR_FREE_FREIGHT ->
          (line.advice().standing() == Standing.STOCKED
                  ? "; added"
                  : "; "
                      + numbers.inFull(lack)
                      + " topped up to "
                      + numbers.inFull(line.quantity()))
              + " to reach the free order value of "
              + numbers.inFull(order.group().terms().freeOrderValue());
      case CAPPED -> capping(line, lack);
    };
  }

  private String capping(OrderLine line, double lack) {
    ItemTerms terms = line.item().terms();
    String cap = "its maximum position " + numbers.inFull(terms.maxPosition());
    if (line.isOrdered()) {
      return "; "
          + numbers.inFull(lack)
          + " cut to "
          + numbers.inFull(line.quantity())
          + (terms.packSize() > 0 ? ", in packs of " + numbers.inFull(terms.packSize()) + "," : "")
          + " to stay within "
          + cap;
    }
    return "; cannot be ordered, as "
        + (terms.leastLine() > 0
            ? "the smallest line, " + numbers.inFull(terms.leastLine()) + ","
            : "any line")
        + " would take it above "
        + cap;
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
