package org.canorder.core;

import java.util.List;

/**
 * Demand that is forecast from the {@linkplain Item#sales sales} of a group's items. An item
 * without sales has the steady demand that it states. Any other's forecast is scaled by its stated
 * demand over the {@linkplain SalesLines#unitsAYear rate of its sales}. Strategies never meet such
 * a group, but a steady one that stands for it.
 *
 * @param calendar of the sales
 * @param adjustments in the analyst's order. Units for a whole group are shared out by the items'
 *     forecasts.
 */
public record Forecasting(SalesCalendar calendar, List<Adjustment> adjustments) {

  /** Copies the list. */
  public Forecasting {
    adjustments = List.copyOf(adjustments);
  }
}
