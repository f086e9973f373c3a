package org.canorder.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;

/** The words of a model that the engine does not carry. Each is empty if the model has none. */
public final class ItemTexts {
  private final Model model;
  private final Map<List<String>, ModelItem> items = new HashMap<>();

  /** The words of a run's inputs. */
  public ItemTexts(Model model) {
    this.model = model;
    for (ModelGroup group : model.getGroups()) {
      for (ModelItem item : group.getItems()) {
        items.put(List.of(Column.GROUP.text(item), Column.ITEM.text(item)), item);
      }
    }
  }

  /** An item's description. */
  public String description(Group group, Item item) {
    return text(Column.DESCRIPTION, group, item);
  }

  /** What an item is counted in. */
  public String unit(Group group, Item item) {
    String own = text(Column.UNIT, group, item);
    return own.isEmpty() ? orEmpty(model.getDefaultUnit()) : own;
  }

  /** The model's name. */
  public String name() {
    return orEmpty(model.getName());
  }

  /** The model's currency. */
  public String currency() {
    return orEmpty(model.getCurrency());
  }

  /** A sum of money with the currency after it. */
  public String priced(String amount) {
    return Words.priced(amount, currency());
  }

  private String text(Column column, Group group, Item item) {
    ModelItem found = items.get(List.of(group.name(), item.name()));
    return found == null ? "" : column.text(found);
  }

  private static String orEmpty(String text) {
    return text == null ? "" : text.strip();
  }
}
