package org.canorder.tables.items;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.canorder.core.SizeDistribution;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.ChoiceWords;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.model.values.Replacements;
import org.canorder.tables.Names;
import org.canorder.tables.write.Cell;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Puts the items of a table into a model, as {@link ItemMerge} describes. */
final class Merger {
  /** A column, and the one that would contradict or override it if that were left standing. */
  private static final Map<Column, Column> RIVALS =
      Map.of(
          Column.LEAD_TIME_DAYS, Column.LEAD_TIME_YEARS,
          Column.LEAD_TIME_YEARS, Column.LEAD_TIME_DAYS,
          Column.HOLDING_RATE, Column.HOLDING_COST);

  /** An export states an empirical size by these together. */
  private static final List<Column> SIZE =
      List.of(Column.SIZE_MEAN, Column.SIZE_SD, Column.SIZE_DISTRIBUTION);

  /** Excel saves a CSV file with the digits that it shows, which are eight or more. */
  private static final double SAVING_ERROR = 1e-7;

  private final Model model;
  private final List<ModelItem> rows;
  private final boolean canAdd;
  private final boolean forecast;
  private final Map<String, ModelGroup> groups = new HashMap<>();
  private final Map<String, List<ModelItem>> unmatched = new HashMap<>();
  private final Map<ModelItem, ModelItem> exported = new HashMap<>();
  private final Map<ModelGroup, List<ModelItem>> arrivals = new LinkedHashMap<>();
  private final List<String> newGroups = new ArrayList<>();
  private final List<String> added = new ArrayList<>();
  private final List<String> ignored = new ArrayList<>();
  private final List<ItemMerge.Change> changes = new ArrayList<>();
  private int unchanged;

  Merger(Model model, Model table) {
    this.model = model;
    rows = Histories.itemsOf(table);
    forecast = Histories.isForecast(model);
    canAdd = model.getGroups().isEmpty() || rows.stream().anyMatch(row -> row.getDemand() != null);
    model.getGroups().forEach(group -> groups.putIfAbsent(key(group.getName()), group));
    if (model.getGroups().size() == 1) {
      groups.putIfAbsent(ItemTables.ONLY_GROUP, model.getGroups().get(0));
    }
    List<ModelItem> items = Histories.itemsOf(model);
    List<ModelItem> asExported = Histories.itemsOf(Histories.withoutSales(model));
    for (int at = 0; at < items.size(); at++) {
      unmatched
          .computeIfAbsent(key(items.get(at).getName()), absent -> new ArrayList<>())
          .add(items.get(at));
      exported.put(items.get(at), asExported.get(at));
    }
  }

  ItemMerge merge() {
    // Rows that name their item's group go first, so that no other row takes that item for its own.
    Map<ModelItem, ModelItem> matches = new HashMap<>();
    rows.forEach(
        row ->
            take(row, item -> item.getGroup().equals(groupNamedIn(row)))
                .ifPresent(item -> matches.put(row, item)));
    Set<ModelGroup> left = new HashSet<>();
    for (ModelItem row : rows) {
      Optional<ModelItem> item = Optional.ofNullable(matches.get(row)).or(() -> takeOnly(row));
      if (item.isPresent()) {
        left.add(item.get().getGroup());
        update(row, item.get());
      } else {
        add(row);
      }
    }
    arrivals.forEach((group, items) -> group.getItems().addAll(items));
    model.getGroups().removeIf(group -> left.contains(group) && group.getItems().isEmpty());
    return new ItemMerge(newGroups, added, changes, unchanged, ignored);
  }

  private Optional<ModelItem> take(ModelItem row, Predicate<ModelItem> fits) {
    List<ModelItem> namesakes = unmatched.getOrDefault(key(row.getName()), new ArrayList<>());
    Optional<ModelItem> found = namesakes.stream().filter(fits).findFirst();
    found.ifPresent(namesakes::remove);
    return found;
  }

  private Optional<ModelItem> takeOnly(ModelItem row) {
    return take(row, item -> unmatched.get(key(row.getName())).size() == 1);
  }

  /** A name that the table repeats is added again, to be shown as a fault and not lost. */
  private void add(ModelItem row) {
    String name = Objects.toString(row.getName(), "");
    if (!canAdd && !Replacements.namesAnother(row)) {
      ignored.add(name);
      return;
    }
    ModelGroup group = groupFor(row);
    updateGroup(row, group);
    arrivals.computeIfAbsent(group, absent -> new ArrayList<>()).add(EcoreUtil.copy(row));
    added.add(name);
  }

  private void update(ModelItem row, ModelItem item) {
    int before = changes.size();
    ModelGroup group = item.getGroup();
    if (!ItemTables.ONLY_GROUP.equals(row.getGroup().getName())
        && !group.equals(groupNamedIn(row))) {
      group = groupFor(row);
      note(item, Column.GROUP, Column.GROUP.text(item), group.getName());
      arrivals.computeIfAbsent(group, absent -> new ArrayList<>()).add(item);
    }
    if (item.getSizeDistribution() == SizeDistribution.EMPIRICAL
        && SIZE.stream().anyMatch(column -> differs(column, row, item))) {
      // The sales would else overrule the edit.
      SIZE.forEach(
          column -> set(item, column, column.get(row).or(() -> column.get(exported.get(item)))));
    }
    for (Column column : Column.values()) {
      if (column.scope() == Column.Scope.ITEM
          && column != Column.ITEM
          && differs(column, row, item)) {
        set(item, column, column.get(row));
        Column rival = RIVALS.get(column);
        if (rival != null
            && (rival.get(row).isEmpty()
                || rival != Column.HOLDING_COST && !differs(rival, row, item))) {
          set(item, rival, Optional.empty());
        }
      }
    }
    unchanged += changes.size() == before ? 1 : 0;
    updateGroup(row, group);
  }

  private void updateGroup(ModelItem row, ModelGroup group) {
    for (Column column : Column.values()) {
      Optional<Object> value = column.get(row);
      Optional<Object> now =
          column.scope() == Column.Scope.GROUP
              ? Optional.ofNullable(group.eGet(column.attribute()))
              : value;
      if (column != Column.GROUP && value.isPresent() && !isSame(value.get(), now)) {
        group.eSet(column.attribute(), value.get());
        if (!newGroups.contains(group.getName())) {
          changes.add(
              new ItemMerge.Change(
                  group.getName(),
                  "",
                  column,
                  now.map(Merger::plain).orElse(""),
                  column.text(row)));
        }
      }
    }
  }

  private boolean differs(Column column, ModelItem row, ModelItem item) {
    // An exported table spells out the model's default unit.
    Optional<Object> asExported =
        column
            .get(exported.get(item))
            .or(
                () ->
                    Optional.<Object>ofNullable(model.getDefaultUnit())
                        .filter(unit -> column == Column.UNIT));
    return column.get(row).filter(value -> !isSame(value, asExported)).isPresent();
  }

  private void set(ModelItem item, Column column, Optional<Object> value) {
    String before = column.text(item);
    value.ifPresentOrElse(given -> column.set(item, given), () -> column.clear(item));
    if (!before.equals(column.text(item))) {
      note(item, column, before, column.text(item));
    }
  }

  private void note(ModelItem item, Column column, String before, String after) {
    changes.add(
        new ItemMerge.Change(
            Column.GROUP.text(item), Column.ITEM.text(item), column, before, after));
  }

  private ModelGroup groupNamedIn(ModelItem row) {
    return groups.get(key(row.getGroup().getName()));
  }

  private ModelGroup groupFor(ModelItem row) {
    return groups.computeIfAbsent(
        key(row.getGroup().getName()),
        absent -> {
          ModelGroup group = InventoryFactory.eINSTANCE.createModelGroup();
          group.setName(row.getGroup().getName());
          group.setForecast(forecast && !Histories.isResampled(row.getGroup()));
          group.setModel(model);
          newGroups.add(group.getName());
          return group;
        });
  }

  private static boolean isSame(Object value, Optional<Object> other) {
    if (value instanceof Double number && other.orElse(value) instanceof Double given) {
      return other.isPresent()
          && Math.abs(number - given)
              <= (number % 1 == 0 && given % 1 == 0 ? 0 : SAVING_ERROR * Math.abs(given));
    }
    return other
        .filter(given -> Names.plain(given.toString()).equals(Names.plain(value.toString())))
        .isPresent();
  }

  private static String plain(Object value) {
    return value instanceof Enum<?> choice
        ? ChoiceWords.wordFor(choice)
        : Cell.number((Double) value).plain();
  }

  private static String key(String name) {
    return Names.plain(Objects.toString(name, ""));
  }
}
