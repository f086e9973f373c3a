package org.canorder.model.xml;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A character that XML cannot hold is written as in Office files, {@code _x0007_}, so that no
 * pasted text can make a save fail.
 */
final class TextEscapes {
  /** Also an underscore that could be taken for the start of an escape. */
  private static final Pattern UNSAFE =
      Pattern.compile(
          "[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]|_(?=x[0-9A-F]{4})");

  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-F]{4})_");

  private TextEscapes() {}

  static String escape(String text) {
    return UNSAFE
        .matcher(text)
        .replaceAll(match -> String.format(Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
  }

  static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
  }
}
