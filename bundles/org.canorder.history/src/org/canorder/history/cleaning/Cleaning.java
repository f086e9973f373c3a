package org.canorder.history.cleaning;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the user chooses to leave out of a history, or to join.
 *
 * @param from the first day to use
 * @param until the last day to use
 * @param leaveOut of {@link #REMOVABLE}: for outliers and repeats the lines go, for the others the
 *     items
 * @param excluded the names of items to leave out
 * @param excludedIfSold the same, but no fault if the history lacks them, as next week's may
 * @param mergeCase whether names that differ only in case are one
 * @param splitSuppliers whether an item that is sold under several suppliers is one item of each
 */
public record Cleaning(
    Optional<LocalDate> from,
    Optional<LocalDate> until,
    Set<Flag> leaveOut,
    Set<String> excluded,
    Set<String> excludedIfSold,
    boolean mergeCase,
    boolean splitSuppliers) {
  /** The flags by which something can be left out. */
  public static final Set<Flag> REMOVABLE =
      Set.of(Flag.OUTLIERS, Flag.REPEATS, Flag.STOPPED, Flag.FEW_LINES);

  /** Only the standing rules. */
  public static final Cleaning STANDARD =
      new Cleaning(Optional.empty(), Optional.empty(), Set.of(), Set.of(), false);

  /** A negative line cancels an order of the same quantity that is at most this old. */
  public static final int CANCELLATION_DAYS = 30;

  /** Copies the sets. */
  public Cleaning {
    leaveOut = Set.copyOf(leaveOut);
    excluded = Set.copyOf(excluded);
    excludedIfSold = Set.copyOf(excludedIfSold);
  }

  /** With one supplier an item, and every excluded item in the history. */
  public Cleaning(
      Optional<LocalDate> from,
      Optional<LocalDate> until,
      Set<Flag> leaveOut,
      Set<String> excluded,
      boolean mergeCase) {
    this(from, until, leaveOut, excluded, Set.of(), mergeCase, false);
  }

  /** All that these or some earlier choices leave out or join, within the dates of these. */
  public Cleaning over(Cleaning earlier) {
    return new Cleaning(
        from,
        until,
        union(leaveOut, earlier.leaveOut),
        excluded,
        union(excludedIfSold, earlier.allExcluded()),
        mergeCase || earlier.mergeCase,
        splitSuppliers || earlier.splitSuppliers);
  }

  /** The names of all items to leave out. */
  public Set<String> allExcluded() {
    return union(excluded, excludedIfSold);
  }

  private static <T> Set<T> union(Set<T> some, Set<T> others) {
    return Stream.concat(some.stream(), others.stream()).collect(Collectors.toSet());
  }
}
