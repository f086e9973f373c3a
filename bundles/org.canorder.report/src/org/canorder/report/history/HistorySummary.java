package org.canorder.report.history;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canorder.core.Resampling;
import org.canorder.history.Fate;
import org.canorder.history.HistorySource;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.cleaning.Flag;
import org.canorder.history.cleaning.ItemHistory;
import org.canorder.history.cleaning.KnownNames;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.Histories;
import org.canorder.report.DisplayTable;
import org.canorder.report.Numbers;
import org.canorder.report.Words;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;

/** A cleaned history in words: how it was read, what became of each line, and what to look at. */
public final class HistorySummary {
  static final int NAMES_SHOWN = 8;
  private static final int OUTLIERS_SHOWN = 5;

  private final CleanHistory history;
  private final Numbers numbers;

  /** The words for a history, with the separators of a locale. */
  public HistorySummary(CleanHistory history, Locale locale) {
    this.history = history;
    numbers = new Numbers(locale);
  }

  /** How much was read, and from which columns. */
  public String reading() {
    HistorySource source = history.source();
    List<String> columns =
        TableKind.SALES.roles().stream()
            .filter(source.headers()::containsKey)
            .map(role -> column(role, source.headers().get(role)))
            .toList();
    return "Read %s of %s%s, %s to %s, from the %s %s.%s"
        .formatted(
            numbers.count(
                history.linesRead(), source.period().isPresent() ? "period total" : "line"),
            numbers.count(history.items().size(), "item"),
            source.files() > 1 ? " in " + numbers.count(source.files(), "file") : "",
            source.first(),
            source.last(),
            columns.size() == 1 ? "column" : "columns",
            Words.list(columns, columns.size()),
            source
                .dateOrder()
                .map(
                    order ->
                        switch (order) {
                          case DMY -> " Dates have the day first.";
                          case MDY -> " Dates have the month first.";
                          case YMD -> " Dates have the year first.";
                        })
                .orElse(""));
  }

  /** What became of the lines; the counts add up to those read. */
  public DisplayTable account() {
    return DisplayTable.of(
            Stream.of(Fate.values()).filter(fate -> history.count(fate) > 0).toList())
        .numeric("Lines", fate -> numbers.count(history.count(fate)))
        .text("What became of them", this::words)
        .build();
  }

  /** How statuses were understood, and a sentence or two for each flag that some item has. */
  public List<String> flags() {
    return flags(false, Set.of());
  }

  /** The same for sales that a model was fitted to, which may forecast them or replace an item. */
  public List<String> flags(Model fitted) {
    return flags(Histories.isForecast(fitted), KnownNames.in(List.of(fitted)).replacing());
  }

  private List<String> flags(boolean forecast, Set<String> replacing) {
    return Stream.concat(
            history.source().notes().stream(),
            Stream.of(Flag.values()).flatMap(flag -> words(flag, forecast, replacing).stream()))
        .toList();
  }

  /** The words for one flag, unless no item has it. */
  private Optional<String> words(Flag flag, boolean forecast, Set<String> replacing) {
    List<ItemHistory> items =
        history.flagged(flag).stream()
            .filter(item -> flag == Flag.LEFT_OUT || !item.flags().contains(Flag.LEFT_OUT))
            .filter(
                item ->
                    flag != Flag.STOPPED && flag != Flag.FEW_LINES
                        || !replacing.contains(Names.plain(item.key().item())))
            .toList();
    if (items.isEmpty()) {
      return Optional.empty();
    }
    String names =
        " ("
            + numbers.count(items.size(), "item")
            + "): "
            + Words.list(items.stream().map(item -> item.key().item()).toList(), NAMES_SHOWN)
            + ".";
    boolean one = items.size() == 1;
    return Optional.of(
        switch (flag) {
          case OUTLIERS -> outliers(items);
          case CASE_TWIN ->
              "Names that differ only in case"
                  + names
                  + " They stay apart; "
                  + history.source().names().of(UserOption.MERGE_CASE)
                  + " joins them.";
          case FEW_LINES ->
              "Fewer than "
                  + Resampling.FEWEST_LINES
                  + " sales, so the rate is rough"
                  + names
                  + " "
                  + dropping("few-lines", one);
          case STOPPED ->
              "Stopped selling"
                  + names
                  + (one ? " Its" : " Their")
                  + (forecast
                      ? " forecast falls with the sales; "
                      : " rate still counts to the end; ")
                  + dropping("stopped", one);
          case LAUNCHED ->
              "Launched during the history"
                  + names
                  + (one
                      ? " Its rate counts from its first sale."
                      : " Their rate counts from their first sale.");
          case REPEATS ->
              "Repeated lines"
                  + names
                  + (history.count(Fate.REPEATED) > 0
                      ? " They are left out."
                      : " They count as demand; " + dropping("repeats", false));
          case NO_DEMAND -> "No demand is left" + names;
          case LEFT_OUT -> "Left out as you asked" + names;
        });
  }

  /** What a column was taken for goes without saying if that is its name. */
  private static String column(Role role, String header) {
    return header.equalsIgnoreCase(role.id()) ? header : header + " (as " + role.id() + ")";
  }

  private String outliers(List<ItemHistory> items) {
    List<String> largest =
        items.stream()
            .sorted(
                Comparator.<ItemHistory>comparingDouble(item -> item.outliers().get(0).quantity())
                    .reversed())
            .map(
                item ->
                    "%s (%s on %s%s)"
                        .formatted(
                            item.key().item(),
                            numbers.number(item.outliers().get(0).quantity()),
                            item.outliers().get(0).day(),
                            item.outliers().size() > 1
                                ? ", the largest of " + numbers.count(item.outliers().size())
                                : ""))
            .toList();
    return "Outliers (%s): %s. %s"
        .formatted(
            numbers.count(items.stream().mapToInt(item -> item.outliers().size()).sum(), "line"),
            Words.list(largest, OUTLIERS_SHOWN),
            history.count(Fate.OUTLIER) > 0
                ? "They are left out."
                : "They count as demand; " + dropping("outliers", false));
  }

  private String dropping(String what, boolean one) {
    return history.source().names().of(UserOption.LEAVE_OUT, what)
        + (one ? " drops it." : " drops them.");
  }

  private String words(Fate fate) {
    return switch (fate) {
      case KEPT -> "kept as demand";
      case CANCELLED -> "orders that were cancelled";
      case CANCELLATION ->
          "their cancellations: the same quantity, negative, within "
              + Cleaning.CANCELLATION_DAYS
              + " days";
      case RETURN -> "other returns: left out, and the sale stays";
      case ZERO -> "no units: left out";
      case BLANK -> "no date, item or quantity: left out";
      case UNREADABLE -> "unreadable: left out";
      case OUTSIDE_DATES -> "outside " + history.start() + " to " + history.end();
      case OUTLIER -> "outliers: left out";
      case ITEM_LEFT_OUT -> "of items that are left out";
      case FILTERED -> "not among the chosen rows";
      case STATUS_CANCELLED -> "cancelled, by their status: left out";
      case STATUS_REFUNDED -> "refunded, by their status: left out";
      case STATUS_DRAFT -> "drafts and quotations: left out";
      case RECEIPT -> "receipts: left out";
      case OTHER_MOVEMENT -> "transfers and corrections: left out";
      case TOTAL -> "totals: left out";
      case REPEATED -> "repeats of earlier lines: left out";
    };
  }
}
