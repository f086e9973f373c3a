package org.canorder.model.values;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.canorder.core.SizeDistribution;
import org.canorder.core.UnmetDemand;
import org.canorder.model.xml.ValueText;

/** The values that a column of the kind {@link Column.Kind#CHOICE} can hold, and their words. */
public final class ChoiceWords {
  private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z}\\p{Pd}_]+");

  /** The shapes of demand sizes. */
  public static final ChoiceWords DISTRIBUTIONS =
      new ChoiceWords("a distribution", List.of(SizeDistribution.values()), Map.of());

  /** Whether customers wait. Yes and no are not among the words, as either could mean both. */
  static final ChoiceWords UNMET_DEMAND =
      new ChoiceWords(
          "a word for what becomes of unmet demand",
          List.of(UnmetDemand.values()),
          Map.of(
              UnmetDemand.BACKORDERED,
              List.of(
                  "backorder",
                  "backorders",
                  "backordering",
                  "backlog",
                  "backlogged",
                  "wait",
                  "waits",
                  "waiting",
                  "customers wait"),
              UnmetDemand.LOST,
              List.of(
                  "lose",
                  "lost sale",
                  "lost sales",
                  "sale lost",
                  "sales lost",
                  "sale is lost",
                  "the sale is lost",
                  "sales are lost",
                  "no backorder",
                  "no backorders")));

  private final String noun;
  private final List<Enum<?>> values;
  private final Map<String, Enum<?>> spellings = new HashMap<>();

  private ChoiceWords(String noun, List<Enum<?>> values, Map<Enum<?>, List<String>> synonyms) {
    this.noun = noun;
    this.values = values;
    values.forEach(value -> spellings.put(key(wordFor(value)), value));
    synonyms.forEach((value, words) -> words.forEach(word -> spellings.put(key(word), value)));
  }

  /** The word that files hold for a value, such as {@code negative-binomial}. */
  public static String wordFor(Enum<?> value) {
    return ValueText.of(value);
  }

  /** All values. */
  public List<Enum<?>> values() {
    return values;
  }

  /** The word for each value. */
  public List<String> words() {
    return values.stream().map(ChoiceWords::wordFor).toList();
  }

  /** The value that a text names, whatever its case, spaces, hyphens and underscores. */
  public Optional<Enum<?>> parse(String text) {
    return Optional.ofNullable(spellings.get(key(text)));
  }

  /** The sentence that says of a text, in its quotation marks, that it names no value. */
  public String refusal(String quoted) {
    return quoted + " is not " + noun + ".";
  }

  /** The sentence that says what to write instead. */
  public String fix() {
    return "Write one of " + String.join(", ", words()) + ".";
  }

  private static String key(String text) {
    return GAPS.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
