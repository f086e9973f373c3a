package org.canorder.history.backtest;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;
import org.canorder.core.input.InputException;
import org.canorder.history.ItemIndex;
import org.canorder.history.ItemKey;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.ItemHistory;
import org.canorder.history.cleaning.Sizes;
import org.canorder.history.cleaning.UsedDays;

/**
 * The sales of a history, joined by name to the items of some groups.
 *
 * @param history all of it
 * @param byGroup the sales of each item, by the name of the group; totals are still totals
 * @param unknown the history's items that are in none of the groups
 */
public record MatchedSales(
    CleanHistory history, Map<String, List<SalesLines>> byGroup, List<ItemKey> unknown) {
  /** Copies the collections. */
  public MatchedSales {
    byGroup = Map.copyOf(byGroup);
    unknown = List.copyOf(unknown);
  }

  /**
   * Joins them. An item that the history lacks gets no sales.
   *
   * @throws InputException if it lacks them all
   */
  public static MatchedSales of(CleanHistory history, List<Group> groups) throws InputException {
    List<ItemHistory> sold = history.items().stream().filter(ItemHistory::isFitted).toList();
    var index =
        new ItemIndex<>(sold, ItemHistory::key, groups.stream().flatMap(MatchedSales::keys));
    Set<ItemKey> unknown =
        sold.stream().map(ItemHistory::key).collect(Collectors.toCollection(LinkedHashSet::new));
    Map<String, List<SalesLines>> byGroup = new HashMap<>();
    for (Group group : groups) {
      List<Optional<ItemHistory>> found = keys(group).map(index::find).toList();
      found.forEach(item -> item.map(ItemHistory::key).ifPresent(unknown::remove));
      byGroup.put(
          group.name(),
          found.stream()
              .map(item -> item.map(ItemHistory::sales).orElse(SalesLines.NONE))
              .toList());
    }

    if (unknown.size() == sold.size()) {
      throw new InputException(
          history.source().file()
              + " has no demand for any item of the model in these dates. Check that both use the same codes, and that the items are read from the right column.");
    }
    return new MatchedSales(history, byGroup, List.copyOf(unknown));
  }

  /** The days that the history covers. */
  public SalesCalendar calendar() {
    return new SalesCalendar(history.start(), history.days(), history.source().period());
  }

  /** What the customers of a group's items asked for from a date on, which becomes day 0. */
  List<SalesLines> demands(Group group, LocalDate from) {
    int skipped = calendar().dayOf(from);
    return byGroup.get(group.name()).stream()
        .map(sales -> since(daily(sales, UsedDays.of(history)), skipped))
        .toList();
  }

  static Stream<ItemKey> keys(Group group) {
    return group.items().stream().map(item -> new ItemKey(group.name(), item.name()));
  }

  private static SalesLines since(SalesLines sales, int day) {
    int[] lines =
        IntStream.range(0, sales.count()).filter(line -> sales.day(line) >= day).toArray();
    return new SalesLines(
        0,
        IntStream.of(lines).mapToDouble(line -> sales.day(line) - day).toArray(),
        IntStream.of(lines).mapToDouble(sales::quantity).toArray());
  }

  /** A period's total is spread evenly over its days, in whole units if it is whole. */
  private static SalesLines daily(SalesLines sales, UsedDays usedDays) {
    if (usedDays.period().isEmpty()) {
      return sales;
    }
    boolean whole = Sizes.isWhole(sales);
    Map<Double, Double> byDay = new TreeMap<>();
    for (int line = 0; line < sales.count(); line++) {
      double days = usedDays.endOfPeriod(sales.day(line)) - sales.day(line);
      double before = 0;
      for (int day = 0; day < days; day++) {
        double share = sales.quantity(line) * (day + 1) / days;
        double soFar = whole ? Math.rint(share) : share;
        if (soFar > before) {
          byDay.merge(sales.day(line) + day, soFar - before, Double::sum);
        }
        before = soFar;
      }
    }
    return new SalesLines(
        sales.launchDay(),
        byDay.keySet().stream().mapToDouble(day -> day).toArray(),
        byDay.values().stream().mapToDouble(units -> units).toArray());
  }
}
