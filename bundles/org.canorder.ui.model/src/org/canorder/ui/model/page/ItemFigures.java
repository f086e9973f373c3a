package org.canorder.ui.model.page;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.ItemDemands;
import org.canorder.model.values.Replacements;
import org.canorder.report.model.DerivedFigures;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** What follows by formula from the current item's row. */
final class ItemFigures {
  private final CLabel line;

  ItemFigures(Composite parent, FormToolkit toolkit) {
    line = new CLabel(parent, SWT.NONE);
    line.setMargins(0, 0, 0, 0);
    line.setText(" ");
    toolkit.adapt(line);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(line);
  }

  void clear() {
    line.setText("Type or paste in the last row to add items.");
  }

  /** Shows the figures of an item as they would be after an edit, which is not made. */
  void show(ModelItem item, Consumer<ModelItem> edit) {
    ModelGroup alone = withoutChildren(item.getGroup(), ModelGroup.class);
    alone.setModel(withoutChildren(item.getGroup().getModel(), Model.class));
    ModelItem copy = EcoreUtil.copy(item);
    copy.setGroup(alone);
    edit.accept(copy);
    if (Replacements.namesAnother(item) && Objects.equals(copy.getDemand(), item.getDemand())) {
      copy.setDemand(ItemDemands.demand(item, Replacements.around(item.getGroup())));
    }
    // These need the group's other items, and change neither figure.
    Stream.of(
            Column.REPLACES,
            Column.RESAMPLE_DAYS,
            Column.TRUCK_CAPACITY,
            Column.GROUP_MIN_ORDER_VALUE,
            Column.GROUP_FREE_ORDER_VALUE)
        .forEach(column -> column.clear(copy));
    try {
      String unit =
          Objects.toString(
              copy.getUnit(), Objects.toString(item.getGroup().getModel().getDefaultUnit(), ""));
      line.setText(
          LegacyActionTools.escapeMnemonics(
              DerivedFigures.ofFirstItem(
                  EngineGroups.of(alone, ""), unit, Locale.getDefault(Locale.Category.FORMAT))));
    } catch (InputException e) {
      line.setText(
          "Lead-time demand and EOQ appear once this row and the group's settings have no errors.");
    }
  }

  private static <T extends EObject> T withoutChildren(T original, Class<T> type) {
    T copy = type.cast(EcoreUtil.create(original.eClass()));
    copy.eClass()
        .getEAllAttributes()
        .forEach(attribute -> copy.eSet(attribute, original.eGet(attribute)));
    return copy;
  }
}
