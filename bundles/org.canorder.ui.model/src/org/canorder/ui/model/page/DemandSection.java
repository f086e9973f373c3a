package org.canorder.ui.model.page;

import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.ui.Pages;
import org.canorder.ui.model.demand.DemandView;
import org.canorder.ui.model.editing.EditedModel;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The demand page: where the group's demand comes from, and its sales. */
final class DemandSection {
  private final EditedModel edited;
  private final Label kind;
  private final DemandView view;

  DemandSection(
      Composite parent,
      FormToolkit toolkit,
      EditedModel edited,
      GroupFields fields,
      Runnable importSales) {
    this.edited = edited;
    Composite row = Pages.row(toolkit, parent, 2);
    fields.add(row, Column.RESAMPLE_DAYS);
    kind = Pages.note(toolkit, row, "");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(kind);
    view = new DemandView(parent, toolkit, edited, importSales);
  }

  void refresh() {
    kind.setText(
        Histories.isResampled(edited.group())
            ? "Demand is pieced together from blocks of these sales. Empty the field for compound Poisson."
            : "Demand is compound Poisson. With a block length, it is pieced together from the group's sales.");
    kind.requestLayout();
    view.refresh();
  }

  void copy() {
    view.copy();
  }
}
