package org.canorder.cli.options;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.canorder.core.input.InputException;
import org.canorder.report.Words;
import org.canorder.tables.Names;

/** Words for a name that is not among those there are. */
public final class UnknownName {
  private static final int MOST_LISTED = 12;

  private UnknownName() {}

  /** Says that a name is unknown, what may be meant, and what there is. */
  public static String unknown(String noun, String given, List<String> known) {
    String key = Names.key(given);
    Optional<String> meant =
        Names.closest(given, known)
            .or(
                () ->
                    known.stream()
                        .filter(name -> key.length() > 2 && Names.key(name).startsWith(key))
                        .findFirst());
    return "There is no "
        + noun
        + " '"
        + given
        + "'."
        + meant.map(UnknownName::didYouMean).orElse("")
        + switch (known.size()) {
          case 0 -> " There are none.";
          case 1 -> " There is only " + known.get(0) + ".";
          default -> " There are " + Words.list(known, MOST_LISTED) + ".";
        };
  }

  /** The choice that an option's NAME=VALUE names, with the value. */
  public static <T> Map.Entry<T, String> assignment(
      String option, String text, String noun, List<T> choices, Function<T, String> nameOf)
      throws InputException {
    String[] parts = text.split("=", 2);
    if (parts.length < 2) {
      throw new InputException(
          option + " " + text + " lacks a value. Write the " + noun + ", then =, then the value.");
    }
    return choices.stream()
        .filter(choice -> Names.key(nameOf.apply(choice)).equals(Names.key(parts[0])))
        .findFirst()
        .map(choice -> Map.entry(choice, parts[1].strip()))
        .orElseThrow(
            () ->
                new InputException(
                    option
                        + ": "
                        + unknown(noun, parts[0], choices.stream().map(nameOf).toList())));
  }

  /** A sentence to append to a message, with its leading blank. */
  public static String didYouMean(String name) {
    return " Did you mean " + name + "?";
  }

  /** The groups that {@code --group} names, in their own order; all if it names none. */
  static <G> List<G> groups(
      List<G> groups, Function<G, String> nameOf, List<String> names, Path file)
      throws InputException {
    List<String> known = groups.stream().map(nameOf).map(UnknownName::composed).toList();
    List<String> wanted = names.stream().map(UnknownName::composed).toList();
    List<String> faults =
        wanted.stream()
            .filter(name -> !known.contains(name))
            .map(name -> file + ": " + unknown("group", name, known))
            .toList();
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return groups.stream()
        .filter(group -> wanted.isEmpty() || wanted.contains(composed(nameOf.apply(group))))
        .toList();
  }

  /** An accent may be typed as part of its letter or after it. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
