package org.canorder.ui.help.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.ui.help.content.Line.Role;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Turns Markdown into a page. HTML in it is left out. */
public final class PageReader {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();
  private static final Phrase PLAIN = new Phrase("", false, false, false, Optional.empty());

  private final String path;
  private final List<Line> lines = new ArrayList<>(List.of(Line.GAP));
  private final Map<String, Integer> anchors = new HashMap<>();
  private String marker = "";

  private PageReader(String path) {
    this.path = path;
  }

  /** Reads the text of the file at a path, from which its links start. */
  public static ManualPage read(String path, String title, String markdown) {
    var reader = new PageReader(path);
    reader.block(PARSER.parse(markdown), 0);
    return new ManualPage(path, title, List.copyOf(reader.lines), Map.copyOf(reader.anchors));
  }

  private void block(Node node, int depth) {
    if (node instanceof Heading heading) {
      heading(heading);
    } else if (node instanceof Paragraph) {
      paragraph(node, depth);
    } else if (node instanceof FencedCodeBlock code) {
      code(code.getLiteral(), depth);
    } else if (node instanceof IndentedCodeBlock code) {
      code(code.getLiteral(), depth);
    } else if (node instanceof ListBlock list) {
      list(list, depth);
    } else if (node instanceof TableBlock) {
      gap();
      children(node).stream().flatMap(part -> children(part).stream()).forEach(this::row);
      gap();
    } else {
      children(node).forEach(child -> block(child, node instanceof BlockQuote ? depth + 1 : depth));
    }
  }

  private void heading(Heading heading) {
    List<Phrase> phrases = phrases(heading, PLAIN);
    String name =
        Phrase.join(phrases)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{M}\\p{Nd}_ -]", "")
            .replace(' ', '-');
    String anchor = name;
    for (int repeat = 1; anchors.containsKey(anchor); repeat++) {
      anchor = name + "-" + repeat;
    }
    anchors.put(anchor, lines.size());
    Role role =
        switch (heading.getLevel()) {
          case 1 -> Role.TITLE;
          case 2 -> Role.HEADING;
          default -> Role.SUBHEADING;
        };
    prose(role, 0, phrases);
    gap();
  }

  private void paragraph(Node paragraph, int depth) {
    List<Phrase> phrases = phrases(paragraph, PLAIN);
    if (!Phrase.join(phrases).isBlank()) {
      prose(Role.BODY, depth, phrases);
    }
    for (Node child : children(paragraph)) {
      if (child instanceof Image image) {
        gap();
        Place.of(path, image.getDestination())
            .ifPresent(file -> lines.add(new Line.Picture(file.path(), phrases(image, PLAIN))));
        gap();
      }
    }
    if (!(paragraph.getParent().getParent() instanceof ListBlock list && list.isTight())) {
      gap();
    }
  }

  private void code(String code, int depth) {
    gap();
    code.lines()
        .map(text -> new Phrase(text, false, false, true, Optional.empty()))
        .forEach(phrase -> prose(Role.CODE, depth, List.of(phrase)));
    gap();
  }

  private void list(ListBlock list, int depth) {
    List<Node> items = children(list);
    for (int i = 0; i < items.size(); i++) {
      marker = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() + i + "." : "•";
      block(items.get(i), depth + 1);
      if (!list.isTight() || depth == 0 && i == items.size() - 1) {
        gap();
      }
    }
  }

  private void row(Node row) {
    boolean header = row.getParent() instanceof TableHead;
    var look = new Phrase("", header, false, false, Optional.empty());
    List<Line.Cell> cells = new ArrayList<>();
    for (Node cell : children(row)) {
      boolean right = ((TableCell) cell).getAlignment() == TableCell.Alignment.RIGHT;
      cells.add(new Line.Cell(phrases(cell, look), right));
    }
    lines.add(new Line.Row(List.copyOf(cells), header));
  }

  private void prose(Role role, int depth, List<Phrase> phrases) {
    lines.add(new Line.Prose(role, depth, marker, phrases));
    marker = "";
  }

  private void gap() {
    if (!Line.GAP.equals(lines.get(lines.size() - 1))) {
      lines.add(Line.GAP);
    }
  }

  private List<Phrase> phrases(Node parent, Phrase outer) {
    List<Phrase> phrases = new ArrayList<>();
    for (Node node : children(parent)) {
      var phrase =
          new Phrase(
              literal(node),
              outer.bold() || node instanceof StrongEmphasis,
              outer.italic() || node instanceof Emphasis,
              node instanceof Code,
              node instanceof Link link ? Place.of(path, link.getDestination()) : outer.link());
      if (!phrase.text().isEmpty()) {
        phrases.add(phrase);
      } else if (!(node instanceof Image)) {
        phrases.addAll(phrases(node, phrase));
      }
    }
    return List.copyOf(phrases);
  }

  private static String literal(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    if (node instanceof Code code) {
      return code.getLiteral();
    }
    return node instanceof SoftLineBreak || node instanceof HardLineBreak ? " " : "";
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }
}
