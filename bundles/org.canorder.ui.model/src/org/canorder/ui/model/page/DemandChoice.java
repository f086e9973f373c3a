package org.canorder.ui.model.page;

import java.util.List;
import java.util.stream.Stream;
import org.canorder.history.fit.FitOptions;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.values.Column;
import org.canorder.model.values.DemandKind;
import org.canorder.model.values.Histories;
import org.canorder.ui.mapping.FieldNames;
import org.canorder.ui.model.editing.EditedModel;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Where the shown group's demand comes from. It takes no room in a model without sales. */
final class DemandChoice {
  private static final int FEWEST_BLOCKS = 4;

  private final EditedModel edited;
  private final Composite cluster;
  private final Combo kind;
  private final Composite block;
  private List<DemandKind> offered = List.of();

  /** Adds the fields to a wrapping row. */
  DemandChoice(Composite row, FormToolkit toolkit, EditedModel edited, GroupFields fields) {
    this.edited = edited;
    cluster = toolkit.createComposite(row);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 0).applyTo(cluster);
    toolkit.createLabel(cluster, "Demand");
    kind = new Combo(cluster, SWT.READ_ONLY);
    kind.setToolTipText(FieldNames.DEMAND_HELP);
    kind.addListener(SWT.Selection, event -> choose(offered.get(kind.getSelectionIndex())));
    block = fields.add(row, Column.RESAMPLE_DAYS);
    edited.onChange(this::update);
    update();
  }

  private void update() {
    ModelGroup group = edited.group();
    DemandKind present = DemandKind.of(group);
    List<DemandKind> possible =
        Stream.of(DemandKind.values())
            .filter(one -> one == present || isPossible(one, group))
            .toList();
    if (!possible.equals(offered)) {
      offered = possible;
      kind.setItems(possible.stream().map(FieldNames::of).toArray(String[]::new));
      kind.requestLayout();
    }
    kind.select(offered.indexOf(present));
    setShown(cluster, offered.size() > 1);
    // An empty field stays while a number is being retyped in it.
    setShown(
        block,
        group.getResampleDays() != null
            || Stream.of(block.getChildren()).anyMatch(Control::isFocusControl));
  }

  private static void setShown(Control control, boolean shown) {
    if (control.getVisible() != shown) {
      control.setVisible(shown);
      RowDataFactory.swtDefaults().exclude(!shown).applyTo(control);
      control.requestLayout();
    }
  }

  private void choose(DemandKind chosen) {
    ModelGroup group = edited.group();
    if (chosen != DemandKind.of(group)) {
      edited.change(
          "Change Demand",
          model -> {
            group.setForecast(chosen == DemandKind.FORECAST);
            group.eUnset(Column.RESAMPLE_DAYS.attribute());
            if (chosen == DemandKind.RESAMPLED) {
              group.setResampleDays(
                  (double)
                      Math.min(FitOptions.USUAL_BLOCK_DAYS, Histories.days(group) / FEWEST_BLOCKS));
            }
          });
    }
  }

  private static boolean isPossible(DemandKind kind, ModelGroup group) {
    return switch (kind) {
      case FORECAST -> Histories.calendar(group).isPresent();
      case RESAMPLED ->
          !Histories.areTotals(group)
              && Histories.days(group) >= FEWEST_BLOCKS
              && group.getItems().stream().anyMatch(Histories::hasSales);
      case POISSON -> true;
    };
  }
}
