package org.canorder.ui.model.grid;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.model.editing.ModelState;

/** Changes to the rows of the grid, each one step to undo. */
final class RowEdits {
  private final EditedModel edited;
  private final GridRows rows;

  RowEdits(EditedModel edited, GridRows rows) {
    this.edited = edited;
    this.rows = rows;
  }

  /** Sets a cell. A value in the blank row makes an item of it. */
  void type(int row, Column column, Optional<Object> value) {
    if (row < rows.size()) {
      edited.set(rows.item(row).orElseThrow(), column, value);
    } else if (value.isPresent()) {
      write(
          "Typing", new Block(List.of(column), List.of(List.of(value))), edited.group(), List.of());
    }
  }

  /** Writes a block into these items, and what is left of it into new ones at the group's end. */
  void write(String label, Block block, ModelGroup group, List<ModelItem> targets) {
    edited.change(
        label,
        model -> {
          if (model.getGroups().isEmpty()) {
            group.setName("Group 1");
            model.getGroups().add(group);
          }
          for (int row = 0; row < block.rows().size(); row++) {
            ModelItem item =
                row < targets.size()
                    ? targets.get(row)
                    : InventoryFactory.eINSTANCE.createModelItem();
            if (row >= targets.size()) {
              item.setGroup(group);
            }
            for (int at = 0; at < block.columns().size(); at++) {
              item.eSet(
                  block.columns().get(at).attribute(), block.rows().get(row).get(at).orElse(null));
            }
          }
        });
  }

  /** Gives each selected cell the value for its column. */
  void fill(String label, SelectedCells selected, Function<Column, Optional<Object>> values) {
    edited.change(
        label,
        model -> {
          for (Column column : selected.columns()) {
            Object value = values.apply(column).orElse(null);
            for (int row : selected.rows()) {
              if (selected.has(column, row)) {
                rows.item(row).ifPresent(item -> item.eSet(column.attribute(), value));
              }
            }
          }
        });
  }

  void delete(SelectedCells selected) {
    Set<ModelItem> gone =
        selected.rows().stream()
            .flatMap(row -> rows.item(row).stream())
            .collect(Collectors.toSet());
    List<ModelItem> items = edited.group().getItems();
    edited.change(
        "Delete Rows",
        model ->
            ModelState.setChildren(
                items, items.stream().filter(item -> !gone.contains(item)).toList()));
  }

  /** Puts a blank item above another. */
  ModelItem insertBefore(ModelItem next) {
    ModelItem item = InventoryFactory.eINSTANCE.createModelItem();
    List<ModelItem> items = next.getGroup().getItems();
    edited.change("Insert Row", model -> items.add(items.indexOf(next), item));
    return item;
  }
}
