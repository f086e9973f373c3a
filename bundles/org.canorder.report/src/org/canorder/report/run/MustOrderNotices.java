package org.canorder.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.UnmetDemand;
import org.canorder.core.run.CheckedItem;
import org.canorder.core.run.Run;
import org.canorder.report.Medium;
import org.canorder.report.Numbers;
import org.canorder.report.Words;

/** What a buyer must know about low must-order points. Items without demand do not count. */
public final class MustOrderNotices {
  private static final int MOST_NAMES = 5;

  private final Run run;
  private final Numbers numbers;

  /** The notices on a run's levels, with the separators of a locale. */
  public MustOrderNotices(Run run, Locale locale) {
    this.run = run;
    numbers = new Numbers(locale);
  }

  /** Which points are below the least that the model allows, and which can never be reached. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<String> tooLow = names(item -> isBelowLeast(item) && !neverTriggers(item));
    if (!tooLow.isEmpty()) {
      warnings.add(
          "The must-order point is below the least that the model allows for "
              + Words.list(tooLow, MOST_NAMES)
              + ". The levels are used as given.");
    }
    List<String> unreachable = names(MustOrderNotices::neverTriggers);
    if (!unreachable.isEmpty()) {
      warnings.add(
          Words.list(unreachable, MOST_NAMES)
              + (unreachable.size() == 1
                  ? " never triggers an order: its must-order point is"
                  : " never trigger an order: their must-order points are")
              + " below 0, and with lost sales stock stops at 0."
              + (run.method().isGiven()
                  ? " The levels are used as given; raise the point to 0 or more."
                  : " Raise the least must-order point to 0 or more, and optimise again."));
    }
    return warnings;
  }

  /** How to read warning points and negative must-order points, as far as the run has them. */
  public List<String> explanations(Medium medium) {
    return Stream.of(warningPoints(), negative(medium)).flatMap(Optional::stream).toList();
  }

  private Optional<String> warningPoints() {
    if (names(item -> item.levels().hasWarningPoint()).isEmpty()) {
      return Optional.empty();
    }
    boolean low =
        !names(item -> item.levels().hasWarningPoint() && item.levels().mustOrder() < 0).isEmpty();
    return Optional.of(
        Words.WARNING_POINT
            + (low
                ? " So read w as the point where an item runs low: an s below 0 only makes its share smaller, and is no fault."
                : ""));
  }

  /** What negative points mean where customers wait, and the ways out, if there are any. */
  public Optional<String> negative(Medium medium) {
    List<String> names =
        names(
            item ->
                item.levels().mustOrder() < 0
                    && !item.levels().hasWarningPoint()
                    && !losesSales(item));
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        numbers.count(names.size(), "item")
            + (names.size() == 1 ? " has" : " have")
            + " a must-order point below 0: "
            + Words.list(names, MOST_NAMES)
            + ". Such an item is ordered along with others; on its own it starts an order only once customers are owed that many units. To order by the time it sells out, "
            + medium.choose("set min_must_order to 0", "give it a least must-order point of 0")
            + " and optimise again. If customers do not wait, "
            + medium.choose(
                "set unmet_demand to lost.", "say in the model that unmet demand is lost."));
  }

  private List<String> names(Predicate<CheckedItem> test) {
    return ItemNames.where(run, item -> hasDemand(item) && test.test(item));
  }

  /** A forecast can be 0 for an item that once sold. */
  private static boolean hasDemand(CheckedItem item) {
    return itemOf(item).demand() > 0
        && !(item.run().group().forecasting().isPresent() && Levels.IDLE.equals(item.levels()));
  }

  private static boolean isBelowLeast(CheckedItem item) {
    return item.run().group().leastMustOrder(itemOf(item)).stream()
        .anyMatch(least -> item.levels().mustOrder() < least);
  }

  private static boolean neverTriggers(CheckedItem item) {
    return losesSales(item) && item.levels().mustOrder() < 0 && item.levels().warningPoint() <= 0;
  }

  private static boolean losesSales(CheckedItem item) {
    return item.run().group().unmetDemand() == UnmetDemand.LOST;
  }

  private static Item itemOf(CheckedItem item) {
    return item.run().group().item(item.index());
  }
}
