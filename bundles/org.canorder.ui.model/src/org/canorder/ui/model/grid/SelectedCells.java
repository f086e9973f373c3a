package org.canorder.ui.model.grid;

import java.util.BitSet;
import java.util.List;
import org.canorder.model.values.Column;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.swt.graphics.Rectangle;

/**
 * The selected cells.
 *
 * @param columns those with a selected cell, left to right
 * @param rows those with a selected cell, top to bottom
 * @param areas the rectangles that were selected, in positions
 */
record SelectedCells(List<Column> columns, List<Integer> rows, List<Rectangle> areas) {
  static SelectedCells in(SelectionLayer layer) {
    Rectangle all = new Rectangle(0, 0, layer.getColumnCount(), layer.getRowCount());
    List<Rectangle> areas =
        layer.getSelectionModel().getSelections().stream().map(all::intersection).toList();
    BitSet columns = new BitSet();
    BitSet rows = new BitSet();
    for (Rectangle area : areas) {
      columns.set(area.x, area.x + area.width);
      rows.set(area.y, area.y + area.height);
    }
    return new SelectedCells(
        columns.stream().mapToObj(GridRows.COLUMNS::get).toList(),
        rows.stream().boxed().toList(),
        areas);
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  boolean has(Column column, int row) {
    int position = GridRows.COLUMNS.indexOf(column);
    for (Rectangle area : areas) {
      if (area.contains(position, row)) {
        return true;
      }
    }
    return false;
  }
}
