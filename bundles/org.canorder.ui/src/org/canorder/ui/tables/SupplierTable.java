package org.canorder.ui.tables;

import java.util.function.Consumer;
import org.canorder.report.DisplayTable;
import org.canorder.ui.Pages;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The section that sums a warehouse up by supplier, and leads to each of them. */
public final class SupplierTable {
  private SupplierTable() {}

  /**
   * Adds the section.
   *
   * @param table a row a group, with its name first, and a last row for the total
   * @param note more to say below it; may be empty
   * @param opened receives the name of a group that the user asks to see
   */
  public static void create(
      FormToolkit toolkit,
      Composite parent,
      DisplayTable table,
      String note,
      Consumer<String> opened) {
    Composite content = Pages.section(toolkit, parent, "By supplier");
    var view = new TableView(content);
    view.show(table);
    view.onOpen(
        row -> {
          if (row < table.rows() - 1) {
            opened.accept(table.columns().get(0).cells().get(row));
          }
        });
    Pages.note(toolkit, content, ("Double-click a supplier to see its items. " + note).strip());
  }
}
