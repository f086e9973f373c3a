package org.canorder.tables;

import java.text.Normalizer;
import java.util.Set;

/**
 * A cell as it was read.
 *
 * @param kind what the file says it is; CSV knows no numbers and no dates
 * @param text without surrounding blanks; a number with a decimal point, a date in ISO form
 * @param percent whether it is a number that its workbook shows as a percentage
 */
public record Field(Kind kind, String text, boolean percent) {
  /** No value. */
  public static final Field EMPTY = new Field(Kind.EMPTY, "");

  private static final int QUOTED_LENGTH = 60;
  private static final Set<String> DASHES = Set.of("-", "–", "—");
  private static final Set<String> ERRORS =
      Set.of(
          "#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!");

  /** What a cell holds. */
  public enum Kind {
    /** Nothing, or only blanks. */
    EMPTY,
    /** Text, which may spell a number. */
    TEXT,
    /** A number cell of a workbook. */
    NUMBER,
    /** A date cell of a workbook. */
    DATE,
    /** A formula that failed, or whose result was not saved. */
    ERROR
  }

  /** One that is not shown as a percentage. */
  public Field(Kind kind, String text) {
    this(kind, text, false);
  }

  /** The field for text from a file or the clipboard. */
  public static Field of(String raw) {
    String text = clean(raw);
    if (text.isEmpty()) {
      return EMPTY;
    }
    return new Field(text.charAt(0) == '#' && ERRORS.contains(text) ? Kind.ERROR : Kind.TEXT, text);
  }

  /** Whether there is no value. */
  public boolean isEmpty() {
    return kind == Kind.EMPTY;
  }

  /** Whether there is only a dash, which is how reports write 0. */
  public boolean isDash() {
    return DASHES.contains(text);
  }

  /** Text without the differences that nobody sees: outer blanks, and how accents are stored. */
  static String clean(String raw) {
    int start = 0;
    int end = raw.length();
    while (start < end && isBlank(raw.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(raw.charAt(end - 1))) {
      end--;
    }
    String text = raw.substring(start, end);
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter == '\r' || letter >= 0x300) {
        return Normalizer.normalize(text.replace("\r\n", "\n"), Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** A user's text as a message shows it: quoted, short and on one line. */
  public static String quote(String text) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  private static boolean isBlank(char letter) {
    return letter <= ' ' || Character.isSpaceChar(letter) || letter == 0x200B || letter == 0xFEFF;
  }
}
