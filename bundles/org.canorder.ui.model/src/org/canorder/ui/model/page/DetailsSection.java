package org.canorder.ui.model.page;

import org.canorder.model.inventory.InventoryPackage;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.Column;
import org.canorder.ui.model.editing.EditedModel;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The model's own name, currency and unit, folded away until they are wanted. */
final class DetailsSection {
  private final Composite row;

  DetailsSection(Composite parent, FormToolkit toolkit, EditedModel edited, FormFields fields) {
    row = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults()
        .numColumns(6)
        .spacing(8, 6)
        .extendedMargins(0, 0, 0, 6)
        .applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(row);
    row.setVisible(false);
    IObservableValue<Model> model = new WritableValue<>(edited.model(), Model.class);
    GridDataFactory wide =
        GridDataFactory.fillDefaults().grab(true, false).indent(4, 0).hint(1, SWT.DEFAULT);
    wide.applyTo(
        fields.add(
            row, "Model name", Column.Kind.TEXT, InventoryPackage.Literals.MODEL__NAME, model));
    fields
        .add(row, "Currency", Column.Kind.TEXT, InventoryPackage.Literals.MODEL__CURRENCY, model)
        .setToolTipText("Shown beside sums of money. Nothing is converted.");
    fields
        .add(
            row,
            "Default unit",
            Column.Kind.TEXT,
            InventoryPackage.Literals.MODEL__DEFAULT_UNIT,
            model)
        .setToolTipText("The unit of items that name none.");
    wide.span(5, 1)
        .applyTo(
            fields.add(
                row,
                "Description",
                Column.Kind.TEXT,
                InventoryPackage.Literals.MODEL__DESCRIPTION,
                model));
  }

  void setShown(boolean shown) {
    row.setVisible(shown);
    ((GridData) row.getLayoutData()).exclude = !shown;
    row.getParent().layout(true, true);
  }
}
