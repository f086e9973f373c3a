package org.canorder.ui.model.page;

import java.util.Optional;
import java.util.function.Consumer;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.report.Numbers;
import org.canorder.ui.model.editing.CellText;
import org.canorder.ui.model.editing.Debounce;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.model.faults.FaultIndex;
import org.canorder.ui.model.grid.GridCommands;
import org.canorder.ui.model.grid.ItemGrid;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The grid, with its filter and tools above, and the current cell explained below. */
final class ItemsSection implements ItemGrid.Listener {
  private static final int FILTER_PAUSE_MILLISECONDS = 200;

  private final EditedModel edited;
  private final Numbers numbers = new CellText().numbers();
  private final Text filter;
  private final Label count;
  private final ItemGrid grid;
  private final GridCommands commands;
  private final ItemFigures figures;
  private final CLabel hint;
  private final Label saving;
  private final Debounce filtering = new Debounce(FILTER_PAUSE_MILLISECONDS, this::applyFilter);
  private FaultIndex faults = new FaultIndex();

  ItemsSection(Composite parent, FormToolkit toolkit, EditedModel edited, Consumer<String> refuse) {
    this.edited = edited;
    Composite bar = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    filter = toolkit.createText(bar, "", SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter items");
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(filter);
    filter.addModifyListener(event -> filtering.request());
    filter.addDisposeListener(event -> filtering.cancel());
    count = toolkit.createLabel(bar, "");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(count);

    grid = new ItemGrid(parent, edited, this);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(grid.control());
    commands = new GridCommands(grid, edited, refuse);
    toolkit.adapt(
        new GridActions(
                grid, commands, new Calculators(parent.getShell(), edited, commands::selectedItems))
            .install(bar));

    Composite foot = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(foot);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(foot);
    saving = toolkit.createLabel(foot, "", SWT.WRAP);
    showSaving("");
    figures = new ItemFigures(foot, toolkit);
    hint = new CLabel(foot, SWT.NONE);
    hint.setMargins(0, 0, 0, 0);
    toolkit.adapt(hint);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(hint);
    currentChanged();
  }

  ItemGrid grid() {
    return grid;
  }

  GridCommands commands() {
    return commands;
  }

  void show(FaultIndex found) {
    faults = found;
    grid.show(found);
  }

  /** An empty sentence leaves its room to the grid. */
  void showSaving(String sentence) {
    saving.setText(LegacyActionTools.escapeMnemonics(sentence));
    saving.setVisible(!sentence.isEmpty());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .exclude(sentence.isEmpty())
        .applyTo(saving);
    // Resizing the grid would close the cell that is being typed in.
    if (!grid.isTyping()) {
      saving.requestLayout();
    }
  }

  void reveal(ModelItem item, Column column) {
    filter.setText("");
    applyFilter();
    grid.reveal(item, column);
  }

  @Override
  public void currentChanged() {

    int all = edited.group().getItems().size();
    count.setText(
        (grid.shownItems() == all ? "" : numbers.count(grid.shownItems()) + " of ")
            + numbers.count(all, "item"));
    Optional<ModelItem> current =
        grid.currentItem().filter(item -> edited.group().equals(item.getGroup()));
    current.ifPresentOrElse(item -> figures.show(item, copy -> {}), figures::clear);
    Column column = grid.currentColumn();
    current
        .flatMap(item -> faults.at(item, column))
        .ifPresentOrElse(
            fault ->
                showHint(
                    fault.isError()
                        ? ISharedImages.IMG_OBJS_ERROR_TSK
                        : ISharedImages.IMG_OBJS_WARN_TSK,
                    fault.message()),
            () -> explain(column));
  }

  @Override
  public void typing(Column column, Optional<Object> value) {
    explain(column);
    grid.currentItem()
        .ifPresent(
            item -> figures.show(item, copy -> copy.eSet(column.attribute(), value.orElse(null))));
  }

  @Override
  public void refused(String reason) {
    showHint(ISharedImages.IMG_OBJS_ERROR_TSK, reason);
  }

  private void explain(Column column) {
    showHint(ISharedImages.IMG_OBJS_INFO_TSK, column.title() + ": " + column.help());
  }

  private void showHint(String icon, String text) {
    hint.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
    hint.setText(LegacyActionTools.escapeMnemonics(text));
  }

  private void applyFilter() {
    filtering.cancel();
    grid.filter(filter.getText());
  }
}
