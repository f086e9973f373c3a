package org.canorder.ui.model.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.validation.Fault;
import org.canorder.model.values.Column;
import org.canorder.ui.Theme;
import org.canorder.ui.UiThread;
import org.canorder.ui.model.editing.CellText;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.model.faults.FaultIndex;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.edit.command.EditSelectionCommand;
import org.eclipse.nebula.widgets.nattable.layer.LabelStack;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The items of the shown group as a spreadsheet. */
public final class ItemGrid {
  /** Follows the current cell. */
  public interface Listener {
    /** Another cell is current, or its row or faults changed. */
    void currentChanged();

    /** A value is being typed into the current cell, and is not in the model yet. */
    void typing(Column column, Optional<Object> value);

    /** What was typed cannot be read. */
    void refused(String reason);
  }

  private final GridRows rows;
  private final GridLayers layers;
  private final SelectionLayer selection;
  private final NatTable table;
  private final Listener listener;
  private final List<Runnable> typingListeners = new ArrayList<>();
  private FaultIndex faults = new FaultIndex();

  /** A grid that follows the model. */
  public ItemGrid(Composite parent, EditedModel edited, Listener listener) {
    this.listener = listener;
    rows = new GridRows(edited);
    CellText cells = new CellText();
    RowEdits edits = new RowEdits(edited, rows);
    ItemData data = new ItemData(edited, rows, cells, edits);
    Font font = JFaceResources.getDefaultFont();
    GC measure = new GC(parent);
    measure.setFont(font);
    layers = new GridLayers(data, measure, this::label);
    measure.dispose();
    selection = layers.selection();
    table = layers.createTable(parent);
    table.addConfiguration(new GridStyle(font, Theme.of(parent)));
    table.addConfiguration(new GridEditing(this, data, cells, listener));
    table.configure();
    table.setBackground(parent.getBackground());
    GridClicks.install(table, selection, this);
    new GridTips(table, this).activate();
    DistributionMenu.install(
        table, this, value -> edits.type(currentRow(), Column.SIZE_DISTRIBUTION, value));
    selection.setSelectedCell(0, 0);
    selection.moveSelectionAnchor(0, 0);
    selection.addLayerListener(
        event -> {
          if (event instanceof ISelectionEvent) {
            listener.currentChanged();
          }
        });
    edited.onChange(() -> refresh(rows.update()));
  }

  /** The table. */
  public Control control() {
    return table;
  }

  /** How many items pass the filter. */
  public int shownItems() {
    return rows.size();
  }

  /** The item of the current cell, unless that is in the blank row. */
  public Optional<ModelItem> currentItem() {
    return rows.item(currentRow());
  }

  /** The column of the current cell. */
  public Column currentColumn() {
    return GridRows.COLUMNS.get(Math.max(0, selection.getSelectionAnchor().columnPosition));
  }

  /** Marks these faults in their cells. */
  public void show(FaultIndex found) {
    faults = found;
    refresh(false);
  }

  /** Shows only the items with this text in a cell. */
  public void filter(String text) {
    rows.filter(text);
    refresh(true);
    select(currentColumn(), 0);
  }

  /** Goes to a cell, if its item is shown. */
  public void reveal(ModelItem item, Column column) {
    select(GridRows.COLUMNS.contains(column) ? column : Column.ITEM, Math.max(0, rows.rowOf(item)));
    table.setFocus();
  }

  /** Selects every cell. */
  public void selectAll() {
    selection.selectAll();
  }

  /** Lets a key do something while no cell is being typed in. */
  public void onKey(int modifiers, int key, Runnable action) {
    table
        .getUiBindingRegistry()
        .registerFirstKeyBinding(
            new KeyEventMatcher(modifiers, key), (source, event) -> action.run());
  }

  /** Whether a cell is being typed in. */
  public boolean isTyping() {
    return table.getActiveCellEditor() != null && !table.getActiveCellEditor().isClosed();
  }

  /** Listens for the start and the end of typing in a cell. */
  public void onTypingChange(Runnable action) {
    typingListeners.add(action);
  }

  /** Takes what is being typed into the model; false if it cannot be read. */
  public boolean finishTyping() {
    return !isTyping() || table.commitAndCloseActiveCellEditor();
  }

  /** Gives up what is being typed. */
  public void cancelTyping() {
    if (isTyping()) {
      table.getActiveCellEditor().close();
      table.setFocus();
    }
  }

  /** Waits until NatTable has finished opening or closing its cell editor. */
  void typingChanged() {
    UiThread.later(
        table,
        () -> {
          typingListeners.forEach(Runnable::run);
          refresh(false);
        });
  }

  GridRows rows() {
    return rows;
  }

  /** Where the current cell is, unless it is scrolled out of view. */
  Optional<Rectangle> currentBounds() {
    // Position 0 holds the headings and the row numbers.
    return IntStream.range(1, table.getColumnCount())
        .filter(
            column ->
                table.getColumnIndexByPosition(column) == GridRows.COLUMNS.indexOf(currentColumn()))
        .boxed()
        .flatMap(
            column ->
                IntStream.range(1, table.getRowCount())
                    .filter(row -> table.getRowIndexByPosition(row) == currentRow())
                    .mapToObj(row -> table.getBoundsByPosition(column, row)))
        .findFirst();
  }

  SelectedCells selected() {
    return SelectedCells.in(selection);
  }

  Optional<Fault> fault(Column column, int row) {
    return rows.item(row).flatMap(item -> faults.at(item, column));
  }

  void select(Column column, int row) {
    selection.doCommand(
        new SelectCellCommand(selection, GridRows.COLUMNS.indexOf(column), row, false, false));
  }

  void sortBy(Column column) {
    if (finishTyping()) {
      rows.sortBy(column);
      refresh(true);
      select(column, 0);
    }
  }

  void edit() {
    select(currentColumn(), currentRow());
    table.doCommand(new EditSelectionCommand(table, table.getConfigRegistry()));
  }

  void edit(char first) {
    select(currentColumn(), currentRow());
    table.doCommand(
        new EditSelectionCommand(table, table.getConfigRegistry(), Character.valueOf(first)));
  }

  private int currentRow() {
    return Math.max(0, selection.getSelectionAnchor().rowPosition);
  }

  private void refresh(boolean otherRows) {
    if (otherRows) {
      Column column = currentColumn();
      int row = Math.min(currentRow(), rows.size());
      layers.rowsChanged();
      select(column, row);
    }
    table.redraw();
    if (!isTyping()) {
      listener.currentChanged();
    }
  }

  private void label(LabelStack labels, int index, int row) {
    if (index < 0) {
      return;
    }
    Column column = GridRows.COLUMNS.get(index);
    fault(column, row)
        .ifPresent(fault -> labels.addLabel(fault.isError() ? GridStyle.ERROR : GridStyle.WARNING));
    labels.addLabel(column.kind().name());
    if (column.kind().isNumeric()) {
      labels.addLabel(GridStyle.NUMBER);
    }
  }
}
