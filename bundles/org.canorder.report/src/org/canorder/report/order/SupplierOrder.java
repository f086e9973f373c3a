package org.canorder.report.order;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.ordering.OrderAdvice;
import org.canorder.core.run.GroupRun;
import org.canorder.report.ReviewDays;
import org.canorder.tables.stock.ItemStock;
import org.canorder.tables.stock.TodaysStock;

/**
 * Today's order to one supplier.
 *
 * @param group as it was run
 * @param trigger the item that triggered the order; absent if there is no order
 * @param lines the items whose position is known, in the group's order
 * @param missing the items that the stock table lacks
 * @param advice of the ordering rule, on the items whose position is known
 * @param policy the day's, for the whole group
 */
public record SupplierOrder(
    Group group,
    Optional<Item> trigger,
    List<OrderLine> lines,
    List<Item> missing,
    OrderAdvice advice,
    Policy policy) {
  /** What becomes of an item that the stock table lacks. */
  public enum Missing {
    /** It takes no part: it neither triggers, joins nor tops up an order. */
    SKIP,
    /** Its position is 0, as in exports that leave out what is sold out. */
    ZERO
  }

  /** Copies the lists. */
  public SupplierOrder {
    lines = List.copyOf(lines);
    missing = List.copyOf(missing);
  }

  /** What the simulator's rule orders from this stock. */
  static SupplierOrder of(GroupRun.Solved run, OrderDay day, TodaysStock stock, Missing rule) {
    Group group = run.group();
    IntFunction<Boolean> given =
        item -> stock.position(group.name(), group.item(item).name()).isPresent();
    List<Item> missing =
        IntStream.range(0, group.size())
            .filter(item -> !given.apply(item))
            .mapToObj(group::item)
            .toList();
    int[] known =
        IntStream.range(0, group.size())
            .filter(item -> rule == Missing.ZERO || given.apply(item))
            .toArray();
    if (known.length == 0) {
      var none =
          new OrderAdvice(
              OptionalInt.empty(), List.of(), 0, OrderAdvice.Cause.NOTHING_DUE, 0, false);
      return new SupplierOrder(group, Optional.empty(), List.of(), missing, none, run.policy());
    }
    Group part = group.withItems(IntStream.of(known).mapToObj(group::item).toList());
    Policy policy = Policy.of(known.length, item -> run.policy().get(known[item]));
    double[] positions =
        part.items().stream()
            .mapToDouble(item -> stock.position(group.name(), item.name()).orElse(0))
            .toArray();
    OrderAdvice advice = OrderAdvice.of(part, policy, positions);
    List<OrderLine> lines =
        IntStream.range(0, known.length)
            .mapToObj(
                item ->
                    new OrderLine(
                        part.item(item).withDemand(day.demand(run, known[item])),
                        policy.get(item),
                        advice.lines().get(item),
                        stock.of(group.name(), part.item(item).name()).orElse(ItemStock.at(0)),
                        !given.apply(known[item])))
            .toList();
    return new SupplierOrder(
        group,
        advice.trigger().stream().mapToObj(part::item).findFirst(),
        lines,
        missing,
        advice,
        run.policy());
  }

  /** The trucks that it takes; 0 if there is no order. */
  public int trucks() {
    return advice.trucks();
  }

  /**
   * The days between reviews, by the policy or the supplier; 0 if stock is watched all the time.
   */
  double reviewDays() {
    return ReviewDays.of(group.under(policy).terms().reviewInterval());
  }

  /** Whether the items' urgencies triggered the order, and no single item. */
  boolean isTriggeredTogether() {
    return advice.cause() == OrderAdvice.Cause.TOGETHER;
  }

  /** Whether an order is triggered, and yet cannot go out. */
  boolean waits() {
    return trigger.isEmpty() && advice.cause() != OrderAdvice.Cause.NOTHING_DUE;
  }

  /** The items that are due, and of which no line fits under the maximum position. */
  List<OrderLine> blocked() {
    return lines.stream().filter(OrderLine::isBlocked).toList();
  }

  /** The lines of the order, in the group's order. */
  public List<OrderLine> ordered() {
    return lines.stream().filter(OrderLine::isOrdered).toList();
  }

  /** The items that are not ordered: those that are short, then the soonest due. */
  public List<OrderLine> waiting() {
    return lines.stream()
        .filter(line -> !line.isOrdered())
        .sorted(
            Comparator.<OrderLine>comparingInt(
                    line -> line.leftShort().map(Shortage::ordinal).orElse(Integer.MAX_VALUE))
                .thenComparing(line -> !line.isBlocked())
                .thenComparingDouble(line -> line.daysLeft().orElse(Double.MAX_VALUE))
                .thenComparingDouble(line -> -line.urgency()))
        .toList();
  }

  /** The items that are sold out or owed, and not ordered, the gravest first. */
  public List<OrderLine> leftShort() {
    return waiting().stream().filter(line -> line.leftShort().isPresent()).toList();
  }

  /** The missing items about which nothing can be said. */
  public List<Item> undecided() {
    return lines.size() == group.size() ? List.of() : missing;
  }

  /** The value of the lines that have a price. */
  public double value() {
    return OrderLine.tidy(lines.stream().mapToDouble(OrderLine::value).sum());
  }

  /** The room that the order takes. */
  public double load() {
    return OrderLine.tidy(lines.stream().mapToDouble(OrderLine::load).sum());
  }

  /** Whether the order is paid by the truck. */
  boolean goesByTruck() {
    return group.terms().truckCapacity() > 0;
  }
}
