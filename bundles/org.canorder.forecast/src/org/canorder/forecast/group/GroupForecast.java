package org.canorder.forecast.group;

import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.Forecasting;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.SalesCalendar;

/**
 * The forecast of a group's items, from all of their history.
 *
 * @param items in the order in which they were given
 * @param season how much of one the history can show
 * @param warnings a sentence for each outside method that failed, and was left out
 */
public record GroupForecast(List<ItemForecast> items, Season season, List<String> warnings) {

  /** The days that are forecast. Beyond them the last rate holds. */
  private static final int REACH = 2 * Group.DAYS_A_YEAR;

  /** What a history's length allows. */
  public enum Season {
    /** Under a year: nothing is known of it. */
    UNKNOWN,
    /**
     * Under two years: it has been seen once, and cannot be told from a passing rush or a trend.
     */
    SEEN_ONCE,
    /** Two years or more. */
    REPEATED;

    /** For a history. */
    public static Season of(SalesCalendar calendar) {
      int year = 7 * Plan.WEEKS;
      if (calendar.days() < year) {
        return UNKNOWN;
      }
      return calendar.days() < 2 * year ? SEEN_ONCE : REPEATED;
    }
  }

  /** Copies the lists. */
  public GroupForecast {
    items = List.copyOf(items);
    warnings = List.copyOf(warnings);
  }

  /**
   * Forecasts with the built-in methods, and any from outside. The work grows with items times
   * periods.
   */
  public static GroupForecast of(
      Forecasting forecasting, List<ItemSales> items, List<InstalledMethod> outside) {
    SalesCalendar calendar = forecasting.calendar();
    if (items.isEmpty()) {
      return new GroupForecast(List.of(), Season.of(calendar), List.of());
    }
    var forecaster = new Forecaster(forecasting, items, outside);
    while (forecaster.nextDay() <= calendar.days()) {
      forecaster.advance(() -> {});
    }
    List<Prediction> predictions = forecaster.predict(REACH, true);
    return new GroupForecast(
        IntStream.range(0, items.size())
            .<ItemForecast>mapToObj(
                item ->
                    new DatedForecast(
                        predictions.get(item),
                        calendar,
                        forecaster.accuracy(item),
                        forecaster.blend(item)))
            .toList(),
        Season.of(calendar),
        forecaster.warnings());
  }
}
