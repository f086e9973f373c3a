package org.canorder.mutation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The chance of one case, the hostile values it draws from, and a record of what it did. */
final class Dice {
  /** The ends of Java's types, the stated limits from both sides, and what is no number. */
  private static final List<String> NUMBERS =
      List.of(
          ("0 -0 -1 1 2 0.5 0.999999999 0.999999 1.000001 1e-6 1e-9 1e-10 1e-300 4.9e-324 365 3650"
                  + " 36525 65536 1000000 9999999 1e9 1e12 1e13 1e18 1e308 -1e12 -1e308 1e999"
                  + " 1e999999999 1e-999999999 2147483647 2147483648 -2147483648"
                  + " 9223372036854775807 9223372036854775808 NaN Infinity -Infinity")
              .split(" "));

  /** What a model may hold, and so what reaches the engine. */
  private static final List<String> PERMITTED =
      List.of("0 1e-9 1e-6 1e-3 5e-1 999999e-6 1 10 365 3650 1e6 1e9 1e12".split(" "));

  private static final List<String> WORDS =
      List.of(
          "",
          " ",
          "x",
          "true",
          "=1+1",
          "#N/A",
          "50%",
          "(12)",
          "1,234",
          "1.2.3",
          "%s{0}$1\\",
          "_xD800_",
          "_x0000_",
          "&lt;b&gt;",
          "&#1114111;",
          "Işık",
          "\uD83D\uDE00",
          "\u202E",
          "\u0663",
          "empirical",
          "poisson",
          "gamma",
          "constant",
          "thorough",
          "0001-01-01",
          "9999-12-31",
          "+999999999-12-31",
          "2025-02-30",
          "1/2/3",
          "2025-W53",
          "Q4 9999",
          "2024-01-01 24:61",
          "PT-1S",
          "PT2562047788015215H");

  private static final int LONG_TEXT = 70_000;

  private final SplittableRandom random;
  private final List<String> notes = new ArrayList<>();

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** From 0 up to, but without, the bound. */
  int below(int bound) {
    return random.nextInt(bound);
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** An extreme number, or the given one at another order of magnitude. */
  String number(String old) {
    return below(3) == 0 && old.matches("-?\\d{1,20}(\\.\\d{1,20})?")
        ? new BigDecimal(old).scaleByPowerOfTen(below(21) - 10).toPlainString()
        : oneOf(NUMBERS);
  }

  /** An extreme number within the stated limits. */
  String permitted() {
    return oneOf(PERMITTED);
  }

  /** Anything that a cell or an attribute should not hold. */
  String value(String old) {
    if (below(20) == 0) {
      return oneOf(List.of("9", "x", "1 ", "0.")).repeat(LONG_TEXT);
    }
    return below(2) == 0 ? number(old) : oneOf(WORDS);
  }

  void note(String what) {
    notes.add(what);
  }

  /** All that was noted. */
  String notes() {
    return String.join("; ", notes);
  }
}
