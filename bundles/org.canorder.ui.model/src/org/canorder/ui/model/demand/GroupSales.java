package org.canorder.ui.model.demand;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.SalesLines;
import org.canorder.core.input.InputException;
import org.canorder.history.fit.DemandProfile;
import org.canorder.history.reading.SalesHistory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.values.Histories;
import org.canorder.report.DisplayTable;
import org.canorder.report.Numbers;

/**
 * The sales of one group at one moment, which any thread may read.
 *
 * @param start the first day of the model's history, as it is written; may be empty
 * @param days the length of that history, or 0
 * @param items those that have sales
 */
record GroupSales(String start, int days, List<Sold> items) {
  private static final int MOST_DAYS = 366 * SalesHistory.MOST_YEARS;

  /**
   * One item.
   *
   * @param name as it is shown
   * @param lines at least one
   */
  record Sold(String name, SalesLines lines) {}

  /**
   * What the page shows.
   *
   * @param start the first day of the history
   * @param names of the items
   * @param profiles one for each
   * @param table a row for each
   */
  record Profiles(
      LocalDate start, List<String> names, List<DemandProfile> profiles, DisplayTable table) {}

  static GroupSales of(Model model, ModelGroup group) {
    return new GroupSales(
        Objects.toString(model.getHistoryStart(), ""),
        Objects.requireNonNullElse(model.getHistoryDays(), 0),
        group.getItems().stream()
            .filter(Histories::hasSales)
            .map(item -> new Sold(Objects.toString(item.getName(), "(no name)"), item.getSales()))
            .toList());
  }

  /** No work for the UI thread. */
  Profiles profiles(Locale locale) throws InputException {
    LocalDate first = firstDay();
    var numbers = new Numbers(locale);
    List<DemandProfile> profiles =
        items.stream().map(item -> DemandProfile.of(item.lines(), days)).toList();
    return new Profiles(
        first,
        items.stream().map(Sold::name).toList(),
        profiles,
        DisplayTable.of(IntStream.range(0, items.size()).boxed().toList())
            .text("Item", row -> items.get(row).name())
            .numeric("Sales", row -> numbers.count(items.get(row).lines().count()))
            .text("Warnings", row -> warningsOf(profiles.get(row)))
            .build());
  }

  private LocalDate firstDay() throws InputException {
    String fault = "The model does not say which days its sales cover. Import the history again.";
    if (days <= 0 || days > MOST_DAYS) {
      throw new InputException(fault);
    }
    try {
      return LocalDate.parse(start);
    } catch (DateTimeParseException e) {
      throw new InputException(fault, e);
    }
  }

  private static String warningsOf(DemandProfile profile) {
    return Stream.of(
            profile.extraVariance().isPresent() ? "variance" : "",
            profile.trend().isPresent() ? "trend" : "",
            profile.season().isPresent() ? "season" : "")
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
