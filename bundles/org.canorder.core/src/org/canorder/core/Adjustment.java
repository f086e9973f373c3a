package org.canorder.core;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * What the analyst knows about some days, and the history does not show.
 *
 * @param item the name of the item; absent for every item of the group
 * @param from the first day
 * @param until the last day
 * @param kind what the value means
 * @param value as its kind says; 0 for {@link Kind#IGNORE}
 */
public record Adjustment(
    Optional<String> item, LocalDate from, LocalDate until, Kind kind, double value) {

  /** What an adjustment does. Later versions may add kinds. */
  public enum Kind {
    /**
     * Demand is so many times the usual. Once the days are past, their sales count as that much
     * less.
     */
    FACTOR,
    /**
     * So many units come on top, spread over the days. Once the days are past, they are taken off
     * their sales.
     */
    QUANTITY,
    /**
     * The analyst's own forecast, in units over all the days. Once the days are past, their sales
     * count as they are.
     */
    FORECAST,
    /**
     * The sales of these days say nothing about demand, as in a stock-out or after a one-off order.
     */
    IGNORE
  }

  /** Refuses dates that are out of order, and a negative value. */
  public Adjustment {
    Require.that(!until.isBefore(from), "An adjustment cannot end before it starts");
    Require.notNegative(value, "The value of an adjustment");
  }

  /** The number of its days. */
  public long days() {
    return ChronoUnit.DAYS.between(from, until) + 1;
  }
}
