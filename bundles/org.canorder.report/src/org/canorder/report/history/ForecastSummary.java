package org.canorder.report.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.canorder.core.Plan;
import org.canorder.core.SalesCalendar;
import org.canorder.forecast.group.Accuracy;
import org.canorder.forecast.group.GroupForecast;
import org.canorder.forecast.group.ItemForecast;
import org.canorder.forecast.group.ItemSales;
import org.canorder.report.DisplayTable;
import org.canorder.report.Numbers;
import org.canorder.report.model.AdjustmentTexts;

/**
 * A group's forecast in words and a table: how well it did, and what it cannot know.
 *
 * @param calendar of the sales
 * @param items of the group
 * @param forecast of these
 * @param locale of the numbers
 */
public record ForecastSummary(
    SalesCalendar calendar, List<ItemSales> items, GroupForecast forecast, Locale locale) {
  private static final int YEAR = 7 * Plan.WEEKS;

  private static final double TELLING_BIAS = 0.05;

  /** A row for the whole group, and then one for each item. */
  public DisplayTable table() {
    List<Row> rows = new ArrayList<>();
    List<Row> own =
        IntStream.range(0, items.size())
            .mapToObj(
                item ->
                    new Row(
                        items.get(item).name(),
                        forecast.items().get(item).units(calendar.next(), YEAR),
                        forecast.items().get(item).accuracy()))
            .toList();
    rows.add(
        new Row(
            AdjustmentTexts.WHOLE_GROUP, own.stream().mapToDouble(Row::units).sum(), overAll()));
    rows.addAll(own);
    return DisplayTable.of(rows)
        .text("Item", Row::name)
        .numeric("Next 52\nweeks", row -> numbers().fixed(row.units(), row.units() < 10 ? 1 : 0))
        .numeric("Error", row -> row.accuracy().map(scores -> percent(scores.error())).orElse(""))
        .numeric(
            "Best\nnaive",
            row -> row.accuracy().map(scores -> percent(bestRival(scores))).orElse(""))
        .build();
  }

  /** How the forecasts of all items did, and how many beat their rivals. */
  public String ofGroup() {
    List<Accuracy> scored = scored();
    return overAll()
        .map(
            scores ->
                accuracy("the items' forecasts", scores)
                    + " The forecast did better than "
                    + (scores.lastYearError().isPresent() ? "both" : "that")
                    + " for "
                    + numbers()
                        .count(scored.stream().filter(one -> one.error() < bestRival(one)).count())
                    + " of "
                    + numbers().count(scored.size(), "item")
                    + ".")
        .orElse("The history is too short to have tried the forecast on any sales.");
  }

  /** How the forecasts of the item at an index did, and which methods make them. */
  public String ofItem(int index) {
    ItemForecast item = forecast.items().get(index);
    if (items.get(index).sales().count() == 0) {
      return items.get(index).demand() == 0
          ? "This item has no demand: it has not sold, or another item replaces it."
          : "This item has no sales, so its forecast is the demand on the Items page. If it follows another item, name that under Replaces.";
    }
    return item.accuracy()
            .map(scores -> accuracy("its forecasts", scores))
            .orElse("Its forecast could not be tried yet: it is too new, or has not sold lately.")
        + blend(item.blend());
  }

  /** What the history is too short for, and the outside methods that failed. */
  public List<String> cautions() {
    String length = "With " + numbers().count(calendar.days() / 7, "week") + " of sales, ";
    List<String> cautions =
        new ArrayList<>(
            switch (forecast.season()) {
              case UNKNOWN ->
                  List.of(
                      length
                          + "no season can be known. If you expect one, add it as an adjustment.");
              case SEEN_ONCE ->
                  List.of(
                      length
                          + "a season has been seen only once, and may be a passing rush or a trend.");
              case REPEATED -> List.<String>of();
            });
    cautions.addAll(forecast.warnings());
    return cautions;
  }

  private String accuracy(String subject, Accuracy scores) {
    boolean monthly = calendar.period().filter(period -> period.toTotalMonths() > 0).isPresent();
    String rivals =
        "repeating the "
            + (monthly ? "period" : "four weeks")
            + " before was off by "
            + percent(scores.lastPeriodError())
            + (scores.lastYearError().isPresent()
                ? ", and repeating the year before by "
                    + percent(scores.lastYearError().getAsDouble())
                : "");
    return "On sales they had not seen, "
        + subject
        + " for the next "
        + (monthly ? "period" : "four weeks")
        + " were off by "
        + percent(scores.error())
        + " of the units sold"
        + (Math.abs(scores.bias()) < TELLING_BIAS
            ? ""
            : ", and "
                + percent(Math.abs(scores.bias()))
                + (scores.bias() > 0 ? " too high" : " too low")
                + " in sum")
        + ". Simply "
        + rivals
        + ".";
  }

  private String blend(List<ItemForecast.Weight> weights) {
    return weights.stream()
        .findFirst()
        .map(
            first ->
                weights.size() == 1
                    ? " The method: " + first.method() + "."
                    : " Of the "
                        + numbers().count(weights.size())
                        + " methods in its blend, the heaviest has "
                        + percent(first.share())
                        + ": "
                        + first.method()
                        + ".")
        .orElse("");
  }

  private List<Accuracy> scored() {
    return forecast.items().stream().flatMap(item -> item.accuracy().stream()).toList();
  }

  private Optional<Accuracy> overAll() {
    return Accuracy.over(scored());
  }

  private static double bestRival(Accuracy scores) {
    return Math.min(
        scores.lastPeriodError(), scores.lastYearError().orElse(scores.lastPeriodError()));
  }

  private String percent(double share) {
    return numbers().percent(share, 0);
  }

  private Numbers numbers() {
    return new Numbers(locale);
  }

  private record Row(String name, double units, Optional<Accuracy> accuracy) {}
}
