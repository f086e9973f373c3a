package org.canorder.documents;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.canorder.charts.Chart;
import org.canorder.charts.drawing.ChartFiles;
import org.canorder.charts.drawing.Drawing;
import org.canorder.core.result.Verdict;
import org.canorder.report.DisplayTable;
import org.canorder.report.Words;

/** Builds markup. All text passes through here and is escaped; tags and ids are never a user's. */
final class Html {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\n]]");

  private static final Set<String> INLINE = Set.of("a", "b", "span", "td", "th");

  /** A table of so many rows is printed on one page. */
  private static final int SHORT_TABLE = 16;

  private final StringBuilder markup = new StringBuilder();
  private int charts;

  /** Starts an element, such as {@code section id=terms}. */
  Html open(String tag) {
    markup.append('<').append(tag).append('>');
    return this;
  }

  /** Ends an element that was started with this tag. */
  Html close(String tag) {
    String name = tag.split(" ", 2)[0];
    markup.append("</").append(name).append(INLINE.contains(name) ? ">" : ">\n");
    return this;
  }

  private Html text(String text) {
    markup.append(
        CONTROL
            .matcher(text)
            .replaceAll(" ")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
    return this;
  }

  Html element(String tag, String text) {
    return open(tag).text(text).close(tag);
  }

  Html link(String id, String text) {
    return element("a href=\"#" + id + '"', text);
  }

  void list(List<String> sentences) {
    if (!sentences.isEmpty()) {
      open("ul");
      sentences.forEach(sentence -> element("li", sentence));
      close("ul");
    }
  }

  /** A table under a heading; nothing if it has no rows. */
  void table(String heading, DisplayTable table) {
    if (table.rows() > 0) {
      element("h3", heading);
      table(table);
    }
  }

  void table(DisplayTable table) {
    table(table, table.rows() <= SHORT_TABLE ? "table short" : "table", row -> Optional.empty());
  }

  /** A table whose last row is a total, and whose other rows link to the ids of their names. */
  void summary(DisplayTable table, Map<String, String> ids) {
    List<String> names = table.columns().get(0).cells();
    table(
        table,
        "table summed",
        row -> Optional.ofNullable(ids.get(names.get(row))).filter(id -> row < names.size() - 1));
  }

  void chart(Chart chart) {
    if (!chart.isEmpty()) {
      charts++;
      open("figure");
      markup.append(ChartFiles.svg(Drawing.onPaper(chart), "chart" + charts));
      close("figure");
    }
  }

  String markup() {
    return markup.toString();
  }

  private void table(DisplayTable table, String classes, IntFunction<Optional<String>> idOfRow) {
    open("div class=\"" + classes + '"').open("table").open("thead").open("tr");
    table
        .columns()
        .forEach(column -> element(column.numeric() ? "th" : "th class=\"t\"", column.heading()));
    close("tr").close("thead").open("tbody");
    for (int row = 0; row < table.rows(); row++) {
      open("tr");
      for (int column = 0; column < table.columns().size(); column++) {
        cell(table.columns().get(column), row, column == 0 ? idOfRow.apply(row) : Optional.empty());
      }
      close("tr");
    }
    close("tbody").close("table").close("div");
  }

  private void cell(DisplayTable.Column column, int row, Optional<String> id) {
    String text = column.cells().get(row);
    if (id.isPresent()) {
      open("td class=\"t\"").link(id.get(), text).close("td");
    } else if (column.numeric()) {
      element("td", text);
    } else if (column.heading().endsWith("erdict")) {
      element(
          Words.of(Verdict.MISSED).equals(text) || Words.of(Verdict.UNJUDGED).equals(text)
              ? "td class=\"t verdict bad\""
              : "td class=\"t verdict\"",
          text);
    } else {
      element("td class=\"t\"", text);
    }
  }
}
