package org.canorder.tables;

import java.util.regex.Pattern;

/** Keeps text in a CSV file or on the clipboard from being run as a formula by a spreadsheet. */
public final class FormulaGuard {
  /** Text that already begins with apostrophes gets one more, so that the guard can be undone. */
  private static final Pattern RISKY = Pattern.compile("'*+[\\s\\p{Z}]*+[=+\\-@＝＋－＠]");

  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

  private FormulaGuard() {}

  /** The text behind an apostrophe, if a spreadsheet would take it for a formula. */
  public static String protect(String text) {
    return RISKY.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Undoes {@link #protect}, and the {@code ="007"} by which other programs keep text as text. */
  public static String restore(String text) {
    if (text.startsWith("'") && RISKY.matcher(text).lookingAt()) {
      return text.substring(1);
    }
    return text.startsWith("=") && TEXT_FORMULA.matcher(text).matches()
        ? text.substring(2, text.length() - 1)
        : text;
  }
}
