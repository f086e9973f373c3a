package org.canorder.report;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.canorder.tables.write.OutputTable;
import org.canorder.tables.write.Sheet;
import org.canorder.tables.write.Sheet.Style;

/** Dresses the tables that are made for scripts as sheets for people. */
public final class Sheets {
  private static final Pattern SHARE =
      Pattern.compile("probability|fill_rate|cycle_service|urgency|share|holding_rate");
  private static final Pattern AMOUNT =
      Pattern.compile("cost|value|saving|difference|orders|mean_stock|_position|due_in_days");

  private Sheets() {}

  /** With "Fill rate" for {@code fill_rate}, and the format that the header calls for. */
  public static Sheet of(String name, OutputTable table) {
    Map<String, Style> styles = new HashMap<>();
    for (String header : table.headers()) {
      if (SHARE.matcher(header).find()) {
        styles.put(heading(header), Style.SHARE);
      } else if (AMOUNT.matcher(header).find()) {
        styles.put(heading(header), Style.AMOUNT);
      } else if ("reason".equals(header)) {
        styles.put(heading(header), Style.PROSE);
      }
    }
    List<String> headings = table.headers().stream().map(Sheets::heading).toList();
    return new Sheet(name, new OutputTable(headings, table.rows()), styles);
  }

  /** A row a sentence. */
  public static Sheet sentences(String name, List<String> sentences) {
    return new Sheet(
        name,
        new ExactTable<String>().text(name, text -> text).of(sentences),
        Map.of(name, Style.PROSE));
  }

  private static String heading(String header) {
    return header.substring(0, 1).toUpperCase(Locale.ROOT) + header.substring(1).replace('_', ' ');
  }
}
