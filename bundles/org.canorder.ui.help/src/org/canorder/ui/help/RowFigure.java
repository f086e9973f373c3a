package org.canorder.ui.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.canorder.ui.Theme;
import org.canorder.ui.help.content.Line;
import org.canorder.ui.help.content.Phrase;
import org.canorder.ui.help.content.Place;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;

/** A row of a table, whose cells wrap. */
final class RowFigure implements LineFigure {
  private static final int SIDE = 10;
  private static final int ABOVE = 6;
  private static final int LEADING = 2;

  private final List<TextLayout> cells = new ArrayList<>();
  private final boolean header;
  private final Theme theme;
  private final Consumer<Place> follow;

  private RowFigure(Line.Row row, Styles styles, Consumer<Place> follow) {
    header = row.header();
    theme = styles.theme();
    this.follow = follow;
    for (Line.Cell cell : row.cells()) {
      var layout = new TextLayout(styles.resources().getDevice());
      layout.setText(Phrase.join(cell.phrases()));
      layout.setAlignment(cell.right() ? SWT.RIGHT : SWT.LEFT);
      layout.setSpacing(LEADING);
      for (StyleRange style : styles.of(cell.phrases(), Line.Role.BODY, 0)) {
        layout.setStyle(style, style.start, style.start + style.length - 1);
      }
      cells.add(layout);
    }
  }

  /** The rows of one table. Narrow columns get what they need, and the others share the rest. */
  static List<RowFigure> table(
      List<Line.Row> table, int width, Styles styles, Consumer<Place> follow) {
    List<RowFigure> rows = table.stream().map(row -> new RowFigure(row, styles, follow)).toList();
    int[] needs = new int[table.get(0).cells().size()];
    for (RowFigure row : rows) {
      for (int column = 0; column < needs.length; column++) {
        needs[column] = Math.max(needs[column], row.cells.get(column).getBounds().width + 1);
      }
    }
    List<Integer> narrowFirst =
        IntStream.range(0, needs.length)
            .boxed()
            .sorted(Comparator.comparing(i -> needs[i]))
            .toList();
    int room = width - 2 * SIDE * needs.length;
    for (int done = 0; done < needs.length; done++) {
      int column = narrowFirst.get(done);
      int share = Math.max(1, Math.min(needs[column], room / (needs.length - done)));
      rows.forEach(row -> row.cells.get(column).setWidth(share));
      room -= share;
    }
    return rows;
  }

  @Override
  public int height() {
    return cells.stream().mapToInt(cell -> cell.getBounds().height).max().orElse(0) + 2 * ABOVE;
  }

  @Override
  public void paint(GC gc, int left, int top) {
    int width = cells.stream().mapToInt(cell -> cell.getWidth() + 2 * SIDE).sum();
    gc.setBackground(header ? theme.shade() : theme.background());
    gc.fillRectangle(left, top, width, height());
    gc.setBackground(theme.line());
    gc.fillRectangle(left, top + height() - 1, width, 1);
    int x = left + SIDE;
    for (TextLayout cell : cells) {
      cell.draw(gc, x, top + ABOVE);
      x += cell.getWidth() + 2 * SIDE;
    }
  }

  @Override
  public Optional<Runnable> actionAt(int x, int y) {
    int inCell = x - SIDE;
    for (TextLayout cell : cells) {
      int offset = cell.getOffset(inCell, y - ABOVE, null);
      if (offset < cell.getText().length()
          && cell.getBounds(offset, offset).contains(inCell, y - ABOVE)) {
        TextStyle style = cell.getStyle(offset);
        return Optional.ofNullable((Place) style.data).map(place -> () -> follow.accept(place));
      }
      inCell -= cell.getWidth() + 2 * SIDE;
    }
    return Optional.empty();
  }

  @Override
  public void dispose() {
    cells.forEach(TextLayout::dispose);
  }
}
