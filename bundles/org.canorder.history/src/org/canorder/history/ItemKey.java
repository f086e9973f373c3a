package org.canorder.history;

import java.util.Locale;
import java.util.Objects;
import org.canorder.model.inventory.ModelItem;
import org.canorder.tables.Names;

/**
 * An item as a history names it.
 *
 * @param group empty if the history names none
 * @param item its code
 */
public record ItemKey(String group, String item) {
  /** The names of a model's item and its group; empty where one is missing. */
  public static ItemKey of(ModelItem item) {
    return new ItemKey(
        Objects.toString(item.getGroup().getName(), ""), Objects.toString(item.getName(), ""));
  }

  /** Without the differences that nobody sees. */
  ItemKey plain() {
    return new ItemKey(Names.plain(group), Names.plain(item));
  }

  /** A key that is the same however the names are capitalised. */
  public ItemKey caseless() {
    return new ItemKey(group.toUpperCase(Locale.ROOT), item.toUpperCase(Locale.ROOT));
  }
}
