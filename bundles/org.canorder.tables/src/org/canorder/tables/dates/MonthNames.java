package org.canorder.tables.dates;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.canorder.tables.Names;

/** The months as they are named, or cut short, in the languages of the usual exports. */
final class MonthNames {
  private static final Map<String, Integer> BY_NAME = collect();

  private MonthNames() {}

  /** The month from 1, or 0 if the word names none. */
  static int numberOf(String word) {
    return BY_NAME.getOrDefault(Names.key(word), 0);
  }

  private static Map<String, Integer> collect() {
    Map<String, Integer> names = new HashMap<>(Map.of("sept", 9, "mrz", 3));
    for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl", "tr", "sv")) {
      for (Month month : Month.values()) {
        for (TextStyle style :
            List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
          names.putIfAbsent(
              Names.key(month.getDisplayName(style, Locale.forLanguageTag(language))),
              month.getValue());
        }
      }
    }
    return names;
  }
}
