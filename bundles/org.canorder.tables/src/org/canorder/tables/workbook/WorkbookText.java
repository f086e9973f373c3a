package org.canorder.tables.workbook;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code _x000D_} escapes by which a workbook stores characters that XML cannot. */
public final class WorkbookText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern UNSAFE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\p{Cs}\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4})");

  private WorkbookText() {}

  /** A text as a workbook stores it. */
  public static String escape(String text) {
    return UNSAFE
        .matcher(text)
        .replaceAll(
            match ->
                "_x" + HexFormat.of().withUpperCase().toHexDigits(match.group().charAt(0)) + "_");
  }

  /** The text that a stored one stands for. */
  public static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    Character.toString(HexFormat.fromHexDigits(match.group(1)))));
  }
}
