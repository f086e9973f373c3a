package org.canorder.ui.model.demand;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.canorder.model.inventory.ModelAdjustment;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Adjustments;
import org.canorder.report.DisplayTable;
import org.canorder.report.model.AdjustmentTexts;
import org.canorder.ui.Icons;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.tables.TableView;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The adjustments of the shown group and its items. Each change is one step to undo. */
final class AdjustmentList {
  private final EditedModel edited;
  private final Supplier<Optional<ModelItem>> selectedItem;
  private final Composite body;
  private final Label title;
  private final TableView table;
  private final ToolItem edit;
  private final ToolItem remove;
  private List<ModelAdjustment> rows = List.of();
  private DisplayTable shown = new DisplayTable(List.of());

  /** A new adjustment starts as one of the selected item, or else of the whole group. */
  AdjustmentList(
      Composite parent,
      FormToolkit toolkit,
      EditedModel edited,
      Supplier<Optional<ModelItem>> selectedItem) {
    this.edited = edited;
    this.selectedItem = selectedItem;
    body = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(body);
    title = toolkit.createLabel(body, "");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(title);

    var tools = new ToolBar(body, SWT.FLAT | SWT.RIGHT);
    toolkit.adapt(tools);

    tool(tools, "Add adjustment…", this::add).setImage(Icons.ADD.image());
    edit = tool(tools, "Edit…", this::edit);
    remove = tool(tools, "Remove", this::remove);
    var files = new AdjustmentFiles(body, edited);
    tool(tools, "Import…", files::askToImport)
        .setToolTipText("Read a table of adjustments, for any groups");
    tool(tools, "Export…", files::askToExport)
        .setToolTipText("Save the adjustments of all groups for Excel, or as CSV");

    table = new TableView(body);
    table.setMostRows(3);
    table.onSelection(row -> enable());
    table.onOpen(row -> edit());
  }

  /** Follows the model. It takes no room in a group that has no use for it. */
  void refresh() {
    rows = Adjustments.in(edited.group());
    DisplayTable next = AdjustmentTexts.table(rows, Locale.getDefault(Locale.Category.FORMAT));
    if (!next.equals(shown)) {
      shown = next;
      table.show(next);
    }
    title.setText(
        rows.isEmpty()
            ? "No adjustments. Add one for a coming promotion, or a past stock-out."
            : "Adjustments: " + rows.size());
    table.setVisible(!rows.isEmpty());
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .exclude(rows.isEmpty())
        .applyTo(table);
    body.setVisible(edited.group().isForecast() || !rows.isEmpty());
    ((GridData) body.getLayoutData()).exclude = !body.getVisible();
    enable();
    body.getParent().layout(true, true);
  }

  boolean hasFocus() {
    return table.table().isFocusControl();
  }

  void copy() {
    table.copy();
  }

  /** Removes the selected ones. */
  void remove() {
    List<ModelAdjustment> gone = selection();
    edited.change("Remove Adjustments", model -> gone.forEach(EcoreUtil::remove));
  }

  private void add() {
    ModelGroup group = edited.group();
    new AdjustmentDialog(body.getShell(), group, selectedItem.get(), Optional.empty())
        .ask()
        .ifPresent(
            answer -> {
              edited.change(
                  "Add Adjustment", model -> holder(group, answer).add(answer.adjustment()));
              reveal(answer.adjustment());
            });
  }

  private void edit() {
    ModelGroup group = edited.group();
    ModelAdjustment earlier = selection().get(0);
    Optional<ModelItem> item = Adjustments.itemOf(earlier);
    new AdjustmentDialog(body.getShell(), group, item, Optional.of(earlier))
        .ask()
        .filter(
            answer ->
                !answer.item().equals(item) || !EcoreUtil.equals(earlier, answer.adjustment()))
        .ifPresent(
            answer -> {
              edited.change(
                  "Edit Adjustment",
                  model -> {
                    List<ModelAdjustment> holder = holder(group, answer);
                    int place = holder.contains(earlier) ? holder.indexOf(earlier) : holder.size();
                    EcoreUtil.remove(earlier);
                    holder.add(place, answer.adjustment());
                  });
              reveal(answer.adjustment());
            });
  }

  private void reveal(ModelAdjustment adjustment) {
    table.table().setSelection(rows.indexOf(adjustment));
    enable();
  }

  private List<ModelAdjustment> selection() {
    return IntStream.of(table.table().getSelectionIndices()).mapToObj(rows::get).toList();
  }

  private void enable() {
    edit.setEnabled(table.table().getSelectionCount() == 1);
    remove.setEnabled(table.table().getSelectionCount() > 0);
  }

  private static List<ModelAdjustment> holder(ModelGroup group, AdjustmentDialog.Answer answer) {
    return answer.item().map(ModelItem::getAdjustments).orElse(group.getAdjustments());
  }

  private static ToolItem tool(ToolBar tools, String text, Runnable action) {
    var item = new ToolItem(tools, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }
}
