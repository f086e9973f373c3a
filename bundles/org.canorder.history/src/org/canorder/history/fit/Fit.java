package org.canorder.history.fit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.history.ItemKey;
import org.canorder.history.SalesSign;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.ItemHistory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.validation.Fault;
import org.canorder.model.validation.Validation;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.model.values.ModelLimits;
import org.canorder.tables.Names;
import org.canorder.tables.UserOption;

/**
 * A model made from a history.
 *
 * @param history what it was made from
 * @param model perhaps with cells missing: see {@link #gaps}
 * @param items the model's item for each of the history's that has one
 * @param changes what else the analyst should know, with the items or groups concerned
 * @param overruled for each default that was not used everywhere, the items with their own value
 */
public record Fit(
    CleanHistory history,
    Model model,
    Map<ItemKey, ModelItem> items,
    Map<Change, List<String>> changes,
    Map<Column, Integer> overruled) {
  /** What can become of an item, or of a group, beyond being fitted. */
  public enum Change {
    /** The earlier model lacked it. */
    ADDED,
    /** The earlier model had it, and the user chose to leave it out. */
    REMOVED,
    /** The earlier model has it, but the history has no demand for it: its figures stay. */
    NOT_SOLD,
    /** It was forecast from sales that the history no longer has, so its demand is now 0. */
    NO_LONGER_SOLD,
    /** The item table lacks it. */
    NOT_IN_TABLE,
    /** Only the item table has it. */
    ONLY_IN_TABLE,
    /** Its price is that of its sales. */
    PRICED_FROM_SALES,
    /** Its sales do not allow the distribution that was chosen for it. */
    RESHAPED,
    /** A group whose history is too short to resample, or holds only totals. */
    NOT_RESAMPLED,
    /** Its lines are not in the model, because the history has more than a model holds. */
    SALES_NOT_KEPT
  }

  /**
   * One fault that keeps the model from running, for all who have it.
   *
   * @param first of the items or groups with the fault
   * @param names of them all
   * @param missing the empty column that a default would fill, if that is the fault
   */
  public record Gap(Fault first, List<String> names, Optional<Column> missing) {}

  /** Copies the maps. */
  public Fit {
    items = Map.copyOf(items);
    changes = Map.copyOf(changes);
    overruled = Map.copyOf(overruled);
  }

  /**
   * Fits a history.
   *
   * @param earlier a model whose demand is to be updated; it is copied, not changed
   */
  public static Fit of(CleanHistory history, FitOptions options, Optional<Model> earlier)
      throws InputException {
    if (history.items().stream().noneMatch(ItemHistory::isFitted)) {
      throw new InputException(
          history.source().file()
              + " has no demand left after cleaning. Leave out less or, if sales are negative, give "
              + SalesSign.NEGATIVE.option(history.source().names())
              + ".");
    }
    if (ItemDemand.hasTooManyLines(history)
        && earlier.filter(Histories::isForecast).isPresent()
        && options.statedBlock().isEmpty()) {
      throw new InputException(
          "With %s the model would have more than the %s that it can keep for its forecast. Drop the oldest with %s."
              .formatted(
                  history.source().file(),
                  Names.count(ModelLimits.SALES_LINES, "sales line"),
                  history.source().names().of(UserOption.FROM)));
    }
    return new Fitter(history, options, earlier).fit();
  }

  /** The names that a change concerns. */
  public List<String> changed(Change change) {
    return changes.getOrDefault(change, List.of());
  }

  /** What must be settled before the model can be run. */
  public List<Gap> gaps() {
    return errors()
        .collect(
            Collectors.groupingBy(
                fault -> List.of(fault.column(), fault.message()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            same ->
                new Gap(
                    same.get(0), same.stream().map(Fit::nameIn).toList(), missingIn(same.get(0))))
        .toList();
  }

  /**
   * The items that the item table lacks and that therefore lack values, if leaving them out would
   * settle every gap and leave something. Otherwise none.
   */
  public List<String> unlistedBehindAllGaps() {
    Set<String> unlisted = new HashSet<>(changed(Change.NOT_IN_TABLE));
    Set<String> lacking = new LinkedHashSet<>();
    for (Fault fault : errors().toList()) {
      List<String> names = itemsBehind(fault);
      if (missingIn(fault).isEmpty() || names.isEmpty() || !unlisted.containsAll(names)) {
        return List.of();
      }
      lacking.addAll(names);
    }
    boolean someLeft = items.keySet().stream().anyMatch(key -> !unlisted.contains(key.item()));
    return someLeft ? List.copyOf(lacking) : List.of();
  }

  private Stream<Fault> errors() {
    return Validation.of(model).stream().filter(Fault::isError);
  }

  private static Optional<Column> missingIn(Fault fault) {
    return fault.column().filter(column -> !fault.subject().eIsSet(column.attribute()));
  }

  private static List<String> itemsBehind(Fault fault) {
    if (fault.subject() instanceof ModelGroup group) {
      return group.getItems().stream().map(item -> ItemKey.of(item).item()).toList();
    }
    return fault.subject() instanceof ModelItem ? List.of(nameIn(fault)) : List.of();
  }

  private static String nameIn(Fault fault) {
    if (fault.subject() instanceof ModelItem item) {
      return ItemKey.of(item).item();
    }
    return fault.subject() instanceof ModelGroup group
        ? Objects.toString(group.getName(), "")
        : "the model";
  }
}
