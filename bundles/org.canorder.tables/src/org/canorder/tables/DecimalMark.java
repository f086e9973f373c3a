package org.canorder.tables;

import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** What parts the whole number from its fraction. The other mark may group thousands. */
public enum DecimalMark {
  /** 1,234.5 */
  POINT,
  /** 1.234,5 */
  COMMA;

  /** The mark of a locale, for numbers that its user types. */
  public static DecimalMark of(Locale locale) {
    return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? COMMA : POINT;
  }

  /** The word for it in messages and after {@code --decimal}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The comma for the point, and the point for the comma. */
  public DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }
}
