package org.canorder.report.order;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.OrderingRule;
import org.canorder.core.Policy;
import org.canorder.report.Numbers;
import org.canorder.report.Words;

/** How far the items of a supplier have come towards triggering an order together, in words. */
final class Urgencies {
  private static final int MOST_NAMES = 3;
  private static final int MOST_DECIMALS = 2;
  private static final int HALVINGS = 40;

  private final SupplierOrder order;
  private final Numbers numbers;
  private final List<OrderLine> named;
  private final int others;
  private final double rest;
  private final int decimals;

  Urgencies(SupplierOrder order, Numbers numbers) {
    this.order = order;
    this.numbers = numbers;
    List<OrderLine> low =
        order.lines().stream()
            .filter(line -> line.urgency() > 0)
            .sorted(Comparator.comparingDouble(line -> -line.urgency()))
            .toList();
    named = low.size() > MOST_NAMES + 1 ? low.subList(0, MOST_NAMES) : low;
    others = low.size() - named.size();
    rest = low.stream().skip(named.size()).mapToDouble(OrderLine::urgency).sum();
    decimals =
        IntStream.range(0, MOST_DECIMALS).filter(this::addsUp).findFirst().orElse(MOST_DECIMALS);
  }

  /** An item's urgency, with the decimals of the {@link #sentence}. */
  String share(OrderLine line) {
    return percent(line.urgency());
  }

  /** What the urgencies come to; absent where they decide nothing. */
  Optional<String> sentence() {
    if (!order.policy().hasWarningPoints() || order.lines().isEmpty()) {
      return Optional.empty();
    }
    return switch (order.advice().cause()) {
      case TOGETHER, NOTHING_TO_ORDER -> Optional.of(shares() + "that makes an order.");
      case NOTHING_DUE -> Optional.of(nearness() + outlook());
      case MUST_ORDER, UNDER_MINIMUM -> Optional.empty();
    };
  }

  private String nearness() {
    return named.isEmpty()
        ? "No item is below its warning point."
        : shares()
            + "that is "
            + percent(Math.min(sumAsShown(decimals), 1 - step(decimals)))
            + " of what makes an order.";
  }

  private String shares() {
    List<String> parts = new ArrayList<>();
    named.forEach(
        line -> parts.add(line.item().name() + (parts.isEmpty() ? " is " : " ") + share(line)));
    return Words.list(parts, parts.size())
        + (named.size() == 1
            ? " of the way to its must-order point"
            : " of the way to their must-order points")
        + (others > 0 ? ", and " + numbers.count(others) + " more items add " + percent(rest) : "")
        + (named.size() == 1 ? "; " : "; together ");
  }

  private String outlook() {
    if (!order.undecided().isEmpty()) {
      return " Items that the stock table lacks are not counted.";
    }
    return yearsToOrder().stream()
        .mapToObj(years -> Math.max(1, Math.round(years * Group.DAYS_A_YEAR)))
        .map(days -> " At mean demand, one is due in about " + numbers.count(days, "day") + ".")
        .findFirst()
        .orElse("");
  }

  /** It is due when the first item reaches s, at the latest. */
  private OptionalDouble yearsToOrder() {
    OptionalDouble latest =
        order.lines().stream()
            .filter(line -> line.item().demand() > 0 && !line.isBlocked())
            .mapToDouble(
                line -> (line.position() - line.levels().mustOrder()) / line.item().demand())
            .min();
    if (latest.isEmpty()) {
      return latest;
    }
    var rule =
        new OrderingRule(
            order.group().withItems(order.lines().stream().map(OrderLine::item).toList()),
            new Policy(order.lines().stream().map(OrderLine::levels).toList()));
    double early = 0;
    double late = latest.getAsDouble();
    for (int pass = 0; pass < HALVINGS; pass++) {
      double middle = (early + late) / 2;
      if (OrderingRule.isUrgent(rule.urgency(deficitsAfter(middle)))) {
        late = middle;
      } else {
        early = middle;
      }
    }
    return OptionalDouble.of(late);
  }

  private double[] deficitsAfter(double years) {
    return order.lines().stream()
        .mapToDouble(
            line -> line.levels().orderUpTo() - line.position() + years * line.item().demand())
        .toArray();
  }

  /** Whether a reader who adds the shares as shown gets to the right side of 100%. */
  private boolean addsUp(int shown) {
    return OrderingRule.isUrgent(sumAsShown(shown))
        == OrderingRule.isUrgent(order.advice().urgency());
  }

  private double sumAsShown(int shown) {
    double step = step(shown);
    return DoubleStream.concat(
            named.stream().mapToDouble(OrderLine::urgency), DoubleStream.of(rest))
        .map(share -> Math.round(share / step) * step)
        .sum();
  }

  private String percent(double share) {
    return share < step(decimals) / 2
        ? "under " + numbers.percent(step(decimals), decimals)
        : numbers.percent(share, decimals);
  }

  private static double step(int decimals) {
    return Math.pow(10, -2 - decimals);
  }
}
