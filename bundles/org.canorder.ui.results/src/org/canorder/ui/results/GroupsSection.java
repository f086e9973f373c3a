package org.canorder.ui.results;

import java.util.function.IntConsumer;
import org.canorder.report.DisplayTable;
import org.canorder.ui.Pages;
import org.canorder.ui.TableView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/**
 * All groups with levels; selecting a row chooses that group.
 *
 * @param table a row a group
 * @param chosen receives the index of the row
 */
record GroupsSection(DisplayTable table, IntConsumer chosen) implements Part {
  @Override
  public void create(FormToolkit toolkit, Composite parent) {
    Composite content = Pages.section(toolkit, parent, "All groups");
    var view = new TableView(content);
    view.show(table);
    view.table()
        .addListener(
            SWT.DefaultSelection,
            event -> {
              if (view.table().getSelectionIndex() >= 0) {
                chosen.accept(view.table().getSelectionIndex());
              }
            });
    Pages.note(toolkit, content, "Double-click a group to see its items.");
  }
}
