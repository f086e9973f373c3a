package org.canorder.mutation;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Damages bytes, XML and CSV. A text has a character for each byte, so that any byte can be in it.
 */
final class TextDamage {
  private static final String TELLING = "\",;\t\r\n.-%=e019<>/&A\0";
  private static final int MANY = 300;
  private static final int LONGEST_NOTE = 60;

  private static final Pattern BYTE = Pattern.compile("(?s).");
  private static final Pattern STRETCH = Pattern.compile("(?s).{1,24}");
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w.-])-?\\d++(?:\\.\\d++)?(?![a-z/-])");
  private static final Pattern DATE_PART = Pattern.compile("\\d++(?=[-:])|(?<=[-:])\\d++");
  private static final Pattern LINE = Pattern.compile(".*+\n");
  private static final Pattern CELL = Pattern.compile("(?m)(?<=^|[,;])[^,;\n]*+");
  private static final Pattern ATTRIBUTE = Pattern.compile(" \\w++=\"[^\"]*+\"");
  private static final Pattern ATTRIBUTE_NAME = Pattern.compile("(?<= )\\w++(?==\")");
  private static final Pattern VALUE = Pattern.compile("(?<==\")[^\"]*+|(?<=>)[^<\n]++");
  private static final Pattern EMPTY_ELEMENT = Pattern.compile("<[^<>]*/>");

  private final Dice dice;

  TextDamage(Dice dice) {
    this.dice = dice;
  }

  /** Knows nothing of the format. */
  String bytes(String text) {
    return switch (dice.below(7)) {
      case 0, 1 -> replace(text, BYTE, old -> Character.toString(dice.below(256)));
      case 2 -> replace(text, BYTE, old -> telling());
      case 3 -> replace(text, BYTE, old -> old + telling());
      case 4 -> rearrange(text, STRETCH);
      case 5 -> noted("cut off", text.substring(0, dice.below(text.length() + 1)));
      default ->
          noted(
              "as UTF-16",
              new String(
                  text.getBytes(
                      dice.oneOf(List.of(StandardCharsets.UTF_16, StandardCharsets.UTF_16LE))),
                  StandardCharsets.ISO_8859_1));
    };
  }

  /** Leaves XML mostly well-formed, so that the damage gets past the parser. */
  String xml(String text) {
    return switch (dice.below(10)) {
      case 0, 1 -> replace(text, NUMBER, dice::number);
      case 2, 3 -> extremes(text);
      case 4 -> replace(text, VALUE, this::value);
      case 5 -> rearrange(text, dice.oneOf(List.of(VALUE, ATTRIBUTE_NAME, NUMBER)));
      case 6 -> rearrange(text, ATTRIBUTE);
      case 7 -> rearrange(text, EMPTY_ELEMENT);
      case 8 -> rearrange(text, element(text));
      default -> bytes(text);
    };
  }

  String csv(String text) {
    return switch (dice.below(11)) {
      case 0, 1 -> replace(text, NUMBER, dice::number);
      case 2, 3 -> extremes(text);
      case 4 -> replace(text, CELL, this::value);
      case 5 -> rearrange(text, CELL);
      case 6 -> rearrange(text, LINE);
      case 7 -> columns(text);
      case 8 -> replace(text, DATE_PART.matcher(text).find() ? DATE_PART : CELL, dice::number);
      default -> bytes(text);
    };
  }

  /** Changes one match. */
  String replace(String text, Pattern part, UnaryOperator<String> change) {
    List<MatchResult> parts = part.matcher(text).results().toList();
    if (parts.isEmpty()) {
      return text;
    }
    MatchResult victim = dice.oneOf(parts);
    return put(text, victim, change.apply(victim.group()));
  }

  /** The engine's hard cases take two extremes, such as a dear order and nearly free holding. */
  private String extremes(String text) {
    return replace(replace(text, NUMBER, old -> dice.permitted()), NUMBER, old -> dice.permitted());
  }

  /** Drops, doubles or multiplies one match, or swaps two. */
  private String rearrange(String text, Pattern part) {
    List<MatchResult> parts = part.matcher(text).results().toList();
    if (parts.size() > 1 && dice.below(3) == 0) {
      int first = dice.below(parts.size() - 1);
      MatchResult early = parts.get(first);
      MatchResult late = dice.oneOf(parts.subList(first + 1, parts.size()));
      return put(put(text, late, early.group()), early, late.group());
    }
    return replace(
        text,
        part,
        old ->
            old.repeat(
                dice.oneOf(List.of(0, 0, 0, 2, 2, old.length() < LONGEST_NOTE * MANY ? MANY : 2))));
  }

  /** Matches the elements of one name, with all that is in them. */
  private Pattern element(String text) {
    List<String> names =
        Pattern.compile("</(\\w++)>")
            .matcher(text)
            .results()
            .map(end -> end.group(1))
            .distinct()
            .toList();
    return names.isEmpty()
        ? EMPTY_ELEMENT
        : Pattern.compile("(?s)<(" + dice.oneOf(names) + ")\\b[^>]*+(?<!/)>.*?</\\1>");
  }

  /** Drops or doubles a column, or swaps two under their headers. */
  private String columns(String text) {
    String delimiter = text.contains(";") ? ";" : ",";
    List<List<String>> rows =
        text.lines()
            .<List<String>>map(line -> new ArrayList<>(Arrays.asList(line.split(delimiter, -1))))
            .toList();
    int width = rows.stream().mapToInt(List::size).max().orElse(1);
    int one = dice.below(width);
    int other = dice.below(width);
    String action = dice.oneOf(List.of("drop", "double", "swap"));
    for (List<String> row : rows) {
      if (row.size() > Math.max(one, other)) {
        switch (action) {
          case "drop" -> row.remove(one);
          case "double" -> row.add(other, row.get(one));
          default -> Collections.swap(row, one, row == rows.get(0) ? one : other);
        }
      }
    }
    return noted(
        action + " column " + one + " (" + other + ")",
        rows.stream().map(row -> String.join(delimiter, row) + "\n").collect(Collectors.joining()));
  }

  private String value(String old) {
    return new String(
        dice.value(old).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }

  private String telling() {
    return Character.toString(TELLING.charAt(dice.below(TELLING.length())));
  }

  private String put(String text, MatchResult victim, String replacement) {
    String before = text.substring(Math.max(0, victim.start() - 20), victim.start());
    return noted(
        "after " + quote(before) + ", " + quote(victim.group()) + " to " + quote(replacement),
        text.substring(0, victim.start()) + replacement + text.substring(victim.end()));
  }

  private String noted(String what, String text) {
    dice.note(what);
    return text;
  }

  private static String quote(String text) {
    String shown = text.length() > LONGEST_NOTE ? text.substring(0, LONGEST_NOTE) + "..." : text;
    return "[" + shown.replaceAll("[^ -~]", "?") + "]";
  }
}
