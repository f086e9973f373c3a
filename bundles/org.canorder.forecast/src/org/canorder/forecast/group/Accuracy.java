package org.canorder.forecast.group;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * How an item's forecasts for the next four weeks, or the next period of longer totals, did over
 * the last year. Each was made on the sales before it. An error is the sum of the absolute errors
 * over the units sold.
 *
 * @param forecasts how many were scored
 * @param units sold in the days that they were for, counted once for each forecast
 * @param error of the blend
 * @param bias of the blend, on the same scale; above 0 if it forecast too much
 * @param lastPeriodError of the naive rival "as in the same number of days just before"
 * @param lastYearError of the naive rival "as a year before"; absent unless it could be made every
 *     time
 */
public record Accuracy(
    int forecasts,
    double units,
    double error,
    double bias,
    double lastPeriodError,
    OptionalDouble lastYearError) {

  /** Over several items, weighted by their units; absent if there are none. */
  public static Optional<Accuracy> over(List<Accuracy> items) {
    double units = items.stream().mapToDouble(Accuracy::units).sum();
    if (items.isEmpty()) {
      return Optional.empty();
    }
    ToDoubleFunction<ToDoubleFunction<Accuracy>> mean =
        figure ->
            items.stream().mapToDouble(item -> item.units() * figure.applyAsDouble(item)).sum()
                / units;
    // An item that is too new for last year's rival enters with the other one.
    return Optional.of(
        new Accuracy(
            items.stream().mapToInt(Accuracy::forecasts).sum(),
            units,
            mean.applyAsDouble(Accuracy::error),
            mean.applyAsDouble(Accuracy::bias),
            mean.applyAsDouble(Accuracy::lastPeriodError),
            items.stream().anyMatch(item -> item.lastYearError().isPresent())
                ? OptionalDouble.of(
                    mean.applyAsDouble(item -> item.lastYearError().orElse(item.lastPeriodError())))
                : OptionalDouble.empty()));
  }
}
