package org.canorder.cli.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.report.DisplayTable;

/** Lays out a table in a fixed-width font. */
final class TextTable {
  private static final String GAP = "  ";
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

  private TextTable() {}

  /** The headings, a rule, and the rows. */
  static List<String> lines(DisplayTable table) {
    int headingLines =
        table.columns().stream().mapToInt(c -> (int) c.heading().lines().count()).max().orElse(0);
    List<List<String>> columns =
        table.columns().stream().map(column -> padded(column, headingLines)).toList();
    return IntStream.range(0, headingLines + 1 + table.rows())
        .mapToObj(
            line ->
                columns.stream()
                    .map(column -> column.get(line))
                    .collect(Collectors.joining(GAP))
                    .stripTrailing())
        .toList();
  }

  /** Text from a user's file, without the characters that a terminal would take as commands. */
  static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  private static List<String> padded(DisplayTable.Column column, int headingLines) {
    List<String> heading = column.heading().lines().toList();
    List<String> texts = new ArrayList<>(Collections.nCopies(headingLines - heading.size(), ""));
    texts.addAll(heading);
    List<String> cells = column.cells().stream().map(c -> printable(c).replace('\n', ' ')).toList();
    texts.addAll(column.numeric() ? alignedOnPlusMinus(cells) : cells);
    int width = texts.stream().mapToInt(TextTable::width).max().orElse(0);
    texts.add(headingLines, "-".repeat(width));
    texts.replaceAll(
        text -> {
          String padding = " ".repeat(width - width(text));
          return column.numeric() ? padding + text : text + padding;
        });
    return texts;
  }

  /** Pads each half-width, so that the figures before the ± stand under each other. */
  private static List<String> alignedOnPlusMinus(List<String> cells) {
    int widest = cells.stream().mapToInt(TextTable::intervalWidth).max().orElse(0);
    return cells.stream()
        .map(cell -> cell.replace("±", "±" + " ".repeat(widest - intervalWidth(cell))))
        .toList();
  }

  private static int intervalWidth(String cell) {
    return cell.contains("±") ? cell.length() - cell.indexOf('±') : 0;
  }

  private static int width(String text) {
    return text.codePoints().map(TextTable::width).sum();
  }

  /** An accent takes no room, and an East Asian character takes two. */
  private static int width(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean kanaOrHangul =
        character >= 0x3000 && character <= 0x30FF || character >= 0xAC00 && character <= 0xD7A3;
    return kanaOrHangul || Character.isIdeographic(character) ? 2 : 1;
  }
}
