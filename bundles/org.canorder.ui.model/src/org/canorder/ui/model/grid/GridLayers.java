package org.canorder.ui.model.grid;

import org.canorder.model.values.Column;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.freeze.CompositeFreezeLayer;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeHelper;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeLayer;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultCornerDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.NoScalingDpiConverter;
import org.eclipse.nebula.widgets.nattable.layer.cell.IConfigLabelAccumulator;
import org.eclipse.nebula.widgets.nattable.layer.command.ConfigureScalingCommand;
import org.eclipse.nebula.widgets.nattable.layer.event.RowStructuralRefreshEvent;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultMoveSelectionConfiguration;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/** NatTable's stack of layers for the items, with the first column frozen. */
final class GridLayers {
  private static final int ROW_PADDING = 7;

  private final DataLayer body;
  private final SelectionLayer selection;
  private final GridLayer grid;
  private final Runnable freezeName;

  GridLayers(ItemData data, GC measure, IConfigLabelAccumulator labels) {
    int line = measure.getFontMetrics().getHeight();
    int digit = measure.textExtent("0").x;
    body = new DataLayer(data, 1, line + ROW_PADDING);
    body.setConfigLabelAccumulator(labels);
    for (int at = 0; at < GridRows.COLUMNS.size(); at++) {
      Column column = GridRows.COLUMNS.get(at);
      int heading = measure.textExtent(data.heading(column) + " ▲").x;
      body.setDefaultColumnWidthByPosition(
          at, Math.max(heading, digits(column) * digit) + 2 * GridStyle.PADDING + 2);
    }
    selection = new SelectionLayer(body, false);
    selection.addConfiguration(new DefaultSelectionBindings());
    selection.addConfiguration(new DefaultMoveSelectionConfiguration());
    ViewportLayer viewport = new ViewportLayer(selection);
    FreezeLayer frozen = new FreezeLayer(selection);
    CompositeFreezeLayer cells = new CompositeFreezeLayer(frozen, viewport, selection, false);
    freezeName =
        () ->
            FreezeHelper.freeze(
                frozen,
                viewport,
                new PositionCoordinate(selection, 0, -1),
                new PositionCoordinate(selection, 0, -1));

    IDataProvider headings = data.headings();
    DataLayer headingLayer = new DataLayer(headings, 1, 2 * line + ROW_PADDING);
    headingLayer.setConfigLabelAccumulator(
        (stack, column, row) -> {
          if (GridRows.COLUMNS.get(column).kind().isNumeric()) {
            stack.addLabel(GridStyle.NUMBER);
          }
        });
    ColumnHeaderLayer top = new ColumnHeaderLayer(headingLayer, cells, selection, false);
    top.addConfiguration(new DefaultColumnResizeBindings());

    IDataProvider numbers = data.rowNumbers();
    DataLayer numberLayer = new DataLayer(numbers, 6 * digit + 2 * GridStyle.PADDING, 1);
    numberLayer.setConfigLabelAccumulator((stack, column, row) -> stack.addLabel(GridStyle.NUMBER));
    RowHeaderLayer left = new RowHeaderLayer(numberLayer, cells, selection, false);

    CornerLayer corner =
        new CornerLayer(new DataLayer(new DefaultCornerDataProvider(headings, numbers)), left, top);
    grid = new GridLayer(cells, top, left, corner, false);
    grid.addConfiguration(new DefaultEditConfiguration());
  }

  SelectionLayer selection() {
    return selection;
  }

  /** The table, still to be configured. */
  NatTable createTable(Composite parent) {
    NatTable table = new NatTable(parent, NatTable.DEFAULT_STYLE_OPTIONS | SWT.BORDER, grid, false);
    // The sizes come from the font, which is scaled already.
    table.doCommand(new ConfigureScalingCommand(new NoScalingDpiConverter()));
    // A scroll bar that hides itself would hide that there are more columns.
    table.setScrollbarsMode(SWT.NONE);
    freezeName.run();
    return table;
  }

  void rowsChanged() {
    body.fireLayerEvent(new RowStructuralRefreshEvent(body));
  }

  private static int digits(Column column) {
    if (column == Column.ITEM || column == Column.DEMAND) {
      return 12;
    }
    if (column == Column.DESCRIPTION || column == Column.SIZE_DISTRIBUTION) {
      return 18;
    }
    return column.kind().isNumeric() ? 8 : 4;
  }
}
