package org.canorder.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.canorder.model.Column;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * What became of a model when the items of a table were put into it. Groups and items are matched
 * by name. No item is removed, and an empty cell leaves the model's value.
 *
 * @param newGroups the names of the groups that were added
 * @param added the number of new items, also those of new groups
 * @param updated the number of items that got another value, the group's order cost included
 * @param unchanged the number of items that were as the table has them
 */
public record ItemMerge(List<String> newGroups, int added, int updated, int unchanged) {
  /** A column, and the one that would contradict or override it if that were left standing. */
  private static final Map<Column, Column> RIVALS =
      Map.of(
          Column.LEAD_TIME_DAYS, Column.LEAD_TIME_YEARS,
          Column.LEAD_TIME_YEARS, Column.LEAD_TIME_DAYS,
          Column.HOLDING_RATE, Column.HOLDING_COST);

  /** Copies the list. */
  public ItemMerge {
    newGroups = List.copyOf(newGroups);
  }

  /** Changes the model and leaves the table. A table without groups joins a model's only group. */
  public static ItemMerge into(Model model, Model table) {
    Map<String, ModelGroup> groups = byName(model.getGroups(), ModelGroup::getName);
    if (model.getGroups().size() == 1 && table.getGroups().size() == 1) {
      groups.put(ItemTables.ONLY_GROUP, model.getGroups().get(0));
    }
    List<ModelGroup> newGroups = new ArrayList<>();
    int rows = 0;
    int added = 0;
    int updated = 0;
    for (ModelGroup source : table.getGroups()) {
      rows += source.getItems().size();
      ModelGroup target = groups.get(key(source.getName()));
      if (target == null) {
        newGroups.add(EcoreUtil.copy(source));
        added += source.getItems().size();
      } else {
        int before = target.getItems().size();
        updated += merge(source, target);
        added += target.getItems().size() - before;
      }
    }
    model.getGroups().addAll(newGroups);
    return new ItemMerge(
        newGroups.stream().map(ModelGroup::getName).toList(),
        added,
        updated,
        rows - added - updated);
  }

  /** Gives the number of items that were updated. */
  private static int merge(ModelGroup source, ModelGroup target) {
    boolean otherCost =
        source.getOrderCost() != null && !source.getOrderCost().equals(target.getOrderCost());
    if (otherCost) {
      target.setOrderCost(source.getOrderCost());
    }
    Map<String, ModelItem> unmatched = byName(target.getItems(), ModelItem::getName);
    List<ModelItem> fresh = new ArrayList<>();
    int updated = 0;
    for (ModelItem row : source.getItems()) {
      // A name that the table repeats is added again, to be shown as a fault and not lost.
      ModelItem item = unmatched.remove(key(row.getName()));
      if (item == null) {
        fresh.add(EcoreUtil.copy(row));
      } else if (update(row, item) || otherCost) {
        updated++;
      }
    }
    target.getItems().addAll(fresh);
    return updated;
  }

  private static boolean update(ModelItem row, ModelItem item) {
    boolean changed = false;
    for (Column column : Column.values()) {
      Optional<Object> value = column.get(row);
      if (value.isEmpty() || column == Column.ITEM || column.scope() == Column.Scope.GROUP) {
        continue;
      }
      if (!value.equals(inEffect(column, item))) {
        column.set(item, value.get());
        changed = true;
      }
      Column rival = RIVALS.get(column);
      if (rival != null && rival.get(row).isEmpty() && rival.get(item).isPresent()) {
        rival.clear(item);
        changed = true;
      }
    }
    return changed;
  }

  /** An exported table spells out the model's default unit. */
  private static Optional<Object> inEffect(Column column, ModelItem item) {
    return column == Column.UNIT && column.text(item).isEmpty()
        ? Optional.ofNullable(item.getGroup().getModel().getDefaultUnit())
        : column.get(item);
  }

  private static <T> Map<String, T> byName(List<T> all, Function<T, String> name) {
    Map<String, T> named = new HashMap<>();
    all.forEach(one -> named.putIfAbsent(key(name.apply(one)), one));
    return named;
  }

  private static String key(String name) {
    return Normalizer.normalize(Objects.toString(name, "").strip(), Normalizer.Form.NFC);
  }
}
