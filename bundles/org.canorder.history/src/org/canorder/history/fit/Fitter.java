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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.SalesLines;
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
import org.canorder.model.values.Replacements;
import org.canorder.tables.Names;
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

  /** The table's row that replaces an item, by the {@link Names#plain} name of that item. */
  private final Map<String, ModelItem> successors = new HashMap<>();

  /** The table's rows that replace an item or are replaced. */
  private final List<ModelItem> replacing;

  Fitter(CleanHistory history, FitOptions options, Optional<Model> earlier) {
    this.history = history;
    this.options = options;
    isUpdate = earlier.isPresent();
    model = earlier.map(EcoreUtil::copy).orElseGet(InventoryFactory.eINSTANCE::createModel);
    demand = new ItemDemand(history, options, model.getHistoryPeriod() != null);
    chooser = new DemandChooser(model, history, options, this::note);
    tableItems = options.items().map(Histories::itemsOf).orElse(List.of());
    model.getGroups().forEach(group -> groups.put(group.getName(), group));
    tableItems.stream()
        .filter(Replacements::namesAnother)
        .forEach(row -> successors.put(Names.plain(row.getReplaces()), row));
    replacing =
        tableItems.stream()
            .filter(
                row ->
                    Replacements.namesAnother(row)
                        || successors.containsKey(Names.plain(Column.ITEM.text(row))))
            .toList();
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
    Set<ModelItem> used = new HashSet<>();
    for (ItemHistory sold : history.items()) {
      // A table without groups speaks of an item wherever it is sold.
      Optional<ModelItem> row =
          table
              .find(sold.key())
              .or(() -> table.only(sold.key().item()).filter(only -> !namesGroup(only)));
      row.ifPresent(joined::add);
      Optional<ModelItem> item = known.find(sold.key());
      if (sold.isFitted()) {
        row.ifPresent(used::add);
        fitted.put(sold.key(), take(sold, item, row));
      } else if (item.isPresent() && sold.flags().contains(Flag.LEFT_OUT)) {
        move(item.get(), null);
        note(Fit.Change.REMOVED, sold.key().item());
      }
    }
    Set<String> excluded =
        history.flagged(Flag.LEFT_OUT).stream()
            .map(sold -> Names.plain(sold.key().item()))
            .collect(Collectors.toSet());
    List<ModelItem> unsold =
        replacing.stream()
            .filter(
                row ->
                    !used.contains(row) && !excluded.contains(Names.plain(Column.ITEM.text(row))))
            .toList();
    takeUnsold(unsold);
    joined.addAll(unsold);
    tableItems.stream()
        .filter(row -> !joined.contains(row))
        .forEach(row -> note(Fit.Change.ONLY_IN_TABLE, row.getName()));
    keepUnsold(earlier);
    model.getGroups().removeIf(group -> thinned.contains(group) && group.getItems().isEmpty());
    chooser.choose(
        Stream.concat(
                fitted.values().stream(),
                Histories.itemsOf(model).stream().filter(Replacements::namesAnother))
            .map(ModelItem::getGroup)
            .collect(Collectors.toSet()));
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
    Optional<String> stated = row.flatMap(Fitter::statedGroup);
    Optional<ModelItem> successor = Optional.ofNullable(successors.get(Names.plain(name)));
    if (earlier.isEmpty() || stated.isPresent()) {
      String unnamed = successor.flatMap(Fitter::statedGroup).orElse(usualGroup);
      move(item, group(stated.orElse(sold.key().group().isEmpty() ? unnamed : sold.key().group())));
    }
    if (isUpdate && earlier.isEmpty()) {
      note(Fit.Change.ADDED, name);
    }
    if (row.isPresent()) {
      copy(row.get(), item);
    } else if (options.items().isPresent() && successor.isEmpty()) {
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

  /** An item that replaces another needs no sales of its own, and neither does that other. */
  private void takeUnsold(List<ModelItem> rows) {
    List<ModelItem> items = Histories.itemsOf(model);
    var known = new ItemIndex<>(items, ItemKey::of, rows.stream().map(ItemKey::of));
    for (ModelItem row : rows) {
      Optional<ModelItem> earlier =
          known
              .find(ItemKey.of(row))
              .filter(
                  item ->
                      !namesGroup(row)
                          || !Histories.hasSales(item)
                          || Column.GROUP.text(item).equals(Column.GROUP.text(row)));
      ModelItem item = earlier.orElseGet(InventoryFactory.eINSTANCE::createModelItem);
      if (earlier.isEmpty() || namesGroup(row)) {
        move(
            item,
            group(
                statedGroup(row)
                    .or(() -> known.only(Column.REPLACES.text(row)).map(Column.GROUP::text))
                    .orElse(usualGroup)));
      }
      if (earlier.isEmpty()) {
        item.setName(row.getName());
        if (isUpdate) {
          note(Fit.Change.ADDED, row.getName());
        }
      }
      copy(row, item);
    }
  }

  /** The table is the newer word, also where the model said the same thing in another way. */
  private static void copy(ModelItem row, ModelItem item) {
    List<Column> given =
        Stream.of(Column.values())
            .filter(
                column ->
                    !FitDefaults.FITTED.contains(column)
                        && column != Column.GROUP
                        && column != Column.SIZE_DISTRIBUTION
                        && column.get(row).isPresent())
            .toList();
    given.forEach(column -> FitDefaults.alternativesOf(column).forEach(other -> other.clear(item)));
    given.forEach(column -> column.set(item, column.get(row).orElseThrow()));
  }

  private void keepUnsold(List<ModelItem> earlier) {
    Set<ModelItem> sold = new HashSet<>(fitted.values());
    boolean sameCalendar =
        history.source().period().equals(Optional.ofNullable(model.getHistoryPeriod()))
            && history.start().toString().equals(model.getHistoryStart())
            && Objects.equals(history.days(), model.getHistoryDays());
    Set<ModelGroup> covered = sold.stream().map(ModelItem::getGroup).collect(Collectors.toSet());
    for (ModelItem item : earlier) {
      if (item.getGroup() == null || sold.contains(item)) {
        continue;
      }
      boolean forecast = item.getGroup().isForecast();
      // A history without any of a group that sold in its days is another supplier's, and no stop.
      if (forecast
          && !sameCalendar
          && Histories.hasSales(item)
          && (covered.contains(item.getGroup()) || !soldInHistory(item))) {
        item.setDemand(0.0);
        if (!Replacements.namesAnother(item)) {
          note(Fit.Change.NO_LONGER_SOLD, ItemKey.of(item).item());
        }
      } else if (Column.DEMAND.number(item).orElse(0) > 0
          || !forecast && !Replacements.namesAnother(item)) {
        note(Fit.Change.NOT_SOLD, ItemKey.of(item).item());
      }
      if (!sameCalendar) {
        ItemDemand.dropSales(item);
      }
    }
  }

  private boolean soldInHistory(ModelItem item) {
    SalesLines sales = item.getSales();
    return Histories.calendar(model)
        .filter(
            kept ->
                IntStream.range(0, sales.count())
                    .mapToDouble(line -> sales.day(line) - kept.dayOf(history.start()))
                    .anyMatch(day -> day >= 0 && day < history.days()))
        .isPresent();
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

  private static Optional<String> statedGroup(ModelItem row) {
    return Optional.of(row).filter(Fitter::namesGroup).map(Column.GROUP::text);
  }

  private static boolean namesGroup(ModelItem row) {
    return !ItemTables.ONLY_GROUP.equals(row.getGroup().getName());
  }
}
