package org.canorder.charts.drawing;

/** Users' names, made fit to stand on a chart. */
final class Labels {
  private Labels() {}

  /** On one line, and without the characters that XML cannot hold. */
  static String plain(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  /** Shortened in the middle, since codes often differ only at their end. */
  static String within(String text, int most) {
    int[] letters = plain(text).codePoints().toArray();
    if (letters.length <= most) {
      return plain(text);
    }
    int tail = most / 3;
    return new String(letters, 0, most - tail - 1)
        + "…"
        + new String(letters, letters.length - tail, tail);
  }
}
