package org.canorder.history.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.validation.Fault;
import org.canorder.model.validation.Validation;
import org.canorder.model.values.ChoiceWords;
import org.canorder.model.values.Column;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.Field;
import org.canorder.tables.WrittenNumber;

/**
 * Values for the cells that nothing else fills.
 *
 * @param values each of the class that its column's kind names
 */
public record FitDefaults(Map<Column, Object> values) {
  /** No default at all. */
  public static final FitDefaults NONE = new FitDefaults(Map.of());

  /** The columns that come from the sales. */
  static final Set<Column> FITTED =
      Set.of(Column.ITEM, Column.DEMAND, Column.SIZE_MEAN, Column.SIZE_SD);

  /** The columns whose default guides the fit, instead of filling a cell after it. */
  private static final Set<Column> CHOICES =
      Set.of(Column.GROUP, Column.SIZE_DISTRIBUTION, Column.RESAMPLE_DAYS);

  /** Ways to state one thing. A default for one must not overrule or contradict another. */
  private static final List<Set<Column>> ALTERNATIVES =
      List.of(
          Set.of(Column.LEAD_TIME_DAYS, Column.LEAD_TIME_YEARS),
          Set.of(Column.HOLDING_COST, Column.HOLDING_RATE),
          Set.of(
              Column.FILL_RATE,
              Column.CYCLE_SERVICE_LEVEL,
              Column.MAX_STOCKOUT_PROBABILITY,
              Column.SHORTAGE_COST,
              Column.BACKORDER_COST));

  /** Copies the map. */
  public FitDefaults {
    values = Map.copyOf(values);
  }

  /** The columns that can have a default. */
  public static List<Column> columns() {
    return Stream.of(Column.values())
        .filter(column -> !FITTED.contains(column) && column != Column.REPLACES)
        .toList();
  }

  /**
   * These and one more, as it was typed.
   *
   * @throws InputException with the cause and the fix, if the column cannot have the value
   */
  public FitDefaults with(Column column, String typed, DecimalMark usual) throws InputException {
    Map<Column, Object> more = new HashMap<>(values);
    more.put(column, parse(column, typed.strip(), usual));
    ModelItem probe = InventoryFactory.eINSTANCE.createModelItem();
    probe.setGroup(InventoryFactory.eINSTANCE.createModelGroup());
    more.forEach((other, value) -> other.set(probe, value));
    // A bad default would enter the model, where a second fit must take it for an edit.
    for (Fault fault : Validation.of(probe.getGroup())) {
      if (fault.isError()
          && !fault.restsOnPrices()
          && fault.column().equals(Optional.of(column))
          && standsAlone(column)) {
        throw new InputException(fault.message());
      }
    }
    return new FitDefaults(more);
  }

  /** These, and those of the others that state nothing which these state. */
  public FitDefaults over(FitDefaults others) {
    Map<Column, Object> all = new HashMap<>(others.values);
    values.keySet().forEach(column -> all.keySet().removeAll(alternativesOf(column)));
    all.putAll(values);
    return new FitDefaults(all);
  }

  /** Fills an item's empty cells, and tells the columns in which it keeps a value of its own. */
  public List<Column> fill(ModelItem item) {
    Map<Boolean, List<Column>> byEmpty =
        values.keySet().stream()
            .filter(column -> !CHOICES.contains(column))
            .sorted()
            .collect(Collectors.partitioningBy(column -> lacks(item, column)));
    byEmpty.get(true).forEach(column -> column.set(item, values.get(column)));
    return byEmpty.get(false).stream()
        .filter(column -> !column.get(item).equals(Optional.of(values.get(column))))
        .toList();
  }

  /** A backorder cost says nothing where sales are lost, so it keeps no other goal out. */
  private boolean lacks(ModelItem item, Column column) {
    boolean lost =
        Column.UNMET_DEMAND.get(item).orElse(values.get(Column.UNMET_DEMAND)) == UnmetDemand.LOST;
    return column.get(item).isEmpty()
        && alternativesOf(column).stream()
            .filter(other -> !lost || other != Column.BACKORDER_COST)
            .allMatch(other -> other.get(item).isEmpty());
  }

  /** The column and those that state the same thing in another way. */
  static Set<Column> alternativesOf(Column column) {
    return ALTERNATIVES.stream()
        .filter(ways -> ways.contains(column))
        .findFirst()
        .orElse(Set.of(column));
  }

  /** The others can be judged only beside an item's sales. */
  private static boolean standsAlone(Column column) {
    return column.kind().isNumeric() && column != Column.RESAMPLE_DAYS;
  }

  private static Object parse(Column column, String text, DecimalMark usual) throws InputException {
    if (FITTED.contains(column)) {
      throw new InputException("It comes from the sales, and cannot have a default.");
    }
    if (text.isEmpty()) {
      throw new InputException("The value is missing.");
    }
    if (column.kind() == Column.Kind.CHOICE) {
      ChoiceWords words = column.words().orElseThrow();
      return words.parse(text).orElseThrow(() -> new InputException(words.fix()));
    }
    if (!column.kind().isNumeric()) {
      return text;
    }
    double value =
        WrittenNumber.typed(text, usual)
            .filter(number -> !number.percent() || column.kind() == Column.Kind.SHARE)
            .orElseThrow(
                () ->
                    new InputException(
                        Field.quote(text) + " is not a number that this column can hold."))
            .value();
    if (column == Column.RESAMPLE_DAYS && (value < 0 || value % 1 != 0)) {
      throw new InputException("Give whole days, or 0 for compound Poisson demand.");
    }
    return value;
  }
}
