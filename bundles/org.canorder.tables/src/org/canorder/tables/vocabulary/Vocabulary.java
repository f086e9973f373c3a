package org.canorder.tables.vocabulary;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.TableKind;

/**
 * The usual names of columns and of the values in them, as {@code headers.txt} and {@code
 * values.txt} list them.
 */
public final class Vocabulary {
  private static final Map<String, Section> HEADERS = load("headers.txt");
  private static final Map<String, Section> VALUES = load("values.txt");

  /** How sure a header makes its role. */
  public enum Certainty {
    /** It is a name of the role. */
    NAMED,
    /** It holds words that point to the role. */
    WORDED,
    /** It is a name that is as often given to money. */
    DOUBTFUL
  }

  /**
   * How well a header fits a role.
   *
   * @param rank lower is better
   */
  public record Match(int rank, Certainty certainty) {}

  private record Phrase(int rank, List<String> words) {}

  private record Section(Map<String, Match> names, List<Phrase> phrases, Set<String> vetoes) {
    Section() {
      this(new HashMap<>(), new ArrayList<>(), new HashSet<>());
    }

    void add(String line) {
      char mark = line.charAt(0);
      for (String entry : ("~?!".indexOf(mark) < 0 ? line : line.substring(1)).split("\\|")) {
        // Odd ranks are left for the same name with a note in brackets.
        int rank = 2 * (1 + names.size() + phrases.size());
        switch (mark) {
          case '~' -> phrases.add(new Phrase(rank, Heading.wordsOf(entry)));
          case '!' -> vetoes.addAll(Heading.wordsOf(entry));
          default ->
              names.putIfAbsent(
                  Names.key(entry),
                  new Match(rank, mark == '?' ? Certainty.DOUBTFUL : Certainty.NAMED));
        }
      }
    }
  }

  /** A list of {@code values.txt}. */
  public enum Words {
    /** Statuses of an order that was called off. */
    CANCELLED,
    /** Statuses of an order that was paid back in full. */
    REFUNDED,
    /** Statuses of what is not an order yet. */
    DRAFT,
    /** What a column of cancellations holds where there is none. */
    NO,
    /** Movements to a customer, or into production. */
    SALE,
    /** Movements back from a customer. */
    RETURN,
    /** Movements from a supplier. */
    RECEIPT,
    /** Transfers, corrections and scrap. */
    INTERNAL,
    /** Labels of a row of totals. */
    TOTAL,
    /** Names for single pieces. */
    PIECE,
    /** What a stock cell says of an item that is not counted there. */
    UNTRACKED,
    /** Headers of a column that names products, and can stand in for their codes. */
    PRODUCT_NAME,
    /** Words in the header of a column that is not suggested for the item. */
    NO_ITEM,
    /** Words in the header of a column that is not suggested for a quantity. */
    NO_QUANTITY,
    /** Headers of a sale's quantity in the unit that it is stocked in. */
    BASE_QUANTITY,
    /** Headers of what tells a product's variants apart. */
    VARIANT,
    /** Headers of a target that do not say which kind it is. */
    SERVICE_LEVEL,
    /** Units that hold several pieces. */
    PACK,
    /** Units of time. */
    TIME,
    /** Statuses of stock that cannot be sold. */
    HELD_BACK,
    /** What some exports put before each header of an order's lines. */
    PREFIX;

    private final String section = "values " + name().toLowerCase(Locale.ROOT);

    /** Whether a text is in the list, whatever its case and punctuation. */
    public boolean has(String text) {
      return text.length() <= Heading.LONGEST
          && VALUES.get(section).names().containsKey(Names.key(text));
    }
  }

  private Vocabulary() {}

  /** Whether a header is one of the names that are listed for a role. */
  public static boolean names(TableKind kind, Role role, String header) {
    return match(kind, role, Heading.of(header))
        .filter(match -> match.certainty() == Certainty.NAMED)
        .isPresent();
  }

  /** Whether a header names a role, or points to it. */
  public static boolean fits(TableKind kind, Role role, Heading heading) {
    return match(kind, role, heading).isPresent();
  }

  /** How well a header fits a role, if at all. */
  public static Optional<Match> match(TableKind kind, Role role, Heading heading) {
    if (heading.isQuestion() && !role.equals(Role.CANCELLED)
        || role.content() == Role.Content.QUANTITIES && heading.isOfMoney()) {
      return Optional.empty();
    }
    Section section = HEADERS.getOrDefault(kind.id() + " " + role.id(), new Section());
    return named(section, role, heading.key())
        .or(
            () ->
                named(section, role, heading.stem())
                    .map(match -> new Match(match.rank() + 1, match.certainty())))
        .or(() -> worded(section, heading.words()));
  }

  private static Optional<Match> named(Section section, Role role, String key) {
    return Optional.ofNullable(section.names().get(key))
        .or(
            () ->
                Optional.of(new Match(0, Certainty.NAMED))
                    .filter(own -> key.equals(role.id().replace("_", ""))));
  }

  private static Optional<Match> worded(Section section, List<String> words) {
    return section.phrases().stream()
        .filter(
            phrase ->
                words.containsAll(phrase.words()) && Collections.disjoint(words, section.vetoes()))
        .findFirst()
        .map(phrase -> new Match(phrase.rank(), Certainty.WORDED));
  }

  private static Map<String, Section> load(String resource) {
    Map<String, Section> sections = new HashMap<>();
    List<Section> open = List.of();
    for (String line : linesOf(resource)) {
      if (line.startsWith("[")) {
        String[] parts = line.substring(1, line.length() - 1).split(": ");
        open =
            Stream.of(parts[0].split(" "))
                .map(
                    table ->
                        sections.computeIfAbsent(table + " " + parts[1], absent -> new Section()))
                .toList();
      } else {
        open.forEach(section -> section.add(line));
      }
    }
    return sections;
  }

  private static List<String> linesOf(String resource) {
    try (InputStream in = Vocabulary.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split("//", 2)[0].strip())
          .filter(line -> !line.isEmpty())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
