package org.canorder.report.order;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.canorder.core.Item;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.report.DisplayTable;
import org.canorder.report.Headline;
import org.canorder.report.Headline.Tone;
import org.canorder.report.ItemTexts;
import org.canorder.report.Numbers;
import org.canorder.tables.stock.TodaysStock;

/** Today's orders at a glance: a few figures, and a row a supplier. */
public final class OrderOverview {
  private final List<SupplierOrder> suppliers;
  private final ItemTexts texts;
  private final Numbers numbers;

  /** The overview of the orders from a run, with the separators of a locale. */
  public OrderOverview(TodaysOrders orders, StoredRun stored, Locale locale) {
    suppliers =
        orders.suppliers().stream()
            .sorted(Comparator.comparing(order -> order.trigger().isEmpty()))
            .toList();
    texts = new ItemTexts(stored.inputs());
    numbers = new Numbers(locale);
  }

  /** The suppliers in the order of the rows: those with an order first. */
  public List<SupplierOrder> suppliers() {
    return suppliers;
  }

  /** How many orders go out, above a line on the stock that they come from. */
  public Headline orders(String source) {
    long orders = suppliers.stream().filter(order -> order.trigger().isPresent()).count();
    return new Headline(
        "To send today",
        orders == 0 ? "No order" : numbers.count(orders, "order"),
        source,
        Tone.PLAIN);
  }

  /** The lines of all orders, and their value. */
  public Headline size() {
    List<OrderLine> lines = suppliers.stream().flatMap(order -> order.ordered().stream()).toList();
    double value = suppliers.stream().mapToDouble(SupplierOrder::value).sum();
    long unpriced = lines.stream().filter(line -> line.value() == 0).count();
    String worth =
        "Worth "
            + texts.priced(numbers.fixed(value, 2))
            + (unpriced > 0 ? ", and " + numbers.count(unpriced) + " without a price" : "");
    boolean due = suppliers.stream().anyMatch(order -> order.waits() || !order.blocked().isEmpty());
    String worthless =
        lines.isEmpty()
            ? shortage()
                .map(count -> "Though " + count)
                .orElse(due ? "What is due has to wait" : "Nothing is due")
            : "Without unit prices, so of unknown value";
    return new Headline(
        "In all", numbers.count(lines.size(), "line"), value > 0 ? worth : worthless, Tone.PLAIN);
  }

  /** How many items are sold out or owed and not ordered, if any is. */
  public Optional<Headline> leftShort() {
    List<Shortage> kinds =
        suppliers.stream()
            .flatMap(order -> order.leftShort().stream())
            .flatMap(line -> line.leftShort().stream())
            .toList();
    if (kinds.isEmpty()) {
      return Optional.empty();
    }
    long awaited = kinds.stream().filter(Shortage.AWAITING_DELIVERY::equals).count();
    return Optional.of(
        new Headline(
            kinds.contains(Shortage.OWED) ? "Sold out or owed" : "Sold out",
            numbers.count(kinds.size(), "item"),
            "Not ordered today"
                + (awaited > 0 ? "; " + numbers.count(awaited) + " on the way" : ""),
            kinds.contains(Shortage.SOLD_OUT) ? Tone.BAD : Tone.PLAIN));
  }

  /** How well the stock table matches the run. */
  public Headline coverage(TodaysStock stock) {
    int items = suppliers.stream().mapToInt(order -> order.group().size()).sum();
    int missing = suppliers.stream().mapToInt(order -> order.missing().size()).sum();
    boolean undecided = suppliers.stream().anyMatch(order -> !order.undecided().isEmpty());
    return new Headline(
        "In the stock table",
        numbers.count(items - missing) + " of " + numbers.count(items, "item"),
        numbers.count(missing)
            + " missing, "
            + numbers.count(stock.unknownRows().size(), "unknown item"),
        undecided ? Tone.BAD : Tone.PLAIN);
  }

  /** A row for each of the {@link #suppliers}. */
  public DisplayTable table() {
    return DisplayTable.of(suppliers)
        .text("Group", order -> order.group().name())
        .numeric("Lines", order -> numbers.count(order.ordered().size()))
        .numeric("Value", order -> order.value() > 0 ? numbers.fixed(order.value(), 2) : "")
        .numeric("Load", order -> order.load() > 0 ? numbers.number(order.load()) : "")
        .numeric("Trucks", order -> order.goesByTruck() ? numbers.count(order.trucks()) : "")
        .numeric(
            "Missing items",
            order -> order.missing().isEmpty() ? "" : numbers.count(order.missing().size()))
        .countIfAny("Short, not ordered", order -> order.leftShort().size(), numbers)
        .text("Triggered by", OrderOverview::trigger)
        .build();
  }

  private static String trigger(SupplierOrder order) {
    return order.isTriggeredTogether()
        ? "low items together"
        : order.trigger().map(Item::name).orElse(order.waits() ? "due, but waits" : "");
  }

  private Optional<String> shortage() {
    return new Shortages(suppliers, numbers).count();
  }
}
