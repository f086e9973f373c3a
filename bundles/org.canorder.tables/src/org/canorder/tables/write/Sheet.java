package org.canorder.tables.write;

import java.util.Map;

/**
 * A sheet of a workbook that is to be written.
 *
 * @param name on its tab; never a user's text, as a tab allows few characters
 * @param table its content
 * @param styles by header; the numbers of other columns are shown as they are
 */
public record Sheet(String name, OutputTable table, Map<String, Style> styles) {
  /** How a column is shown. Its cells keep every digit. */
  public enum Style {
    /** With thousands separators and two decimals. */
    AMOUNT("#,##0.00"),
    /** As a percentage. */
    SHARE("0.00%"),
    /** Sentences, which run on over several lines. */
    PROSE("@");

    // The library writes a format into XML as it is, so none may hold <, & or a quotation mark.
    final String format;

    Style(String format) {
      this.format = format;
    }
  }

  /** Refuses a name that Excel would, or that would need escaping, and copies the map. */
  public Sheet {
    if (!name.matches("[\\p{L}\\p{N} ,.()-]{1,31}") || "History".equalsIgnoreCase(name)) {
      throw new IllegalArgumentException("A sheet cannot be called " + name);
    }
    styles = Map.copyOf(styles);
  }
}
