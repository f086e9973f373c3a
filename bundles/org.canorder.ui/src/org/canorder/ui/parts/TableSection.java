package org.canorder.ui.parts;

import org.canorder.report.DisplayTable;
import org.canorder.ui.Pages;
import org.canorder.ui.tables.TableView;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/**
 * A table under a title. Nothing is shown of one without rows.
 *
 * @param title of the section
 * @param table its content
 * @param note below the table; may be empty
 */
public record TableSection(String title, DisplayTable table, String note) implements Part {
  @Override
  public void create(FormToolkit toolkit, Composite parent) {
    if (table.rows() == 0) {
      return;
    }
    Composite content = Pages.section(toolkit, parent, title);
    new TableView(content).show(table);
    if (!note.isEmpty()) {
      Pages.note(toolkit, content, note);
    }
  }
}
