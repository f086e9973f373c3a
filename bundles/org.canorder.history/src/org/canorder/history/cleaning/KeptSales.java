package org.canorder.history.cleaning;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.SalesLines;
import org.canorder.core.input.InputException;
import org.canorder.history.Fate;
import org.canorder.history.HistorySource;
import org.canorder.history.ItemKey;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Histories;
import org.canorder.tables.OptionNames;

/** The sales that a model keeps, as a history that can be replayed. They are clean already. */
public final class KeptSales {
  private KeptSales() {}

  /** Whether a model has sales, and their calendar. */
  public static boolean areIn(Model model) {
    return model.getHistoryStart() != null
        && model.getHistoryDays() != null
        && Histories.salesLines(model) > 0;
  }

  /**
   * The sales between two dates, both included.
   *
   * @param model one that they {@link #areIn}
   * @throws InputException if nothing was sold in these dates
   */
  public static CleanHistory of(Model model, Optional<LocalDate> from, Optional<LocalDate> until)
      throws InputException {
    LocalDate first = LocalDate.parse(model.getHistoryStart());
    LocalDate last = first.plusDays(model.getHistoryDays() - 1L);
    LocalDate start = from.filter(first::isBefore).orElse(first);
    long skipped = ChronoUnit.DAYS.between(first, start);
    long days = ChronoUnit.DAYS.between(start, until.filter(last::isAfter).orElse(last)) + 1;
    List<ItemHistory> items =
        model.getGroups().stream()
            .flatMap(group -> group.getItems().stream())
            .filter(Histories::hasSales)
            .flatMap(item -> part(item, skipped, days).stream())
            .toList();
    if (items.isEmpty()) {
      throw new InputException(
          "The model's sales run from %s to %s, and none is in the chosen dates. Choose others."
              .formatted(first, last));
    }
    long kept = items.stream().mapToLong(item -> item.sales().count()).sum();
    return new CleanHistory(
        new HistorySource(
            Path.of("The model"),
            0,
            Map.of(),
            Optional.empty(),
            Optional.ofNullable(model.getHistoryPeriod()),
            first,
            last,
            List.of(),
            List.of(),
            OptionNames.COMMAND_LINE),
        start,
        (int) days,
        items,
        Map.of(Fate.KEPT, kept, Fate.OUTSIDE_DATES, Histories.salesLines(model) - kept),
        List.of());
  }

  /** Absent if the item sold nothing in these days. */
  private static Optional<ItemHistory> part(ModelItem item, long skipped, long days) {
    SalesLines all = item.getSales();
    int[] lines =
        IntStream.range(0, all.count())
            .filter(line -> all.day(line) >= skipped && all.day(line) < skipped + days)
            .toArray();
    if (lines.length == 0) {
      return Optional.empty();
    }
    double launch = Math.max(0, all.launchDay() - skipped);
    double[] quantities = IntStream.of(lines).mapToDouble(all::quantity).toArray();
    var sales =
        new SalesLines(
            launch,
            IntStream.of(lines).mapToDouble(line -> all.day(line) - skipped).toArray(),
            quantities);
    QuantitySummary sold = QuantitySummary.of(quantities);
    return Optional.of(
        new ItemHistory(
            ItemKey.of(item),
            Objects.toString(item.getDescription(), ""),
            all.count(),
            sold,
            sales,
            sold.units() * Group.DAYS_A_YEAR / (days - launch),
            OptionalDouble.empty(),
            List.of(),
            Set.of()));
  }
}
