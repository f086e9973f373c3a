package org.canorder.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.canorder.report.DisplayTable;
import org.canorder.ui.Pages;
import org.canorder.ui.TableView;
import org.canorder.ui.results.parts.Part;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/**
 * A table of suppliers above the details of the selected one. A sole supplier needs no table.
 *
 * @param table a row a supplier
 * @param details the parts for a row; called in a job
 */
record SupplierList(DisplayTable table, IntFunction<List<Part>> details) implements Part {
  private static final int MOST_ROWS = 6;

  @Override
  public void create(FormToolkit toolkit, Composite parent) {
    Optional<TableView> list =
        table.rows() > 1 ? Optional.of(list(toolkit, parent)) : Optional.empty();
    var outlet = new Outlet(toolkit, parent);
    IntConsumer show = row -> outlet.prepare("Preparing a supplier", monitor -> details.apply(row));
    list.ifPresent(view -> view.onSelection(show));
    show.accept(0);
  }

  private TableView list(FormToolkit toolkit, Composite parent) {
    var view =
        new TableView(Pages.section(toolkit, parent, "Suppliers: select one to see it below"));
    view.setMostRows(MOST_ROWS);
    view.show(table);
    view.table().select(0);
    return view;
  }
}
