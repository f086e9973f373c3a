package org.canorder.history;

import java.time.Period;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.tables.OptionNames;
import org.canorder.tables.UserOption;

/** What the dated lines of a history are totals of. */
public enum Totals {
  /** Nothing: they are single sales. */
  NONE(Period.ZERO),
  /** A week each. */
  WEEK(Period.ofWeeks(1)),
  /** A month each. */
  MONTH(Period.ofMonths(1)),
  /** A quarter each. */
  QUARTER(Period.ofMonths(3));

  private final Period length;

  Totals(Period length) {
    this.length = length;
  }

  /** Those of a period, if a user can choose them. */
  public static Optional<Totals> of(Period period) {
    return Stream.of(values()).filter(totals -> totals.length.equals(period)).findFirst();
  }

  /** Of one period. */
  public Period length() {
    return length;
  }

  /** What a message calls this choice. */
  public String option(OptionNames names) {
    return names.of(UserOption.TOTALS, name().toLowerCase(Locale.ROOT));
  }
}
