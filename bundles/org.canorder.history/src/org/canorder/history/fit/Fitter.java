package org.canorder.history.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.canorder.core.input.InputException;
import org.canorder.history.ItemIndex;
import org.canorder.history.ItemKey;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.Flag;
import org.canorder.history.cleaning.ItemHistory;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.tables.items.ItemTables;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Brings a history, an item table and defaults into a new model, or a copy of an earlier one. */
final class Fitter {
  private static final String NO_GROUP = "No supplier";

  private final CleanHistory history;
  private final FitOptions options;
  private final boolean isUpdate;
  private final Model model;
  private final ItemDemand demand;
  private final List<ModelItem> tableItems;
  private final Map<String, ModelGroup> groups = new HashMap<>();
  private final DemandChooser chooser;
  private final Set<ModelGroup> thinned = new HashSet<>();
  private final Map<ItemKey, ModelItem> fitted = new LinkedHashMap<>();
  private final Map<Fit.Change, List<String>> changes = new EnumMap<>(Fit.Change.class);
  private final Map<Column, Integer> overruled = new EnumMap<>(Column.class);
  private final String usualGroup;

  Fitter(CleanHistory history, FitOptions options, Optional<Model> earlier) {
    this.history = history;
    this.options = options;
    isUpdate = earlier.isPresent();
    model = earlier.map(EcoreUtil::copy).orElseGet(InventoryFactory.eINSTANCE::createModel);
    demand = new ItemDemand(history, options, model.getHistoryPeriod() != null);
    chooser = new DemandChooser(model, history, options, this::note);
    tableItems = options.items().map(Histories::itemsOf).orElse(List.of());
    model.getGroups().forEach(group -> groups.put(group.getName(), group));
    boolean grouped =
        history.items().stream().anyMatch(item -> !item.key().group().isEmpty())
            || tableItems.stream().anyMatch(Fitter::namesGroup);
    String ungrouped =
        groups.size() == 1 ? model.getGroups().get(0).getName() : ItemTables.ONLY_GROUP;
    usualGroup =
        Objects.toString(
            options.defaults().values().get(Column.GROUP), grouped ? NO_GROUP : ungrouped);
  }

  Fit fit() throws InputException {
    List<ModelItem> earlier = Histories.itemsOf(model);
    var known = index(earlier);
    var table = index(tableItems);
    Set<ModelItem> joined = new HashSet<>();
    for (ItemHistory sold : history.items()) {
      // A table without groups speaks of an item wherever it is sold.
      Optional<ModelItem> row =
          table
              .find(sold.key())
              .or(() -> table.only(sold.key().item()).filter(only -> !namesGroup(only)));
      row.ifPresent(joined::add);
      Optional<ModelItem> item = known.find(sold.key());
      if (sold.isFitted()) {
        fitted.put(sold.key(), take(sold, item, row));
      } else if (item.isPresent() && sold.flags().contains(Flag.LEFT_OUT)) {
        move(item.get(), null);
        note(Fit.Change.REMOVED, sold.key().item());
      }
    }
    tableItems.stream()
        .filter(row -> !joined.contains(row))
        .forEach(row -> note(Fit.Change.ONLY_IN_TABLE, row.getName()));
    keepUnsold(earlier);
    model.getGroups().removeIf(group -> thinned.contains(group) && group.getItems().isEmpty());
    chooser.choose(fitted.values().stream().map(ModelItem::getGroup).collect(Collectors.toSet()));
    fillDefaults();
    if (!isUpdate) {
      model.setName(
          String.valueOf(history.source().file().getFileName())
              .replaceFirst("(?<=.)\\.[^.]*$", ""));
    }
    model.setHistoryStart(history.start().toString());
    model.setHistoryDays(history.days());
    return new Fit(history, model, fitted, changes, overruled);
  }

  private ModelItem take(ItemHistory sold, Optional<ModelItem> earlier, Optional<ModelItem> row) {
    String name = sold.key().item();
    ModelItem item = earlier.orElseGet(InventoryFactory.eINSTANCE::createModelItem);
    if (earlier.isEmpty()) {
      item.setName(name);
    }
    Optional<String> stated =
        row.filter(Fitter::namesGroup).map(given -> given.getGroup().getName());
    if (earlier.isEmpty() || stated.isPresent()) {
      move(
          item,
          group(stated.orElse(sold.key().group().isEmpty() ? usualGroup : sold.key().group())));
    }
    if (isUpdate && earlier.isEmpty()) {
      note(Fit.Change.ADDED, name);
    }
    if (row.isPresent()) {
      copy(row.get(), item);
    } else if (options.items().isPresent()) {
      note(Fit.Change.NOT_IN_TABLE, name);
    }
    demand
        .write(
            sold,
            item,
            row.map(ModelItem::getSizeDistribution)
                .filter(shape -> !Histories.isExportedAs(item, shape)))
        .forEach(change -> note(change, name));
    return item;
  }

  /** The table is the newer word, also where the model said the same thing in another way. */
  private static void copy(ModelItem row, ModelItem item) {
    List<Column> given =
        FitDefaults.columns().stream()
            .filter(
                column ->
                    column != Column.GROUP
                        && column != Column.SIZE_DISTRIBUTION
                        && column.get(row).isPresent())
            .toList();
    given.forEach(column -> FitDefaults.alternativesOf(column).forEach(other -> other.clear(item)));
    given.forEach(column -> column.set(item, column.get(row).orElseThrow()));
  }

  private void keepUnsold(List<ModelItem> earlier) {
    Set<ModelItem> sold = new HashSet<>(fitted.values());
    boolean sameCalendar =
        history.start().toString().equals(model.getHistoryStart())
            && Objects.equals(history.days(), model.getHistoryDays());
    for (ModelItem item : earlier) {
      if (item.getGroup() != null && !sold.contains(item)) {
        note(Fit.Change.NOT_SOLD, ItemKey.of(item).item());
        if (!sameCalendar) {
          ItemDemand.dropSales(item);
        }
      }
    }
  }

  private void fillDefaults() {
    for (ModelItem item : Histories.itemsOf(model)) {
      options.defaults().fill(item).forEach(column -> overruled.merge(column, 1, Integer::sum));
    }
  }

  private ModelGroup group(String name) {
    return groups.computeIfAbsent(
        name,
        absent -> {
          ModelGroup group = InventoryFactory.eINSTANCE.createModelGroup();
          group.setName(name);
          group.setModel(model);
          return group;
        });
  }

  private void move(ModelItem item, ModelGroup to) {
    thinned.add(item.getGroup());
    item.setGroup(to);
  }

  private ItemIndex<ModelItem> index(List<ModelItem> items) {
    return new ItemIndex<>(items, ItemKey::of, history.items().stream().map(ItemHistory::key));
  }

  private void note(Fit.Change change, String name) {
    changes.computeIfAbsent(change, absent -> new ArrayList<>()).add(name);
  }

  private static boolean namesGroup(ModelItem row) {
    return !ItemTables.ONLY_GROUP.equals(row.getGroup().getName());
  }
}
