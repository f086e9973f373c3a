package org.canorder.ui.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.result.Verdict;
import org.canorder.report.DisplayTable;
import org.canorder.report.DisplayTable.Column;
import org.canorder.report.Words;
import org.canorder.ui.Icons;
import org.canorder.ui.PopupMenus;
import org.canorder.ui.Theme;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/**
 * Shows a table of any length, which can be copied to the clipboard. It asks for the height of its
 * rows, up to a limit, and starts with grid data that fills the width of its parent.
 */
public final class TableView extends Composite {
  private static final int CELL_PADDING = 22;
  private static final int WIDEST_COLUMN = 360;
  private static final int WIDEST_LAST_COLUMN = 1400;
  private static final int LEAST_WIDTH = 200;
  private static final Map<String, Verdict> VERDICTS =
      Stream.of(Verdict.values()).collect(Collectors.toMap(Words::of, verdict -> verdict));

  private final Table table;
  private DisplayTable shown = new DisplayTable(List.of());
  private List<Boolean> holdsVerdicts = List.of();
  private int mostRows = 14;

  /** An empty table. */
  public TableView(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    }
    table = new Table(this, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.KeyDown, this::keyPressed);
    var menu = new Menu(table);
    PopupMenus.add(menu, "&Copy", this::copy).setImage(Icons.COPY.image());
    PopupMenus.add(menu, "Copy &Whole Table", () -> copy(IntStream.range(0, shown.rows())));
    table.setMenu(menu);
  }

  /** Replaces what is shown. */
  public void show(DisplayTable content) {
    table.setRedraw(false);
    table.removeAll();
    shown = content;
    holdsVerdicts = content.columns().stream().map(TableView::isOfVerdicts).toList();
    // One more, empty, takes the spare width, which would else go to the last column of numbers.
    int count = content.columns().size() + 1;
    while (table.getColumnCount() > count) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    while (table.getColumnCount() < count) {
      new TableColumn(table, SWT.NONE);
    }
    var gc = new GC(table);
    try {
      for (int index = 0; index < count - 1; index++) {
        int width =
            head(
                table.getColumn(index), content.columns().get(index), holdsVerdicts.get(index), gc);
        // The last column pushes no other out of sight, so a reason can be read in full.
        table
            .getColumn(index)
            .setWidth(Math.min(index == count - 2 ? WIDEST_LAST_COLUMN : WIDEST_COLUMN, width));
      }
    } finally {
      gc.dispose();
    }
    table.getColumn(count - 1).setText("");
    table.getColumn(count - 1).setWidth(1);
    table.setItemCount(content.rows());
    table.setRedraw(true);
  }

  /** Sets how many rows it asks room for; the rest are scrolled to. */
  public void setMostRows(int rows) {
    mostRows = rows;
  }

  /** Tells a listener the index of each row that the user selects. */
  public void onSelection(IntConsumer listener) {
    listen(SWT.Selection, listener);
  }

  /** Tells a listener the index of each row that the user double-clicks, or presses Enter on. */
  public void onOpen(IntConsumer listener) {
    listen(SWT.DefaultSelection, listener);
  }

  /** The widget inside. */
  public Table table() {
    return table;
  }

  /** Copies the headings and the selected rows, or all rows if none is selected. */
  public void copy() {
    copy(
        table.getSelectionCount() == 0
            ? IntStream.range(0, shown.rows())
            : IntStream.of(table.getSelectionIndices()).sorted());
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    int rows = Math.max(1, Math.min(mostRows, shown.rows()));
    int height = table.getHeaderHeight() + rows * table.getItemHeight() + table.getItemHeight() / 2;
    return new Point(
        widthHint == SWT.DEFAULT ? LEAST_WIDTH : widthHint,
        heightHint == SWT.DEFAULT ? height : heightHint);
  }

  private void listen(int type, IntConsumer listener) {
    table.addListener(
        type,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            listener.accept(table.getSelectionIndex());
          }
        });
  }

  private void copy(IntStream rows) {
    if (!shown.columns().isEmpty()) {
      TextClipboard.set(TableText.of(shown, rows));
    }
  }

  private void keyPressed(Event event) {
    if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
      copy();
    } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
      table.selectAll();
    }
  }

  private void fill(TableItem item, int row) {
    // While a table with a selection is emptied, GTK asks for rows that are gone.
    if (row < 0) {
      return;
    }
    for (int index = 0; index < shown.columns().size(); index++) {
      String cell = shown.columns().get(index).cells().get(row);
      if (holdsVerdicts.get(index) && !cell.isEmpty()) {
        Verdict verdict = VERDICTS.get(cell);

        item.setText(index, markOf(verdict) + cell);
        item.setForeground(index, Theme.of(table).colourOf(verdict));
      } else {
        item.setText(index, cell.replace('\n', ' '));
      }
    }
  }

  /** Gives the width that the column needs. */
  private static int head(TableColumn widget, Column column, boolean verdicts, GC gc) {
    String oneLine = column.heading().replace('\n', ' ');
    // Only GTK makes room for a heading of two lines.
    String heading = "gtk".equals(SWT.getPlatform()) ? column.heading() : oneLine;
    widget.setText(LegacyActionTools.escapeMnemonics(heading));
    widget.setToolTipText(LegacyActionTools.escapeMnemonics(oneLine));
    widget.setAlignment(column.numeric() ? SWT.RIGHT : SWT.LEFT);
    String longest =
        column.cells().stream().max(Comparator.comparingInt(String::length)).orElse("");
    int cells = gc.textExtent((verdicts ? markOf(Verdict.MISSED) : "") + longest).x;
    // A tenth more, for bold headings and for texts with fewer but wider letters.
    int widest = Math.max(cells, gc.textExtent(heading).x) * 11 / 10;
    return widest + CELL_PADDING;
  }

  private static boolean isOfVerdicts(Column column) {
    return column.cells().stream().allMatch(cell -> cell.isEmpty() || VERDICTS.containsKey(cell));
  }

  private static String markOf(Verdict verdict) {
    return switch (verdict) {
      case NO_TARGET -> "";
      case MET -> "  ✓ ";
      case TOO_CLOSE -> "  ≈ ";
      case UNJUDGED -> "  ? ";
      case MISSED -> "  ✗ ";
    };
  }
}
