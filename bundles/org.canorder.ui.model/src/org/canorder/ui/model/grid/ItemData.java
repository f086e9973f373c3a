package org.canorder.ui.model.grid;

import java.util.Objects;
import org.canorder.core.input.InputException;
import org.canorder.model.values.Column;
import org.canorder.ui.model.editing.CellText;
import org.canorder.ui.model.editing.EditedModel;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.data.convert.DefaultDisplayConverter;
import org.eclipse.nebula.widgets.nattable.data.convert.IDisplayConverter;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultColumnHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultRowHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;

/** Gives NatTable the cells and headings of the rows, as text. */
final class ItemData implements IDataProvider {
  private final EditedModel edited;
  private final GridRows rows;
  private final CellText cells;
  private final RowEdits edits;

  ItemData(EditedModel edited, GridRows rows, CellText cells, RowEdits edits) {
    this.edited = edited;
    this.rows = rows;
    this.cells = cells;
    this.edits = edits;
  }

  @Override
  public String getDataValue(int columnIndex, int row) {
    Column column = GridRows.COLUMNS.get(columnIndex);
    return rows.value(column, row).map(value -> cells.exact(column.kind(), value)).orElse("");
  }

  @Override
  public void setDataValue(int columnIndex, int row, Object text) {
    Column column = GridRows.COLUMNS.get(columnIndex);
    try {
      edits.type(row, column, cells.read(column, Objects.toString(text, "")));
    } catch (InputException e) {
      throw new IllegalArgumentException("The cell editor let unreadable text through.", e);
    }
  }

  @Override
  public int getColumnCount() {
    return GridRows.COLUMNS.size();
  }

  @Override
  public int getRowCount() {
    return rows.size() + 1;
  }

  /** Paints numbers with separators, while the cell editor gets every digit. */
  IDisplayConverter painted() {
    return new DefaultDisplayConverter() {
      @Override
      public Object canonicalToDisplayValue(
          ILayerCell cell, IConfigRegistry registry, Object text) {
        Column column = GridRows.COLUMNS.get(cell.getColumnIndex());
        return rows.value(column, cell.getRowIndex())
            .map(
                value ->
                    value instanceof Double number
                        ? Double.valueOf(GridRows.painted(column, number))
                        : value)
            .map(value -> cells.shown(column.kind(), value, rows.decimals(column)))
            .orElse("");
      }
    };
  }

  IDataProvider headings() {
    return new DefaultColumnHeaderDataProvider(new String[getColumnCount()]) {
      @Override
      public String getColumnHeaderLabel(int index) {
        return heading(GridRows.COLUMNS.get(index));
      }
    };
  }

  IDataProvider rowNumbers() {
    return new DefaultRowHeaderDataProvider(this) {
      @Override
      public Object getDataValue(int column, int row) {
        return row < rows.size() ? cells.numbers().count(row + 1L) : "+";
      }
    };
  }

  /** The title and unit, on two lines if they have two words. */
  String heading(Column column) {
    String currency = Objects.toString(edited.model().getCurrency(), "");
    String title = column.title();
    if (column.kind() == Column.Kind.MONEY && !currency.isBlank()) {
      title += " (" + currency + ")";
    } else if (column == Column.DEMAND) {
      title += " (a\u00a0year)";
    }
    int middle = title.length() / 2;
    String broken = title;
    int nearest = title.length();
    for (int at = title.indexOf(' '); at >= 0; at = title.indexOf(' ', at + 1)) {
      if (Math.abs(at - middle) <= nearest) {
        nearest = Math.abs(at - middle);
        broken = title.substring(0, at) + "\n" + title.substring(at + 1);
      }
    }
    return broken
        + rows.sorting()
            .filter(order -> order.column() == column)
            .map(order -> order.ascending() ? " ▲" : " ▼")
            .orElse("");
  }
}
