package org.canorder.report.model;

import java.util.List;
import java.util.Locale;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.report.DisplayTable;
import org.canorder.report.Numbers;

/** An item table as it was understood. */
public final class ImportPreview {

  private final Model table;
  private final List<ModelItem> items;
  private final Numbers numbers;

  /** The preview of a table that was read, with the separators of a locale. */
  public ImportPreview(Model table, Locale locale) {
    this.table = table;
    items = table.getGroups().stream().flatMap(group -> group.getItems().stream()).toList();
    numbers = new Numbers(locale);
  }

  /** A row an item, with every digit, so that a misread decimal mark shows. */
  public DisplayTable items() {
    DisplayTable.Builder<ModelItem> shown = DisplayTable.of(items);
    for (Column column : Column.values()) {
      if (column.kind().isNumeric()) {
        shown.numeric(column.title(), numbers.stated(column, items));
      } else {
        shown.text(column.title(), column::text);
      }
    }
    return shown.build();
  }

  /** How many items and groups there are. */
  public String size() {
    return numbers.count(items.size(), "item")
        + " in "
        + numbers.count(table.getGroups().size(), "group")
        + ".";
  }
}
