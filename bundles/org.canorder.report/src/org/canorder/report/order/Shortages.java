package org.canorder.report.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.UnmetDemand;
import org.canorder.report.Medium;
import org.canorder.report.Numbers;
import org.canorder.report.Words;

/** The words for items that are sold out or owed, and not on today's order. */
final class Shortages {
  private static final int MOST_NAMES = 20;

  private final List<SupplierOrder> suppliers;
  private final Numbers numbers;

  Shortages(List<SupplierOrder> suppliers, Numbers numbers) {
    this.suppliers = suppliers;
    this.numbers = numbers;
  }

  /** Such as "2 items are sold out", if any is short. */
  Optional<String> count() {
    List<Shortage> kinds = lines().flatMap(line -> line.leftShort().stream()).toList();
    if (kinds.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        numbers.count(kinds.size(), "item")
            + (kinds.size() == 1 ? " is" : " are")
            + (kinds.contains(Shortage.OWED) ? " sold out or owed" : " sold out"));
  }

  /** Whether one of them is sold out, and not due because its must-order point is below 0. */
  boolean anyBelowZero() {
    return lines()
        .anyMatch(
            line ->
                line.position() <= 0
                    && line.levels().mustOrder() < 0
                    && !line.levels().hasWarningPoint());
  }

  /** A sentence for each kind of shortage, with the first names and where to find the rest. */
  List<String> warnings(Medium medium) {
    List<String> warnings = new ArrayList<>();
    for (Shortage kind : Shortage.values()) {
      List<String> names = names(order -> true, line -> line.leftShort().equals(Optional.of(kind)));
      if (!names.isEmpty()) {
        warnings.add(
            opening(kind)
                + Words.list(names, MOST_NAMES)
                + "."
                + (names.size() > MOST_NAMES + 1
                    ? medium.choose(" --all lists them", " They are listed")
                        + " first among the items that are not ordered."
                    : ""));
      }
    }
    return warnings;
  }

  /** That items are due and cannot be ordered under their maximum positions, if any is. */
  Optional<String> blocked() {
    List<String> names = names(order -> true, OrderLine::isBlocked);
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "At or below the must-order point, but no line fits under the maximum position: "
                + Words.list(names, MOST_NAMES)
                + ". Raise that, or ask the supplier for a smaller pack or minimum.");
  }

  /** That the stock table has units owed where the run takes sales as lost, if it has. */
  Optional<String> owedThoughLost(Medium medium) {
    List<String> names =
        names(
            order -> order.group().unmetDemand() == UnmetDemand.LOST,
            line -> line.stock().owed() > 0);
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The levels are for lost sales, but the stock table has backorders or negative stock: "
            + Words.list(names, MOST_NAMES)
            + ". They lower the position, so an order makes up for them. If customers do wait, "
            + medium.choose("set unmet_demand to backordered", "say so in the model")
            + " and optimise again.");
  }

  /** Such as "sold out, 30 owed, 10 on order"; empty if the item is not left short. */
  static String state(OrderLine line, Numbers numbers) {
    return line.leftShort()
        .map(
            kind ->
                Stream.concat(
                        Stream.of(kind == Shortage.OWED ? "in stock" : "sold out"),
                        figures(line, numbers))
                    .collect(Collectors.joining(", ")))
        .orElse("");
  }

  private static String opening(Shortage kind) {
    return switch (kind) {
      case SOLD_OUT -> "Sold out, and not on today's order: ";
      case AWAITING_DELIVERY -> "Sold out until what is on order arrives: ";
      case OWED -> "Owed to customers though in stock, and not on today's order: ";
    };
  }

  private static Stream<String> figures(OrderLine line, Numbers numbers) {
    return Stream.of(
            Map.entry(" owed", line.stock().owed()), Map.entry(" on order", line.stock().onOrder()))
        .filter(figure -> figure.getValue() > 0)
        .map(figure -> numbers.inFull(figure.getValue()) + figure.getKey());
  }

  private Stream<OrderLine> lines() {
    return suppliers.stream().flatMap(order -> order.leftShort().stream());
  }

  private List<String> names(Predicate<SupplierOrder> ofSupplier, Predicate<OrderLine> test) {
    return suppliers.stream()
        .filter(ofSupplier)
        .flatMap(order -> order.lines().stream().filter(test).map(line -> name(order, line)))
        .toList();
  }

  private String name(SupplierOrder order, OrderLine line) {
    String details =
        Stream.concat(
                suppliers.size() > 1 ? Stream.of(order.group().name()) : Stream.empty(),
                figures(line, numbers))
            .collect(Collectors.joining(", "));
    return line.item().name() + (details.isEmpty() ? "" : " (" + details + ")");
  }
}
