package org.canorder.tables.vocabulary;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.WrittenNumber;

/**
 * A header, taken apart for comparing.
 *
 * @param key all of it, without case and punctuation
 * @param stem the same without a note in brackets
 * @param note what stands in those brackets, such as a unit
 * @param words of all of it
 * @param isQuestion as in "In stock?", whose cells say yes or no
 */
public record Heading(
    String key, String stem, String note, List<String> words, boolean isQuestion) {
  /** No header, label or status is longer, and a cell may be very long. */
  static final int LONGEST = 120;

  private static final Pattern NOTED = Pattern.compile("(?s)(.+?)[(\\[]([^)\\]]*).*");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})");
  private static final Pattern PREFIXED = Pattern.compile("(?s)([^/:]+)[/:](.+)");

  /** The parts of a header. A text that is too long to be one has none. */
  public static Heading of(String header) {
    String text = header.length() > LONGEST ? "" : header.replace("#", " no ");
    Matcher prefixed = PREFIXED.matcher(text);
    if (prefixed.matches() && Vocabulary.Words.PREFIX.has(prefixed.group(1))) {
      text = prefixed.group(2);
    }
    Matcher noted = NOTED.matcher(text);
    boolean hasNote = noted.matches();
    return new Heading(
        Names.key(text),
        Names.key(hasNote ? noted.group(1) : text),
        hasNote ? noted.group(2).strip() : "",
        wordsOf(text),
        text.endsWith("?"));
  }

  /** Whether this is the name that Canorder itself gives a role, perhaps with a note. */
  public boolean isOwnNameOf(Role role) {
    String own = role.id().replace("_", "");
    return own.equals(key) || own.equals(stem);
  }

  static List<String> wordsOf(String text) {
    return WORD_BREAK.splitAsStream(text).map(Names::key).filter(word -> !word.isEmpty()).toList();
  }

  /** As in "Stock (EUR)" or "Sold (value)". */
  boolean isOfMoney() {
    return !note.isEmpty()
        && (Set.of("value", "amount", "cost").contains(Names.key(note))
            || WrittenNumber.typed("1 " + note, DecimalMark.POINT)
                .filter(one -> !one.currency().isEmpty())
                .isPresent());
  }
}
