package org.canorder.tables.policy;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.UserOption;
import org.canorder.tables.columns.HeldTable;
import org.canorder.tables.columns.ItemMatcher.Key;
import org.canorder.tables.dates.DateColumn;

/** Collects the rows of a policy table by item and date, and makes plans of them. */
final class DatedLevels {
  /** Stands for a row without a date, as it does in a fixed plan. */
  private static final LocalDate ALWAYS = LocalDate.EPOCH;

  private final HeldTable table;
  private final DateColumn dates;
  private final Map<Key, NavigableMap<LocalDate, Entry>> byItem = new LinkedHashMap<>();

  /** The levels are absent if the row is at fault. */
  private record Entry(int row, Optional<Levels> levels, Optional<Double> reviewInterval) {}

  DatedLevels(HeldTable table) {
    this.table = table;
    dates = DateColumn.detecting();
    table.rows().forEach(row -> dates.observe(textOf(row), row.number()));
  }

  /**
   * The date of a row. If it has a wrong one, or clashes with another row, that has been recorded
   * as a fault.
   */
  Optional<LocalDate> admit(Key key, Row row) {
    Optional<LocalDate> from = dateOf(row);
    if (from.isEmpty()) {
      return from;
    }
    NavigableMap<LocalDate, Entry> own = byItem.computeIfAbsent(key, absent -> new TreeMap<>());
    boolean dated = !ALWAYS.equals(from.get());
    if (own.containsKey(from.get())) {
      table.fault(
          row,
          Role.ITEM,
          "%s already has levels%s in row %d. Remove one of the rows, or choose by a column with %s."
              .formatted(
                  Field.quote(key.item()),
                  dated ? " from " + from.get() : "",
                  own.get(from.get()).row(),
                  table.option(UserOption.WHERE, "HEADER=VALUE")));
    } else if (!own.isEmpty() && dated == own.containsKey(ALWAYS)) {
      table.fault(
          row,
          Role.FROM,
          "%s has a date in only one of the rows %d and %d. Give each of its rows a date."
              .formatted(Field.quote(key.item()), own.firstEntry().getValue().row(), row.number()));
    } else {
      return from;
    }
    return Optional.empty();
  }

  /** Takes a row that was admitted. */
  void put(
      Key key, LocalDate from, Row row, Optional<Levels> levels, Optional<Double> reviewInterval) {
    byItem.get(key).put(from, new Entry(row.number(), levels, reviewInterval));
  }

  /** Names the items whose first row has to stand in for earlier dates. */
  void warn() {
    Map<String, LocalDate> starts = new HashMap<>();
    byItem.forEach(
        (key, own) -> {
          if (!own.containsKey(ALWAYS)) {
            starts.merge(
                key.group(), own.firstKey(), (one, other) -> one.isBefore(other) ? one : other);
          }
        });
    List<String> late =
        byItem.entrySet().stream()
            .filter(
                item ->
                    item.getValue()
                        .firstKey()
                        .isAfter(starts.getOrDefault(item.getKey().group(), ALWAYS)))
            .map(item -> Field.quote(item.getKey().item()))
            .toList();
    if (!late.isEmpty()) {
      table
          .findings()
          .warn(
              "the levels of "
                  + Names.some(late)
                  + " start later than the plan, so their first ones also hold before.");
    }
  }

  /** With a step for each date of any of the group's items, all of which have sound rows. */
  Plan planOf(Group group) {
    List<NavigableMap<LocalDate, Entry>> items =
        group.items().stream().map(item -> byItem.get(Key.of(group, item))).toList();
    List<Plan.Step> steps =
        items.stream()
            .flatMap(own -> own.keySet().stream())
            .filter(from -> !ALWAYS.equals(from))
            .distinct()
            .sorted()
            .map(from -> new Plan.Step(from, policyOn(from, items)))
            .toList();
    return steps.isEmpty() ? Plan.fixed(policyOn(ALWAYS, items)) : new Plan(steps, false);
  }

  /** Of the rows that hold on the date, the latest that gives a review interval decides it. */
  private static Policy policyOn(LocalDate date, List<NavigableMap<LocalDate, Entry>> items) {
    List<Map.Entry<LocalDate, Entry>> holding =
        items.stream()
            .map(own -> Objects.requireNonNullElse(own.floorEntry(date), own.firstEntry()))
            .toList();
    return new Policy(
        holding.stream().map(row -> row.getValue().levels().orElseThrow()).toList(),
        holding.stream()
            .filter(
                row -> !row.getKey().isAfter(date) && row.getValue().reviewInterval().isPresent())
            .max(Map.Entry.comparingByKey())
            .flatMap(row -> row.getValue().reviewInterval())
            .orElse(0.0));
  }

  private Optional<LocalDate> dateOf(Row row) {
    String text = textOf(row);
    if (text.isEmpty()) {
      return Optional.of(ALWAYS);
    }
    try {
      return Optional.of(DateColumn.dayOf(dates.read(text)));
    } catch (InputException unclear) {
      // Its own message would ask for an option that only a history has.
      table.fault(
          row,
          Role.FROM,
          Field.quote(text)
              + (dates.isDate(text) ? " does not show which part is the day." : " is not a date.")
              + " Write one such as 2025-03-31.");
      return Optional.empty();
    }
  }

  private String textOf(Row row) {
    return table.columns().get(row, Role.FROM).text();
  }
}
