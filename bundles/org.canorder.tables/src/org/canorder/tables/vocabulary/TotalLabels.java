package org.canorder.tables.vocabulary;

import java.util.Optional;
import java.util.regex.Pattern;
import org.canorder.tables.Field;
import org.canorder.tables.Row;

/** Tells the labels of totals from the names of items. */
public final class TotalLabels {
  private static final Pattern STARS = Pattern.compile("\\*{1,5}");
  private static final Pattern WORDS = Pattern.compile("[\\s:]+");

  private TotalLabels() {}

  /** Whether a text is just such a label: "Total", "Grand Total", or the stars of an SAP list. */
  public static boolean isLabel(String text) {
    return Vocabulary.Words.TOTAL.has(text) || STARS.matcher(text).matches();
  }

  /** What a text such as "PEG-1 Total" or "Total for March" would be the total of. */
  public static Optional<String> subjectOf(String text) {
    if (text.length() > Heading.LONGEST) {
      return Optional.empty();
    }
    String[] first = WORDS.split(text, 2);
    if (first.length < 2) {
      return Optional.empty();
    }
    if (Vocabulary.Words.TOTAL.has(first[0])) {
      return Optional.of(first[1].replaceFirst("(?i)^(for|of|-) ", ""));
    }
    int last = text.lastIndexOf(' ');
    return last > 0 && Vocabulary.Words.TOTAL.has(text.substring(last))
        ? Optional.of(text.substring(0, last).replaceFirst(" -$", "").strip())
        : Optional.empty();
  }

  /** Whether any cell of a row is such a label, or begins or ends with one. */
  public static boolean areIn(Row row) {
    return row.fields().stream()
        .filter(field -> !field.isEmpty())
        .map(Field::text)
        .anyMatch(text -> isLabel(text) || subjectOf(text).isPresent());
  }
}
