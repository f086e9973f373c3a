package org.canorder.tables;

import java.util.Locale;

/** What messages call the options: words to type, or the fields of a page. */
@FunctionalInterface
public interface OptionNames {
  /** Such as {@code --date-order dmy}. */
  OptionNames COMMAND_LINE =
      (option, value) -> typed(option.name().toLowerCase(Locale.ROOT).replace('_', '-'), value);

  /** An option set to a value, which is given as it is typed, and may be empty. */
  String of(UserOption option, String value);

  /** The option itself. */
  default String of(UserOption option) {
    return of(option, "");
  }

  /** An option of the command line, without its hyphens, as it is typed with a value. */
  static String typed(String option, String value) {
    return ("--" + option + " " + asTyped(value)).strip();
  }

  /** In quotation marks, if a shell would else split or change it. */
  private static String asTyped(String value) {
    if (value.matches("[\\p{L}\\p{N}_=.,/:%+-]*")) {
      return value;
    }
    return value.matches("[^$`\"\\\\]*")
        ? '"' + value + '"'
        : "'" + value.replace("'", "'\\''") + "'";
  }
}
