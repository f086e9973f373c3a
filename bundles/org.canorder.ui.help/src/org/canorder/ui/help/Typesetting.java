package org.canorder.ui.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.canorder.ui.help.content.Line;
import org.canorder.ui.help.content.Line.Role;
import org.canorder.ui.help.content.Place;
import org.eclipse.swt.custom.Bullet;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;

/** A page set in a text widget at one width, with figures painted over the lines kept for them. */
final class Typesetting {
  private static final int INDENT = 32;
  private static final int CODE_PADDING = 10;
  private static final int CODE_RIM = 6;

  private final StyledText text;
  private final List<Line> lines;
  private final Styles styles;
  private final Consumer<Place> follow;
  private final int width;
  private final Map<Integer, LineFigure> figures = new HashMap<>();

  Typesetting(
      StyledText text,
      List<Line> lines,
      Map<String, ImageData> pictures,
      Styles styles,
      Consumer<Place> follow) {
    this.text = text;
    this.lines = lines;
    this.styles = styles;
    this.follow = follow;
    width = Math.max(1, text.getClientArea().width - text.getLeftMargin() - text.getRightMargin());
    // The space gives even a picture without a description a character to stand on.
    text.setText(
        lines.stream()
            .map(line -> line instanceof Line.Picture ? line.text() + " " : line.text())
            .collect(Collectors.joining("\n")));
    List<StyleRange> ranges = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (line instanceof Line.Prose prose) {
        indent(i, prose);
        ranges.addAll(styles.of(prose.phrases(), prose.role(), text.getOffsetAtLine(i)));
      } else if (line instanceof Line.Picture picture) {
        figures.put(i, new PictureFigure(text, pictures.get(picture.path()), line.text(), width));
      } else if (line instanceof Line.Row row && row.header()) {
        table(i);
      }
      if (figures.containsKey(i)) {
        var room = new StyleRange(text.getOffsetAtLine(i), text.getLine(i).length(), null, null);
        room.metrics =
            new GlyphMetrics(
                Math.max(0, figures.get(i).height() - text.getLineSpacing() - descent()),
                descent(),
                0);
        ranges.add(room);
      }
    }
    text.setStyleRanges(ranges.toArray(StyleRange[]::new));
  }

  private int descent() {
    return text.getLineHeight() - text.getBaseline();
  }

  private void indent(int line, Line.Prose prose) {
    int indent = prose.depth() * INDENT;
    if (prose.role() == Role.CODE) {
      indent += CODE_PADDING;
      text.setLineBackground(line, 1, styles.theme().shade());
    }
    // Code that had to wrap hangs, so that it is not taken for another command.
    text.setLineWrapIndent(line, 1, prose.role() == Role.CODE ? indent + INDENT : indent);
    if (prose.marker().isEmpty()) {
      text.setLineIndent(line, 1, indent);
    } else {
      var style = new StyleRange();
      style.metrics = new GlyphMetrics(0, 0, indent);
      style.foreground = styles.theme().text();
      var bullet = new Bullet(ST.BULLET_TEXT, style);
      bullet.text = prose.marker();
      text.setLineBullet(line, 1, bullet);
    }
  }

  private void table(int first) {
    List<Line.Row> table =
        lines.stream()
            .skip(first)
            .takeWhile(Line.Row.class::isInstance)
            .map(Line.Row.class::cast)
            .toList();
    List<RowFigure> rows = RowFigure.table(table, width, styles, follow);
    for (int i = 0; i < rows.size(); i++) {
      figures.put(first + i, rows.get(i));
    }
  }

  /** Adds what the widget does not paint between two heights. */
  void paint(GC gc, int from, int to) {
    int left = text.getLeftMargin();
    for (int i = text.getLineIndex(from); i <= text.getLineIndex(to); i++) {
      int top = text.getLinePixel(i);
      if (figures.containsKey(i)) {
        figures.get(i).paint(gc, left, top);
      } else if (Line.GAP.equals(lines.get(i))) {
        gc.setBackground(styles.theme().shade());
        if (is(i - 1, Role.CODE)) {
          gc.fillRectangle(left, top, width, CODE_RIM);
        }
        if (is(i + 1, Role.CODE)) {
          gc.fillRectangle(left, text.getLinePixel(i + 1) - CODE_RIM, width, CODE_RIM);
        }
        if (is(i - 1, Role.TITLE) || is(i - 1, Role.HEADING)) {
          gc.setBackground(styles.theme().line());
          gc.fillRectangle(left, top + 1, width, 1);
        }
      }
    }
  }

  private boolean is(int line, Role role) {
    return line >= 0
        && line < lines.size()
        && lines.get(line) instanceof Line.Prose prose
        && prose.role() == role;
  }

  /** What a click does at a point of the widget. */
  Optional<Runnable> actionAt(int x, int y) {
    int line = text.getLineIndex(y);
    if (figures.containsKey(line)) {
      return figures.get(line).actionAt(x - text.getLeftMargin(), y - text.getLinePixel(line));
    }
    return Optional.of(text.getOffsetAtPoint(new Point(x, y)))
        .filter(offset -> offset >= 0 && offset < text.getCharCount())
        .map(text::getStyleRangeAtOffset)
        .map(style -> (Place) style.data)
        .map(place -> () -> follow.accept(place));
  }

  void dispose() {
    figures.values().forEach(LineFigure::dispose);
  }
}
