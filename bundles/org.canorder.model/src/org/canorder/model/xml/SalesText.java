package org.canorder.model.xml;

import org.canorder.core.SalesLines;

/**
 * Sales lines as text, and back to the bit. After the launch day comes a word a line: {@code 12} is
 * one unit on day 12, and {@code 12:3600x5} is five units 3,600 seconds into that day.
 */
final class SalesText {
  private static final int SECONDS_A_DAY = 86_400;

  private SalesText() {}

  static String of(SalesLines sales) {
    StringBuilder text = new StringBuilder();
    appendTime(text, sales.launchDay());
    for (int line = 0; line < sales.count(); line++) {
      appendTime(text.append(' '), sales.day(line));
      if (sales.quantity(line) != 1) {
        appendNumber(text.append('x'), sales.quantity(line));
      }
    }
    return text.toString();
  }

  /** Takes one word at a time, as there may be millions. */
  static SalesLines parse(String text) {
    int count = 0;
    for (int at = nextWord(text, 0); at < text.length(); at = nextWord(text, at)) {
      count++;
    }
    double[] days = new double[count];
    double[] quantities = new double[count];
    try {
      int at = 0;
      for (int line = 0; line < count; line++) {
        at = nextWord(text, at);
        String word = text.substring(at, endOfWord(text, at));
        int times = word.indexOf('x');
        days[line] = time(times < 0 ? word : word.substring(0, times));
        quantities[line] = times < 0 ? 1 : ValueText.number(word.substring(times + 1));
      }
      return new SalesLines(time(text.substring(0, endOfWord(text, 0))), days, quantities);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Write the launch day, then rising days with quantities above 0, such as 0 3x12 5x2. Or fit the history again.",
          e);
    }
  }

  private static void appendTime(StringBuilder text, double time) {
    long day = (long) time;
    long second = Math.round((time - day) * SECONDS_A_DAY);
    if (second > 0 && timeOf(day, second) == time) {
      text.append(day).append(':').append(second);
    } else {
      appendNumber(text, time);
    }
  }

  private static void appendNumber(StringBuilder text, double number) {
    if (number > 0 && number == (int) number) {
      text.append((int) number);
    } else {
      text.append(ValueText.of(number));
    }
  }

  private static double time(String text) {
    int colon = text.indexOf(':');
    return colon < 0
        ? ValueText.number(text)
        : timeOf(
            Long.parseLong(text, 0, colon, 10), Long.parseLong(text, colon + 1, text.length(), 10));
  }

  private static double timeOf(long day, long second) {
    return ((double) day * SECONDS_A_DAY + second) / SECONDS_A_DAY;
  }

  private static int endOfWord(String text, int start) {
    int space = text.indexOf(' ', start);
    return space < 0 ? text.length() : space;
  }

  private static int nextWord(String text, int start) {
    int at = endOfWord(text, start);
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at;
  }
}
