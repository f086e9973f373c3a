package org.canorder.ui.model.grid;

import java.util.Optional;
import java.util.regex.Pattern;
import org.canorder.model.validation.Fault;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.tooltip.NatTableContentTooltip;
import org.eclipse.swt.widgets.Event;

/** Explains the column under the pointer, or the fault of the cell. */
final class GridTips extends NatTableContentTooltip {
  private static final Pattern LINE = Pattern.compile("(.{50,}?) ");

  private final ItemGrid grid;

  GridTips(NatTable table, ItemGrid grid) {
    super(table, GridRegion.COLUMN_HEADER, GridRegion.BODY);
    this.grid = grid;
  }

  @Override
  protected String getText(Event event) {
    int position = natTable.getRowPositionByY(event.y);
    Optional<String> tip =
        GridClicks.columnAt(natTable, event.x)
            .flatMap(
                column ->
                    position == 0
                        ? Optional.of(column.help() + "\nClick to sort.")
                        : grid.fault(column, natTable.getRowIndexByPosition(position))
                            .map(Fault::message));
    return tip.map(text -> LINE.matcher(text).replaceAll("$1\n")).orElse(null);
  }
}
