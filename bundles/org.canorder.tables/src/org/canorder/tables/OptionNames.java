package org.canorder.tables;

import java.util.Locale;

/** What messages call the options: words to type, or the fields of a page. */
@FunctionalInterface
public interface OptionNames {
  /** Such as {@code --date-order dmy}. */
  OptionNames COMMAND_LINE =
      (option, value) ->
          ("--" + option.name().toLowerCase(Locale.ROOT).replace('_', '-') + " " + value).strip();

  /** For an option that a page has no field for. */
  OptionNames ELSEWHERE =
      (option, value) -> COMMAND_LINE.of(option, value) + " (command line only)";

  /** An option set to a value, which is given as it is typed, and may be empty. */
  String of(UserOption option, String value);

  /** The option itself. */
  default String of(UserOption option) {
    return of(option, "");
  }
}
