package org.canorder.model;

import java.util.List;
import java.util.Optional;
import org.canorder.core.Forecasting;
import org.canorder.forecast.group.GroupForecast;
import org.canorder.forecast.group.InstalledMethod;
import org.canorder.forecast.group.ItemSales;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.values.Adjustments;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.model.values.ItemDemands;
import org.canorder.model.values.Replacements;

/**
 * What a group is forecast from. It needs no costs, and shares nothing with the model, so any
 * thread may use it.
 *
 * @param forecasting the calendar, and the adjustments that have no fault
 * @param items in the order of the group's, with the sales of those that they replace
 */
public record ForecastInputs(Forecasting forecasting, List<ItemSales> items) {
  /** Copies the list. */
  public ForecastInputs {
    items = List.copyOf(items);
  }

  /**
   * Of a group with any kind of demand; absent unless its model has a history that fits its sales.
   */
  public static Optional<ForecastInputs> of(ModelGroup group) {
    return of(group, Replacements.around(group));
  }

  /** The same for one of many groups, which share the search for their model's replacements. */
  public static Optional<ForecastInputs> of(ModelGroup group, Replacements replacements) {
    return Histories.calendar(group)
        .filter(
            calendar ->
                group.getItems().stream()
                    .flatMap(item -> replacements.lineOf(item).stream())
                    .noneMatch(Histories::sellsAfterHistory))
        .map(
            calendar ->
                new ForecastInputs(
                    new Forecasting(calendar, Adjustments.of(group, replacements)),
                    group.getItems().stream()
                        .map(
                            item ->
                                new ItemSales(
                                    Column.ITEM.text(item),
                                    replacements.salesOf(item),
                                    ItemDemands.demand(item, replacements)))
                        .toList()));
  }

  /** Forecasts with the built-in methods, and any from outside. */
  public GroupForecast forecast(List<InstalledMethod> outside) {
    return GroupForecast.of(forecasting, items, outside);
  }
}
