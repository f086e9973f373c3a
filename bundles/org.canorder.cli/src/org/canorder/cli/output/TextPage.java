package org.canorder.cli.output;

import org.canorder.report.DisplayTable;

/** Text for a person to read: paragraphs and tables, with one empty line between blocks. */
public final class TextPage {
  private static final int WIDTH = 100;

  private final StringBuilder text = new StringBuilder();
  private boolean gapDue;

  /** Adds a sentence or more, broken at spaces to fit a terminal. */
  public void say(String sentence) {
    say("", sentence);
  }

  /** The same, with every line indented. */
  public void say(String indent, String sentence) {
    String rest = TextTable.printable(sentence).replace('\n', ' ');
    int room = WIDTH - indent.length();
    while (rest.length() > room) {
      int space = lastBreak(rest, room);
      if (space <= 0) {
        break;
      }
      line(indent + rest.substring(0, space));
      rest = rest.substring(space + 1);
    }
    line(indent + rest);
  }

  /** Adds a table as a block of its own, unless it has no rows. */
  public void show(DisplayTable table) {
    if (table.rows() > 0) {
      gap();
      TextTable.lines(table).forEach(this::line);
      gap();
    }
  }

  /** Ends a block. */
  public void gap() {
    gapDue = !text.isEmpty();
  }

  String text() {
    return text.toString();
  }

  /** Prints the page as the command's result. */
  public void printTo(Console console) {
    console.out().print(text);
  }

  /** A figure stays with its interval. */
  private static int lastBreak(String text, int room) {
    int space = text.lastIndexOf(' ', room);
    while (space > 0 && (text.startsWith("±", space + 1) || text.startsWith("±", space - 1))) {
      space = text.lastIndexOf(' ', space - 1);
    }
    return space;
  }

  private void line(String line) {
    text.append(gapDue ? "\n" : "").append(line).append('\n');
    gapDue = false;
  }
}
