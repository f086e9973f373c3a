package org.canorder.ui.model.grid;

import java.util.Optional;
import org.canorder.model.values.Column;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.sort.event.ColumnHeaderClickEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.swt.SWT;

/** A click on a heading sorts, and a right click selects the cell that the menu is for. */
final class GridClicks {
  private GridClicks() {}

  static void install(NatTable table, SelectionLayer selection, ItemGrid grid) {
    UiBindingRegistry bindings = table.getUiBindingRegistry();
    bindings.registerFirstSingleClickBinding(
        new ColumnHeaderClickEventMatcher(SWT.NONE, MouseEventMatcher.LEFT_BUTTON),
        (source, click) -> columnAt(table, click.x).ifPresent(grid::sortBy));
    bindings.registerMouseDownBinding(
        new MouseEventMatcher(SWT.NONE, GridRegion.BODY, MouseEventMatcher.RIGHT_BUTTON),
        (source, click) -> {
          int row = table.getRowIndexByPosition(table.getRowPositionByY(click.y));
          columnAt(table, click.x)
              .filter(
                  column ->
                      row >= 0
                          && !selection.isCellPositionSelected(
                              GridRows.COLUMNS.indexOf(column), row))
              .ifPresent(column -> grid.select(column, row));
          table.setFocus();
        });
  }

  /** Absent over the row numbers, and beyond the last column. */
  static Optional<Column> columnAt(NatTable table, int x) {
    int index = table.getColumnIndexByPosition(table.getColumnPositionByX(x));
    return index < 0 ? Optional.empty() : Optional.of(GridRows.COLUMNS.get(index));
  }
}
