package org.canorder.report.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.SalesCalendar;
import org.canorder.forecast.group.Accuracy;
import org.canorder.forecast.group.GroupForecast;
import org.canorder.forecast.group.InstalledMethod;
import org.canorder.forecast.group.ItemForecast;
import org.canorder.model.ForecastInputs;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Histories;
import org.canorder.model.values.ItemDemands;
import org.canorder.model.values.Replacements;
import org.canorder.report.Numbers;

/** The forecast of a fitted model: each item's coming year, and how far it can be trusted. */
public final class FitForecast {
  private static final int DAYS = 7 * Plan.WEEKS;

  private final Map<ModelItem, Double> units = new HashMap<>();
  private final List<Accuracy> accuracies = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Optional<SalesCalendar> calendar;

  /** Forecasts every group that is forecast, with the built-in methods and any from outside. */
  public FitForecast(Model model, List<InstalledMethod> outside) {
    calendar = Histories.calendar(model).filter(days -> Histories.isForecast(model));
    var replacements = Replacements.in(model);
    for (ModelGroup group : model.getGroups()) {
      if (group.isForecast()) {
        ForecastInputs.of(group, replacements)
            .ifPresent(
                inputs ->
                    take(group, inputs.forecast(outside), inputs.forecasting().calendar().next()));
      } else {
        group
            .getItems()
            .forEach(
                item ->
                    units.put(
                        item, ItemDemands.demand(item, replacements) * DAYS / Group.DAYS_A_YEAR));
      }
    }
  }

  /** A sentence for each outside method that failed. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** How the forecast did against its naive rivals, and what the history cannot show. */
  public List<String> sentences(Locale locale) {
    var numbers = new Numbers(locale);
    return calendar.stream()
        .flatMap(
            days ->
                Stream.concat(
                    Stream.of(
                        Accuracy.over(accuracies)
                            .map(accuracy -> words(accuracy, days, numbers))
                            .orElse(
                                "The history is too short to try the forecast on sales that it has not seen, so its error is not known.")),
                    words(GroupForecast.Season.of(days)).stream()))
        .toList();
  }

  /** Those expected of an item in the 52 weeks after the history. */
  OptionalDouble units(ModelItem item) {
    return units.containsKey(item) ? OptionalDouble.of(units.get(item)) : OptionalDouble.empty();
  }

  private void take(ModelGroup group, GroupForecast forecast, LocalDate from) {
    for (int index = 0; index < forecast.items().size(); index++) {
      ItemForecast item = forecast.items().get(index);
      units.put(group.getItems().get(index), item.units(from, DAYS));
      item.accuracy().ifPresent(accuracies::add);
    }
    warnings.addAll(forecast.warnings());
  }

  private static String words(Accuracy accuracy, SalesCalendar calendar, Numbers numbers) {
    boolean longTotals =
        calendar
            .period()
            .filter(period -> period.toTotalMonths() > 0 || period.getDays() > 7)
            .isPresent();
    String span = longTotals ? "period" : "four weeks";
    double rival =
        Math.min(accuracy.lastPeriodError(), accuracy.lastYearError().orElse(Double.MAX_VALUE));
    return "Tried on sales that they had not seen, forecasts for the next %s were off by %s of the units sold. Repeating the last %s was off by %s%s.%s"
        .formatted(
            span,
            numbers.percent(accuracy.error(), 0),
            span,
            numbers.percent(accuracy.lastPeriodError(), 0),
            accuracy.lastYearError().isPresent()
                ? ", and repeating last year by "
                    + numbers.percent(accuracy.lastYearError().getAsDouble(), 0)
                : "",
            accuracy.error() > rival
                ? " Here the forecast does no better than that; the safety stock allows for its error."
                : "");
  }

  private static Optional<String> words(GroupForecast.Season season) {
    return switch (season) {
      case UNKNOWN ->
          Optional.of(
              "With less than a year of sales no season can be known, and the forecast has none. Enter any peak that you expect as an adjustment.");
      case SEEN_ONCE ->
          Optional.of(
              "With less than two years of sales a season has been seen only once, and cannot be told from a trend or a passing rush.");
      case REPEATED -> Optional.empty();
    };
  }
}
