package org.canorder.report.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.report.DisplayTable;
import org.canorder.report.ItemTexts;
import org.canorder.report.Numbers;

/** One supplier's order, as a buyer reads it. */
public final class OrderTables {
  private final SupplierOrder order;
  private final Group group;
  private final ItemTexts texts;
  private final Numbers numbers;
  private final OrderReasons reasons;
  private final OrderTerms terms;
  private final Urgencies urgencies;

  OrderTables(SupplierOrder order, ItemTexts texts, Numbers numbers) {
    this.order = order;
    group = order.group();
    this.texts = texts;
    this.numbers = numbers;
    reasons = new OrderReasons(order, numbers);
    terms = new OrderTerms(order, texts, numbers);
    urgencies = new Urgencies(order, numbers);
  }

  /** The totals of the order, or why there is none. */
  public String headline() {
    if (order.lines().isEmpty()) {
      return "No advice, as the stock table has none of its items.";
    }
    Optional<String> shortage = new Shortages(List.of(order), numbers).count();
    if (order.trigger().isEmpty()) {
      return (order.waits() ? "An order is due, but it waits, as " : "No order, as ")
          + terms.whyNone()
          + shortage.map(", though "::concat).orElse("")
          + ".";
    }
    List<String> totals = new ArrayList<>();
    totals.add("Order " + numbers.count(order.ordered().size(), "line"));
    long unpriced = order.ordered().stream().filter(line -> line.value() == 0).count();
    if (order.value() > 0) {
      totals.add(
          "worth "
              + texts.priced(numbers.fixed(order.value(), 2))
              + (unpriced > 0
                  ? " (and " + numbers.count(unpriced, "line") + " without a price)"
                  : ""));
    }
    if (order.load() > 0) {
      totals.add("a load of " + numbers.number(order.load()));
    }
    if (order.goesByTruck()) {
      totals.add(
          "on "
              + numbers.count(order.trucks(), "truck")
              + " of "
              + numbers.inFull(group.terms().truckCapacity()));
    }
    return String.join(", ", totals)
        + "."
        + shortage.map(count -> " " + count + ", and not on it.").orElse("");
  }

  /** What the items' urgencies come to, and how the order stands to the free order value. */
  public List<String> explanations() {
    return Stream.of(urgencies.sentence(), terms.freight()).flatMap(Optional::stream).toList();
  }

  /** What the buyer must know before following the advice. */
  public List<String> notes() {
    return Stream.of(terms.underMinimum(), terms.reviews()).flatMap(Optional::stream).toList();
  }

  /** A row for each line of the order. */
  public DisplayTable ordered() {
    List<OrderLine> lines = order.ordered();
    return start(lines)
        .numeric("Quantity", aligned(lines, OrderLine::quantity))
        .text("Unit", line -> texts.unit(group, line.item()))
        .numeric("Value", line -> line.value() > 0 ? numbers.fixed(line.value(), 2) : "")
        .numeric("Load", line -> line.load() > 0 ? numbers.number(line.load()) : "")
        .text("Reason", reasons::of)
        .build();
  }

  /** A row for each of so many items that are not ordered: the short ones, then the soonest due. */
  public DisplayTable waiting(int most) {
    return start(order.waiting().stream().limit(most).toList())
        .numeric(
            order.policy().hasWarningPoints() ? "Days to its\nwarning point" : "Due in\ndays",
            line ->
                line.daysLeft().stream()
                    .mapToObj(days -> numbers.fixed(days, 1))
                    .findFirst()
                    .orElse(""))
        .text("Not ordered", reasons::of)
        .build();
  }

  /** A row for each item that is sold out or owed, and not ordered. */
  public DisplayTable leftShort() {
    return start(order.leftShort()).text("Not ordered", reasons::of).build();
  }

  private DisplayTable.Builder<OrderLine> start(List<OrderLine> lines) {
    return DisplayTable.of(lines)
        .text("Item", line -> line.item().name())
        .text("Description", line -> texts.description(group, line.item()));
  }

  private Function<OrderLine, String> aligned(
      List<OrderLine> lines, ToDoubleFunction<OrderLine> units) {
    int decimals = lines.stream().mapToDouble(units).mapToInt(Numbers::decimalsIn).max().orElse(0);
    return line -> numbers.fixed(units.applyAsDouble(line), decimals);
  }
}
