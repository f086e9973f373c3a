package org.canorder.history.backtest;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.Forecasting;
import org.canorder.core.Group;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;
import org.canorder.core.input.InputException;
import org.canorder.core.ordering.DailySales;
import org.canorder.history.ItemIndex;
import org.canorder.history.ItemKey;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.ItemHistory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Replacements;

/**
 * The sales of a history, joined by name to the items of some groups. Those of an item that is
 * replaced go to its successor.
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
   * @param groups some or all of the model's
   * @throws InputException if it lacks them all
   */
  public static MatchedSales of(CleanHistory history, Model model, List<Group> groups)
      throws InputException {
    Set<String> names = groups.stream().map(Group::name).collect(Collectors.toSet());
    List<ModelGroup> chosen =
        model.getGroups().stream().filter(group -> names.contains(group.getName())).toList();
    var replacements = Replacements.in(model);
    List<ItemHistory> sold = history.items().stream().filter(ItemHistory::isFitted).toList();
    var index =
        new ItemIndex<>(
            sold,
            ItemHistory::key,
            chosen.stream()
                .flatMap(group -> group.getItems().stream())
                .flatMap(item -> replacements.lineOf(item).stream())
                .distinct()
                .map(ItemKey::of));

    Set<ItemKey> unknown =
        sold.stream().map(ItemHistory::key).collect(Collectors.toCollection(LinkedHashSet::new));
    Function<ModelItem, SalesLines> own =
        item -> {
          Optional<ItemHistory> found = index.find(ItemKey.of(item));
          found.map(ItemHistory::key).ifPresent(unknown::remove);
          return found.map(ItemHistory::sales).orElse(SalesLines.NONE);
        };
    Map<String, List<SalesLines>> byGroup = new HashMap<>();
    for (ModelGroup group : chosen) {
      byGroup.put(
          group.getName(),
          group.getItems().stream().map(item -> replacements.salesOf(item, own)).toList());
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

  /**
   * What the customers of a group's items asked for from a date on, which becomes day 0, but for
   * ignored days.
   */
  List<SalesLines> demands(Group group, LocalDate from) {
    SalesCalendar calendar = calendar();
    var adjusted =
        new Forecasting(
            calendar, group.forecasting().map(Forecasting::adjustments).orElse(List.of()));
    List<SalesLines> sold = byGroup.get(group.name());
    return IntStream.range(0, group.size())
        .mapToObj(
            item ->
                DailySales.between(
                    DailySales.of(group.item(item).withSales(sold.get(item)), adjusted),
                    calendar.dayOf(from),
                    calendar.days(),
                    day -> true))
        .toList();
  }

  static Stream<ItemKey> keys(Group group) {
    return group.items().stream().map(item -> new ItemKey(group.name(), item.name()));
  }
}
