package org.canorder.tables.vocabulary;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canorder.tables.Role;

/** Lengths of time that carry their unit, as Business Central's "2W" or a typed "10 days". */
public final class Durations {
  private static final Pattern FORM = Pattern.compile("(?i)<?(\\d{1,4}) ?(?:(d|days?)|w|weeks?)>?");
  private static final int WEEK = 7;

  private Durations() {}

  /** The days in a cell of a column that counts days. */
  public static OptionalInt days(Role role, String text) {
    Matcher parts = FORM.matcher(text);
    return role.id().endsWith("_days") && parts.matches()
        ? OptionalInt.of(Integer.parseInt(parts.group(1)) * (parts.group(2) == null ? WEEK : 1))
        : OptionalInt.empty();
  }
}
