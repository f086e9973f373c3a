package org.canorder.history;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;

/**
 * What the user chooses to leave out of a history, or to join.
 *
 * @param from the first day to use
 * @param until the last day to use
 * @param leaveOut of {@link #REMOVABLE}: for outliers the lines go, for the others the items
 * @param excluded the names of items to leave out
 * @param mergeCase whether names that differ only in case are one
 */
public record Cleaning(
    Optional<LocalDate> from,
    Optional<LocalDate> until,
    Set<Flag> leaveOut,
    Set<String> excluded,
    boolean mergeCase) {
  /** The flags by which something can be left out. */
  public static final Set<Flag> REMOVABLE = Set.of(Flag.OUTLIERS, Flag.STOPPED, Flag.FEW_LINES);

  /** Only the standing rules. */
  public static final Cleaning STANDARD =
      new Cleaning(Optional.empty(), Optional.empty(), Set.of(), Set.of(), false);

  /** A negative line cancels an order of the same quantity that is at most this old. */
  public static final int CANCELLATION_DAYS = 30;

  /** Copies the sets. */
  public Cleaning {
    leaveOut = Set.copyOf(leaveOut);
    excluded = Set.copyOf(excluded);
  }
}
