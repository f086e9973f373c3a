package org.canorder.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.Adjustment;
import org.canorder.core.SizeDistribution;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Adjustments;
import org.canorder.model.values.ChoiceWords;
import org.canorder.model.values.Column;
import org.canorder.model.values.DemandKind;
import org.canorder.model.values.GroupValues;
import org.canorder.model.values.Histories;
import org.canorder.model.values.Replacements;
import org.eclipse.emf.ecore.EObject;

/**
 * How the item tables of two models differ. Groups and items are matched by name, so their order
 * does not count, and a renamed item is one removed and one added.
 *
 * @param changes of cells, in the order of the left model
 * @param added items that only the right model has
 * @param removed items that only the left model has
 * @param otherSales items whose demand is drawn from sales, and from other ones in the right model
 * @param otherForecasts the names of the groups whose demand is forecast in only one of the models
 * @param otherAdjustments the names of those that are forecast in both, with other adjustments
 */
public record ModelDifferences(
    List<Change> changes,
    List<ItemName> added,
    List<ItemName> removed,
    List<ItemName> otherSales,
    List<String> otherForecasts,
    List<String> otherAdjustments) {
  /**
   * A cell with two values, as {@link Column#get} gives them, but a choice as its word.
   *
   * @param group the group's name
   * @param item the item's name; absent for a column of the group, which is reported once
   * @param column of the cell
   * @param left the value in the left model
   * @param right the value in the right model
   */
  public record Change(
      String group,
      Optional<String> item,
      Column column,
      Optional<Object> left,
      Optional<Object> right) {}

  /**
   * An item in a model.
   *
   * @param group the group's name
   * @param item the item's name
   */
  public record ItemName(String group, String item) {}

  /** Copies the lists. */
  public ModelDifferences {
    changes = List.copyOf(changes);
    added = List.copyOf(added);
    removed = List.copyOf(removed);
    otherSales = List.copyOf(otherSales);
    otherForecasts = List.copyOf(otherForecasts);
    otherAdjustments = List.copyOf(otherAdjustments);
  }

  /** The differences of two models, which may have faults. */
  public static ModelDifferences between(Model left, Model right) {
    Comparison comparison = new Comparison(left, right);
    match(
        left.getGroups(),
        right.getGroups(),
        ModelGroup::getName,
        comparison::compareGroups,
        group -> group.getItems().forEach(comparison::remove),
        group -> group.getItems().forEach(comparison::add));
    return new ModelDifferences(
        comparison.changes,
        comparison.added,
        comparison.removed,
        comparison.otherSales,
        comparison.otherForecasts,
        comparison.otherAdjustments);
  }

  /** Whether the two item tables, and the sales and adjustments in use, are the same. */
  public boolean isEmpty() {
    return changes.isEmpty() && !affectsResults();
  }

  /** Whether more differs than descriptions, notes and the names of units. */
  public boolean affectsResults() {
    return !Stream.of(added, removed, otherSales, otherForecasts, otherAdjustments)
            .allMatch(List::isEmpty)
        || changes.stream().anyMatch(change -> change.column().affectsResults());
  }

  /** Pairs by name; where a name is repeated, first with first and second with second. */
  private static <T> void match(
      List<T> lefts,
      List<T> rights,
      Function<T, String> name,
      BiConsumer<T, T> both,
      Consumer<T> leftOnly,
      Consumer<T> rightOnly) {
    Map<String, Deque<T>> waiting = new HashMap<>();
    for (T right : rights) {
      waiting.computeIfAbsent(name.apply(right), key -> new ArrayDeque<>(1)).add(right);
    }
    Set<T> unmatched = new LinkedHashSet<>(rights);
    for (T left : lefts) {
      Deque<T> namesakes = waiting.get(name.apply(left));
      if (namesakes == null || namesakes.isEmpty()) {
        leftOnly.accept(left);
      } else {
        T right = namesakes.remove();
        unmatched.remove(right);
        both.accept(left, right);
      }
    }
    unmatched.forEach(rightOnly);
  }

  private static final class Comparison {
    private final List<Change> changes = new ArrayList<>();
    private final List<ItemName> added = new ArrayList<>();
    private final List<ItemName> removed = new ArrayList<>();
    private final List<ItemName> otherSales = new ArrayList<>();

    private final List<String> otherForecasts = new ArrayList<>();
    private final List<String> otherAdjustments = new ArrayList<>();
    private final Replacements inLeft;
    private final Replacements inRight;

    Comparison(Model left, Model right) {
      inLeft = Replacements.in(left);
      inRight = Replacements.in(right);
    }

    void compareGroups(ModelGroup left, ModelGroup right) {
      if (left.isForecast() != right.isForecast()) {
        otherForecasts.add(Objects.toString(left.getName(), ""));
      } else if (left.isForecast()
          && !byItem(Adjustments.of(left, inLeft)).equals(byItem(Adjustments.of(right, inRight)))) {
        otherAdjustments.add(Objects.toString(left.getName(), ""));
      }
      compareCells(Objects.toString(left.getName(), ""), Optional.empty(), left, right);
      match(
          left.getItems(),
          right.getItems(),
          ModelItem::getName,
          this::compareItems,
          this::remove,
          this::add);
    }

    void compareItems(ModelItem left, ModelItem right) {
      ItemName name = nameOf(left);
      compareCells(name.group(), Optional.of(name.item()), left, right);
      if (drawOnOtherSales(left, right)) {
        otherSales.add(name);
      }
    }

    void add(ModelItem item) {
      added.add(nameOf(item));
    }

    void remove(ModelItem item) {
      removed.add(nameOf(item));
    }

    private void compareCells(String group, Optional<String> item, EObject left, EObject right) {
      Column.Scope scope = item.isPresent() ? Column.Scope.ITEM : Column.Scope.GROUP;
      for (Column column : Column.values()) {
        if (column.scope() == scope) {
          Optional<Object> before = cell(left, column);
          Optional<Object> after = cell(right, column);
          if (!before.equals(after)) {
            changes.add(new Change(group, item, column, before, after));
          }
        }
      }
    }

    private static Map<Optional<String>, List<Adjustment>> byItem(List<Adjustment> adjustments) {
      return adjustments.stream().collect(Collectors.groupingBy(Adjustment::item));
    }

    private boolean drawOnOtherSales(ModelItem left, ModelItem right) {
      DemandKind kind = DemandKind.of(left.getGroup());
      boolean drawn = kind != DemandKind.POISSON && kind == DemandKind.of(right.getGroup());
      if (!inLeft.salesOf(left).equals(inRight.salesOf(right))) {
        return drawn
            || left.getSizeDistribution() == SizeDistribution.EMPIRICAL
                && right.getSizeDistribution() == SizeDistribution.EMPIRICAL;
      }
      if (!drawn || !Histories.hasSales(left)) {
        return false;
      }
      return kind == DemandKind.FORECAST
          ? !Histories.calendar(left.getGroup()).equals(Histories.calendar(right.getGroup()))
          : Histories.days(left.getGroup()) != Histories.days(right.getGroup());
    }

    private static Optional<Object> cell(EObject owner, Column column) {
      // To state that customers wait, where that was assumed, changes nothing.
      Object held =
          column == Column.UNMET_DEMAND
              ? GroupValues.unmetDemand((ModelGroup) owner)
              : owner.eGet(column.attribute());
      return Optional.ofNullable(held)
          .filter(value -> !"".equals(value))
          .map(value -> value instanceof Enum<?> choice ? ChoiceWords.wordFor(choice) : value);
    }

    private static ItemName nameOf(ModelItem item) {
      return new ItemName(Column.GROUP.text(item), Column.ITEM.text(item));
    }
  }
}
