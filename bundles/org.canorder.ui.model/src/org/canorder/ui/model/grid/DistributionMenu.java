package org.canorder.ui.model.grid;

import java.util.Optional;
import java.util.function.Consumer;
import org.canorder.model.values.ChoiceWords;
import org.canorder.model.values.Column;
import org.canorder.ui.PopupMenus;
import org.canorder.ui.Theme;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;

/** The drop-down list of a size distribution's cell. The name can be typed as well. */
final class DistributionMenu {
  private static final int ARROW_WIDTH = 18;

  private final NatTable table;
  private final ItemGrid grid;

  private final Menu menu;

  private DistributionMenu(NatTable table, ItemGrid grid, Consumer<Optional<Object>> choose) {
    this.table = table;
    this.grid = grid;

    menu = new Menu(table);
    PopupMenus.add(menu, "automatic", () -> choose.accept(Optional.empty()));
    for (Enum<?> distribution : ChoiceWords.DISTRIBUTIONS.values()) {
      PopupMenus.add(
          menu, ChoiceWords.wordFor(distribution), () -> choose.accept(Optional.of(distribution)));
    }
  }

  /** Gives the current cell an arrow, which opens the list, as Alt+Down does. */
  static void install(NatTable table, ItemGrid grid, Consumer<Optional<Object>> choose) {
    var list = new DistributionMenu(table, grid, choose);
    table.addOverlayPainter(
        (gc, layer) -> list.cell().ifPresent(cell -> list.paintArrow(gc, cell)));
    table.addDisposeListener(event -> list.menu.dispose());
    table.addListener(
        SWT.MouseUp,
        click ->
            list.cell()
                .filter(
                    cell ->
                        click.button == 1
                            && cell.contains(click.x, click.y)
                            && click.x >= cell.x + cell.width - ARROW_WIDTH)
                .ifPresent(list::open));
    grid.onKey(SWT.ALT, SWT.ARROW_DOWN, () -> list.cell().ifPresent(list::open));
  }

  /** Where the current cell is, if it holds a distribution and is in view. */
  private Optional<Rectangle> cell() {
    return grid.currentColumn() == Column.SIZE_DISTRIBUTION && !grid.isTyping()
        ? grid.currentBounds()
        : Optional.empty();
  }

  private void paintArrow(GC gc, Rectangle cell) {
    int x = cell.x + cell.width - ARROW_WIDTH / 2 - 2;
    int y = cell.y + cell.height / 2;
    gc.setBackground(Theme.of(table).text());
    gc.fillPolygon(new int[] {x - 4, y - 2, x + 4, y - 2, x, y + 3});
  }

  private void open(Rectangle cell) {
    menu.setLocation(table.toDisplay(cell.x, cell.y + cell.height));
    menu.setVisible(true);
  }
}
