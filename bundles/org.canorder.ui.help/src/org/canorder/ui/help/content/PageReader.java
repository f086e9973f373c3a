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
  private static final Span PLAIN = new Span("", false, false, false, Optional.empty());

  private final String path;
  private final List<Line> lines = new ArrayList<>(List.of(Line.GAP));
  private final Map<String, Integer> anchors = new HashMap<>();
  private String marker = "";

  private PageReader(String path) {
    this.path = path;
  }

  /** Reads the text of the file at a path, from which its links start. */
  public static Page read(String path, String title, String markdown) {
    var reader = new PageReader(path);
    reader.block(PARSER.parse(markdown), 0);
    return new Page(path, title, List.copyOf(reader.lines), Map.copyOf(reader.anchors));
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
    List<Span> spans = spans(heading, PLAIN);
    String name =
        Span.join(spans)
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
    prose(role, 0, spans);
    gap();
  }

  private void paragraph(Node paragraph, int depth) {
    List<Span> spans = spans(paragraph, PLAIN);
    if (!Span.join(spans).isBlank()) {
      prose(Role.BODY, depth, spans);
    }
    for (Node child : children(paragraph)) {
      if (child instanceof Image image) {
        gap();
        Place.of(path, image.getDestination())
            .ifPresent(file -> lines.add(new Line.Picture(file.path(), spans(image, PLAIN))));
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
        .map(text -> new Span(text, false, false, true, Optional.empty()))
        .forEach(span -> prose(Role.CODE, depth, List.of(span)));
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
    var look = new Span("", header, false, false, Optional.empty());
    List<Line.Cell> cells = new ArrayList<>();
    for (Node cell : children(row)) {
      boolean right = ((TableCell) cell).getAlignment() == TableCell.Alignment.RIGHT;
      cells.add(new Line.Cell(spans(cell, look), right));
    }
    lines.add(new Line.Row(List.copyOf(cells), header));
  }

  private void prose(Role role, int depth, List<Span> spans) {
    lines.add(new Line.Prose(role, depth, marker, spans));
    marker = "";
  }

  private void gap() {
    if (!Line.GAP.equals(lines.get(lines.size() - 1))) {
      lines.add(Line.GAP);
    }
  }

  private List<Span> spans(Node parent, Span outer) {
    List<Span> spans = new ArrayList<>();
    for (Node node : children(parent)) {
      var span =
          new Span(
              literal(node),
              outer.bold() || node instanceof StrongEmphasis,
              outer.italic() || node instanceof Emphasis,
              node instanceof Code,
              node instanceof Link link ? Place.of(path, link.getDestination()) : outer.link());
      if (!span.text().isEmpty()) {
        spans.add(span);
      } else if (!(node instanceof Image)) {
        spans.addAll(spans(node, span));
      }
    }
    return List.copyOf(spans);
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
