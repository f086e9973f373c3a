package org.canorder.ui.help.content;

import java.util.List;
import java.util.stream.Collectors;

/** A line of a page, before it is wrapped. */
public sealed interface Line {
  /** The empty line between blocks. */
  Line GAP = new Prose(Role.BODY, 0, "", List.of());

  /** All its words. */
  List<Phrase> phrases();

  /** What a search sees, and a copy takes. */
  default String text() {
    return Phrase.join(phrases());
  }

  /** What a line of text is for. */
  enum Role {
    TITLE,
    HEADING,
    SUBHEADING,
    BODY,
    CODE
  }

  /**
   * A heading, a paragraph or a line of code.
   *
   * @param depth how many lists and quotations it is in
   * @param marker the bullet or number before it, or empty
   */
  record Prose(Role role, int depth, String marker, List<Phrase> phrases) implements Line {}

  /** A picture, whose words describe it. */
  record Picture(String path, List<Phrase> phrases) implements Line {}

  /** A cell of a table, flush left or right. */
  record Cell(List<Phrase> phrases, boolean right) {}

  /** A row of a table. Each table starts with a header. */
  record Row(List<Cell> cells, boolean header) implements Line {
    @Override
    public List<Phrase> phrases() {
      return cells.stream().flatMap(cell -> cell.phrases().stream()).toList();
    }

    @Override
    public String text() {
      return cells.stream()
          .map(cell -> Phrase.join(cell.phrases()))
          .collect(Collectors.joining(" | "));
    }
  }
}
