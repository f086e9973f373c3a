package org.canorder.ui.results;

import java.util.List;
import org.canorder.report.DisplayTable;
import org.canorder.ui.Pages;
import org.canorder.ui.parts.Part;
import org.canorder.ui.tables.TableView;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/**
 * A table of suppliers, in which the chosen one is selected. A sole supplier needs no table.
 *
 * @param table a row a supplier, with its name first
 * @param choice which it follows, and changes
 */
record SupplierList(DisplayTable table, GroupChoice choice) implements Part {
  private static final int MOST_ROWS = 6;

  @Override
  public void create(FormToolkit toolkit, Composite parent) {
    if (table.rows() < 2) {
      return;
    }
    List<String> names = table.columns().get(0).cells();
    var view =
        new TableView(Pages.section(toolkit, parent, "Suppliers: select one to see it below"));
    view.setMostRows(MOST_ROWS);
    view.show(table);
    view.onSelection(row -> choice.choose(names.get(row)));
    choice.follow(view, name -> view.table().setSelection(names.indexOf(name)));
  }
}
