package org.canorder.forecast.group;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.canorder.core.SalesCalendar;

/**
 * A prediction by dates.
 *
 * @param prediction made after the whole history
 * @param calendar of that history
 * @param accuracy of the forecasts before
 * @param blend of the methods
 */
record DatedForecast(
    Prediction prediction, SalesCalendar calendar, Optional<Accuracy> accuracy, List<Weight> blend)
    implements ItemForecast {

  @Override
  public double units(LocalDate from, double days) {
    return prediction.units(calendar.dayOf(from), days);
  }

  @Override
  public Band band(LocalDate from, double days, double chance) {
    int day = calendar.dayOf(from);
    var demand =
        Spread.of(
            prediction.units(day, days),
            prediction.variance(day, days, day - calendar.days()),
            prediction.isWhole().orElse(true));
    return new Band(demand.quantile((1 - chance) / 2), demand.quantile((1 + chance) / 2));
  }
}
