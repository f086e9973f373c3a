package org.canorder.tables.adjustments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelAdjustment;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.columns.HeldTable;

/** Finds the item or the groups that a row of adjustments is about. */
final class AdjustmentOwners {
  private final HeldTable table;
  private final Model model;
  private final Map<String, List<ModelItem>> items;
  private final Map<String, ModelGroup> groups = new HashMap<>();

  AdjustmentOwners(HeldTable table, Model model) {
    this.table = table;
    this.model = model;
    items =
        Histories.itemsOf(model).stream()
            .collect(Collectors.groupingBy(item -> Names.plain(Column.ITEM.text(item))));
    model
        .getGroups()
        .forEach(
            group -> groups.putIfAbsent(Names.plain(Objects.toString(group.getName(), "")), group));
  }

  /** The lists of the model that are to hold a row; none if that has been recorded as a fault. */
  List<List<ModelAdjustment>> of(Row row) {
    String item = table.name(row, Role.ITEM);
    String group = table.name(row, Role.GROUP);
    if (!item.isEmpty()) {
      return ofItem(row, item, group).stream()
          .<List<ModelAdjustment>>map(ModelItem::getAdjustments)
          .toList();
    }
    if (group.isEmpty()) {
      return model.getGroups().stream()
          .<List<ModelAdjustment>>map(ModelGroup::getAdjustments)
          .toList();
    }
    if (groups.containsKey(Names.plain(group))) {
      return List.of(groups.get(Names.plain(group)).getAdjustments());
    }
    refuse(row, Role.GROUP, group, groups.keySet());
    return List.of();
  }

  /** The group only tells namesakes apart, so that a table outlives a change of supplier. */
  private Optional<ModelItem> ofItem(Row row, String item, String group) {
    List<ModelItem> named = items.getOrDefault(Names.plain(item), List.of());
    List<ModelItem> meant =
        named.size() == 1
            ? named
            : named.stream()
                .filter(one -> Names.plain(Column.GROUP.text(one)).equals(Names.plain(group)))
                .toList();
    if (named.isEmpty()) {
      refuse(row, Role.ITEM, item, items.keySet());
    } else if (meant.isEmpty()) {
      table.fault(
          row,
          Role.GROUP,
          "%s is an item of several groups: %s. Name one of them in a column called group."
              .formatted(
                  Field.quote(item), Names.some(named.stream().map(Column.GROUP::text).toList())));
    }
    return meant.stream().findFirst();
  }

  private void refuse(Row row, Role role, String name, Set<String> known) {
    table.fault(
        row,
        role,
        "the model has no %s %s. %s"
            .formatted(
                role.id(),
                Field.quote(name),
                Names.closest(name, new TreeSet<>(known))
                    .map(meant -> "Did you mean " + meant + "?")
                    .orElse("Correct the name, or remove the row.")));
  }
}
