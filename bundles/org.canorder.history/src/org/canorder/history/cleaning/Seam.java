package org.canorder.history.cleaning;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.canorder.core.SalesCalendar;
import org.canorder.core.input.InputException;
import org.canorder.history.HistorySource;
import org.canorder.history.Totals;
import org.canorder.tables.Names;
import org.canorder.tables.UserOption;

/**
 * How the days of an export meet those that a model keeps, and what is to be said of that.
 *
 * @param kept the model's days
 * @param source of the export
 * @param first the first day that the export covers; any lines before it are strays
 * @param cleaning with the dates that were asked for
 */
record Seam(SalesCalendar kept, HistorySource source, LocalDate first, Cleaning cleaning) {
  /** A gap of fewer days can be a weekend with holidays. */
  private static final int SHORTEST_REFUSED = 7;

  private static final int WEEKEND = 2;

  /** A longer gap passes if one in so many of the model's own silences is as long. */
  private static final int USUAL_SILENCE = 10;

  /** So many lines are expected before it is more than chance that none came. */
  private static final int LINES_MISSED = 10;

  /** Whether some of the model's days were asked for, and are not the export's. */
  boolean keepsAny() {
    return keepsEarlier() || keepsLater();
  }

  /** Whether the export's lines replace those of a day. */
  boolean covers(LocalDate day) {
    return !day.isBefore(first) && !day.isAfter(source.last());
  }

  /** Whether so many kept lines would mean some in the days that are new. */
  boolean wouldShow(int lines) {
    return (double) lines * ChronoUnit.DAYS.between(keptLast(), source.last()) / kept.days()
        >= LINES_MISSED;
  }

  /** The days of both, as far as they were asked for. */
  UsedDays usedDays() throws InputException {
    return UsedDays.of(
        source,
        Collections.min(List.of(kept.start(), source.first())),
        Collections.max(List.of(keptLast(), source.last())),
        cleaning);
  }

  /**
   * Refuses an export that does not continue the model's sales.
   *
   * @param linesByDay gives the number of the model's lines on each of its days
   */
  void check(Supplier<int[]> linesByDay) throws InputException {
    if (!source.period().equals(kept.period())) {
      throw refusal(
          "it has %s, but the model keeps %s, so the two cannot be joined. Export them alike%s"
              .formatted(
                  words(source.period()),
                  words(kept.period()),
                  Totals.of(kept.period().orElse(Period.ZERO))
                      .map(totals -> " or, if they are, give " + totals.option(source.names()))
                      .orElse("")));
    }
    if (kept.period().filter(period -> !isInStep(period)).isPresent()) {
      throw refusal(
          "its periods start on %s and the model's on %s, so they do not fit together. Export them with the same first day"
              .formatted(source.first(), kept.start()));
    }
    if (gap() > 0
        && cleaning.from().isEmpty()
        && (kept.period().isPresent()
            || gap() >= SHORTEST_REFUSED && !isUsual(gap(), linesByDay.get()))) {
      throw refusal(
          "%s. Export those days too or, if nothing was sold in them, give %s"
              .formatted(
                  gapWords(),
                  source
                      .names()
                      .of(
                          UserOption.FROM,
                          Collections.min(List.of(kept.start(), source.first())).toString())));
    }
  }

  /** What became of the model's sales. */
  String note() {
    long again =
        ChronoUnit.DAYS.between(
                Collections.max(List.of(first, kept.start())),
                Collections.min(List.of(source.last(), keptLast())))
            + 1;
    return "These sales are added to those that the model kept, which ran from %s to %s%s."
        .formatted(
            kept.start(),
            keptLast(),
            again > 0 ? ", and replace " + Names.count(again, "day") + " of them" : "");
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (gap() > WEEKEND) {
      warnings.add(
          "%s: %s. They count as days without a sale. If that is wrong, fit an export that has them."
              .formatted(source.file(), gapWords()));
    }
    if (keepsLater()) {
      warnings.add(
          "%s: it ends on %s, and the model's later sales, up to %s, stay. To drop them, give %s."
              .formatted(
                  source.file(),
                  source.last(),
                  keptLast(),
                  source.names().of(UserOption.UNTIL, source.last().toString())));
    }
    if (first.isAfter(source.first())) {
      warnings.add(
          "%s: from %s until before %s it has only a few lines, so they are added to the model's sales of those days and do not replace them. If they are all that was sold, give %s."
              .formatted(
                  source.file(),
                  source.first(),
                  first,
                  source.names().of(UserOption.FROM, source.first().toString())));
    }
    return warnings;
  }

  private boolean keepsEarlier() {
    return isAskedFor(kept.start(), Collections.min(List.of(first.minusDays(1), keptLast())));
  }

  private boolean keepsLater() {
    return isAskedFor(
        Collections.max(List.of(source.last().plusDays(1), kept.start())), keptLast());
  }

  private boolean isAskedFor(LocalDate from, LocalDate until) {
    return !cleaning
        .from()
        .filter(from::isBefore)
        .orElse(from)
        .isAfter(cleaning.until().filter(until::isAfter).orElse(until));
  }

  private LocalDate keptLast() {
    return kept.next().minusDays(1);
  }

  private LocalDate gapStart() {
    return Collections.min(List.of(kept.next(), source.last().plusDays(1)));
  }

  /** The days between the two, if they were asked for; else not above 0. */
  private long gap() {
    LocalDate end = Collections.max(List.of(kept.start(), source.first()));
    return isAskedFor(gapStart(), end.minusDays(1)) ? ChronoUnit.DAYS.between(gapStart(), end) : 0;
  }

  private String gapWords() {
    return "neither it nor the model has the %s from %s to %s"
        .formatted(Names.count(gap(), "day"), gapStart(), gapStart().plusDays(gap() - 1));
  }

  private static boolean isUsual(long gap, int... linesByDay) {
    int[] busy = IntStream.range(0, linesByDay.length).filter(day -> linesByDay[day] > 0).toArray();
    return USUAL_SILENCE
            * IntStream.range(1, busy.length).filter(at -> busy[at] - busy[at - 1] > gap).count()
        >= busy.length;
  }

  private boolean isInStep(Period period) {
    return period.toTotalMonths() == 0
        ? kept.dayOf(source.first()) % period.getDays() == 0
        : ChronoUnit.MONTHS.between(kept.start(), source.first()) % period.toTotalMonths() == 0;
  }

  private InputException refusal(String causeAndFix) {
    String until =
        source.last().isBefore(keptLast())
            ? " and " + source.names().of(UserOption.UNTIL, source.last().toString())
            : "";
    return new InputException(
        "%s: %s. To drop the model's sales and use these alone, give %s%s."
            .formatted(
                source.file(),
                causeAndFix,
                source.names().of(UserOption.FROM, source.first().toString()),
                until));
  }

  private static String words(Optional<Period> period) {
    return period
        .map(
            length ->
                "totals of "
                    + (length.toTotalMonths() == 0
                        ? Names.count(length.getDays(), "day")
                        : Names.count(length.toTotalMonths(), "month")))
        .orElse("single sales");
  }
}
