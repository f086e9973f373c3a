package org.canorder.tables;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares the names that people type with the names that are expected. */
public final class Names {
  private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern UNSEEN = Pattern.compile("\\p{Cf}");
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern HYPHENS = Pattern.compile("[\\x{2010}-\\x{2013}\\x{2212}]");
  private static final int NAMES_SHOWN = 5;

  private Names() {}

  /** A name without the differences that nobody sees: kinds of blank and hyphen, Unicode forms. */
  public static String plain(String name) {
    if (name.chars().allMatch(letter -> letter > ' ' && letter < 0x7F)) {
      return name;
    }
    String seen = UNSEEN.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceAll("");
    return BLANKS.matcher(HYPHENS.matcher(seen).replaceAll("-")).replaceAll(" ").strip();
  }

  /** A {@link #plain} name without its case. */
  public static String caseless(String name) {
    return plain(name).toUpperCase(Locale.ROOT);
  }

  /** The first few of some names, and how many more there are. */
  public static String some(Collection<String> names) {
    String first = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
    return names.size() > NAMES_SHOWN
        ? first + " and " + (names.size() - NAMES_SHOWN) + " more"
        : first;
  }

  /** A number of things, such as "1 row" or "1,200 rows". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** A name without case, accents, spacing or punctuation: "Lead Time (Days)" is leadtimedays. */
  public static String key(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    // Turkish Excel makes a dotless ı of the I in ITEM.
    return IGNORED.matcher(plain).replaceAll("").replace('ı', 'i');
  }

  /** The candidate that a name is a slip of the keyboard away from. */
  public static Optional<String> closest(String name, Collection<String> candidates) {
    String typed = key(name);
    int allowed = typed.length() < 3 ? 0 : Math.min(3, 1 + typed.length() / 8);
    Optional<String> best = Optional.empty();
    for (String candidate : candidates) {
      String expected = key(candidate);
      int slips =
          Math.abs(typed.length() - expected.length()) > allowed
              ? Integer.MAX_VALUE
              : distance(typed, expected);
      if (slips <= allowed) {
        best = Optional.of(candidate);
        allowed = slips - 1;
      }
    }
    return best;
  }

  /** Letters added, dropped, replaced, or swapped with a neighbour. */
  private static int distance(String from, String to) {
    int[][] steps = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          steps[i][j] = i + j;
          continue;
        }
        int replaced = steps[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        steps[i][j] = Math.min(replaced, 1 + Math.min(steps[i - 1][j], steps[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          steps[i][j] = Math.min(steps[i][j], steps[i - 2][j - 2] + 1);
        }
      }
    }
    return steps[from.length()][to.length()];
  }
}
