package org.canorder.report.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.history.ItemIndex;
import org.canorder.history.ItemKey;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.ItemHistory;
import org.canorder.history.cleaning.QuantitySummary;
import org.canorder.history.fit.DemandProfile;
import org.canorder.history.fit.Fit;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.model.values.Replacements;
import org.canorder.report.DisplayTable;
import org.canorder.report.ExactTable;
import org.canorder.report.Numbers;
import org.canorder.report.Words;
import org.canorder.tables.write.OutputTable;

/** A fit as a row for each item of the history, and for each that only replaces one. */
public final class FitTables {
  private final List<Line> lines;

  private record Line(
      ItemHistory sold,
      QuantitySummary kept,
      Optional<ModelItem> item,
      Optional<DemandProfile> profile,
      LocalDate launch,
      OptionalDouble forecast,
      boolean replaced) {
    boolean isForecast() {
      return item.filter(fitted -> fitted.getGroup().isForecast()).isPresent();
    }

    String group() {
      return item.map(fitted -> fitted.getGroup().getName()).orElse(sold.key().group());
    }

    OptionalDouble number(Column column) {
      return item.map(column::number).orElse(OptionalDouble.empty());
    }

    String text(Column column) {
      return item.map(column::text).orElse("");
    }

    Stream<String> flags() {
      Stream<String> patterns =
          profile.stream()
              .flatMap(
                  shape ->
                      Stream.of(
                          shape.extraVariance().isPresent() ? "extra_variance" : "",
                          shape.trend().isPresent() ? "trend" : "",
                          shape.season().isPresent() ? "season" : ""));
      return Stream.of(
              sold.flags().stream().sorted().map(Words::id),
              patterns,
              Stream.of(replaced ? "replaced" : ""))
          .flatMap(names -> names)
          .filter(name -> !name.isEmpty());
    }
  }

  /** Works out the profile of every item. */
  public FitTables(Fit fit, FitForecast forecast) {
    CleanHistory history = fit.history();
    var replacements = Replacements.in(fit.model());
    Map<ItemKey, ModelItem> items = new HashMap<>(fit.items());
    Set<ModelItem> fitted = new HashSet<>(items.values());
    List<ItemHistory> all = new ArrayList<>(history.items());
    List<ModelItem> unsold =
        Histories.itemsOf(fit.model()).stream()
            .filter(item -> Replacements.namesAnother(item) && !fitted.contains(item))
            .toList();
    var index =
        new ItemIndex<>(
            all.stream().filter(sold -> !sold.isFitted()).toList(),
            ItemHistory::key,
            unsold.stream().map(ItemKey::of));
    for (ModelItem item : unsold) {
      Optional<ItemHistory> named = index.find(ItemKey.of(item));
      items.putIfAbsent(named.map(ItemHistory::key).orElse(ItemKey.of(item)), item);
      if (named.isEmpty()) {
        all.add(ItemHistory.withoutLines(item));
      }
    }
    lines =
        all.stream()
            .map(
                sold -> {
                  Optional<ModelItem> item = Optional.ofNullable(items.get(sold.key()));
                  return new Line(
                      sold,
                      sold.kept(),
                      item,
                      history.source().period().isPresent()
                          ? Optional.empty()
                          : Optional.of(DemandProfile.of(sold.sales(), history.days())),
                      history.start().plusDays((long) sold.sales().launchDay()),
                      item.map(forecast::units).orElse(OptionalDouble.empty()),
                      item.filter(replacements::isReplaced).isPresent());
                })
            .toList();
  }

  /** The number of items. */
  public int size() {
    return lines.size();
  }

  /** So many items, those with most lines first. */
  public DisplayTable busiest(int count, Locale locale) {
    var numbers = new Numbers(locale);
    boolean grouped =
        lines.stream().filter(line -> line.item().isPresent()).map(Line::group).distinct().count()
            > 1;
    Function<OptionalDouble, String> shown =
        value -> value.isPresent() ? numbers.number(value.getAsDouble()) : "";
    return DisplayTable.of(
            lines.stream()
                .sorted(Comparator.comparingInt(line -> -line.kept().lines()))
                .limit(count)
                .toList())
        .text("Group", line -> grouped ? line.group() : "")
        .text("Item", line -> line.sold().key().item())
        .numeric("Lines\nread", line -> numbers.count(line.sold().linesRead()))
        .numeric("Lines\nkept", line -> numbers.count(line.kept().lines()))
        .numeric("Demand\na year", line -> shown.apply(line.number(Column.DEMAND)))
        .numeric("Next 52\nweeks", line -> line.isForecast() ? shown.apply(line.forecast()) : "")
        .numeric("Mean\nsize", line -> shown.apply(line.number(Column.SIZE_MEAN)))
        .text("Sizes", line -> line.text(Column.SIZE_DISTRIBUTION).replace('_', ' '))
        .text(
            "Flags",
            line ->
                line.flags().map(flag -> flag.replace('_', ' ')).collect(Collectors.joining(", ")))
        .build();
  }

  /** Which of the items that are not forecast depart from steady demand, unless none does. */
  public Optional<String> patterns() {
    List<String> patterns =
        Stream.of("extra_variance", "trend", "season")
            .flatMap(
                flag -> {
                  List<String> items =
                      lines.stream()
                          .filter(
                              line ->
                                  !line.isForecast()
                                      && !line.replaced()
                                      && line.flags().anyMatch(flag::equals))
                          .map(line -> line.sold().key().item())
                          .toList();
                  return items.isEmpty()
                      ? Stream.empty()
                      : Stream.of(flag.replace('_', ' ') + " in " + Words.list(items, 3));
                })
            .toList();
    return patterns.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Demand is not steady: "
                + String.join("; ", patterns)
                + ". Resampled demand allows for extra variance, but no fixed levels follow a trend or a season, as those of a forecast do. Once you have levels, a backtest shows how they cope.");
  }

  /** Unrounded figures before and after cleaning. Scripts depend on the columns. */
  public OutputTable exact() {
    return new ExactTable<Line>()
        .text("group", Line::group)
        .text("item", line -> line.sold().key().item())
        .text("description", line -> line.sold().description())
        .optional("demand", line -> line.number(Column.DEMAND))
        .optional("size_mean", line -> line.number(Column.SIZE_MEAN))
        .optional("size_sd", line -> line.number(Column.SIZE_SD))
        .text("size_distribution", line -> line.text(Column.SIZE_DISTRIBUTION))
        .optional("unit_price", line -> line.number(Column.UNIT_PRICE))
        .text("launch", line -> line.sold().isFitted() ? line.launch().toString() : "")
        .number("lines_read", line -> line.sold().linesRead())
        .number("positive_lines", line -> line.sold().sold().lines())
        .number("positive_units", line -> line.sold().sold().units())
        .optional("positive_mean", line -> line.sold().sold().mean())
        .number("positive_sd", line -> line.sold().sold().deviation())
        .number("lines_kept", line -> line.kept().lines())
        .number("units_kept", line -> line.kept().units())
        .number("outliers", line -> line.sold().outliers().size())
        .text("flags", line -> line.flags().collect(Collectors.joining(" ")))
        .optional("forecast", Line::forecast)
        .of(lines);
  }
}
