package org.canorder.ui.model.page;

import java.util.List;
import java.util.Optional;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.values.Column;
import org.canorder.ui.Pages;
import org.canorder.ui.model.editing.EditedModel;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The supplier's rules, folded away in a group that has none. */
final class RulesSection {
  static final List<Column> COLUMNS =
      List.of(
          Column.GROUP_MIN_ORDER_VALUE,
          Column.GROUP_FREE_ORDER_VALUE,
          Column.TRUCK_CAPACITY,
          Column.REVIEW_DAYS);

  private final EditedModel edited;
  private final Button toggle;
  private final Composite row;
  private Optional<ModelGroup> group = Optional.empty();
  private boolean inUse;

  RulesSection(
      Composite parent,
      Composite toggleParent,
      FormToolkit toolkit,
      EditedModel edited,
      GroupFields fields) {
    this.edited = edited;
    toggle = toolkit.createButton(toggleParent, "Supplier's rules", SWT.TOGGLE);
    toggle.setToolTipText(
        "A minimum order value, free freight, a truck's capacity, and how often stock is reviewed");
    toggle.addListener(SWT.Selection, event -> setShown(toggle.getSelection()));
    row = Pages.wrappingRow(toolkit, parent);
    COLUMNS.forEach(column -> fields.add(row, column));
    setShown(false);
    edited.onChange(this::update);
    update();
  }

  void setShown(boolean shown) {
    toggle.setSelection(shown);
    row.setVisible(shown);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .exclude(!shown)
        .applyTo(row);
    row.requestLayout();
  }

  /** It does not fold by itself within a group, where the last rule may just be being retyped. */
  private void update() {
    boolean used = COLUMNS.stream().anyMatch(column -> edited.group().eIsSet(column.attribute()));
    if (!group.equals(Optional.of(edited.group())) || used && !inUse) {
      setShown(used);
    }
    group = Optional.of(edited.group());
    inUse = used;
  }
}
