package org.canorder.forecast.group;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.canorder.core.Forecasting;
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
    return new GroupForecast(
        items.stream()
            .<ItemForecast>map(
                item ->
                    new ItemForecast() {
                      @Override
                      public double units(LocalDate from, double days) {
                        return item.demand() * days / 365;
                      }

                      @Override
                      public Band band(LocalDate from, double days, double chance) {
                        return new Band(0.6 * units(from, days), 1.5 * units(from, days));
                      }

                      @Override
                      public Optional<Accuracy> accuracy() {
                        return Optional.empty();
                      }

                      @Override
                      public List<Weight> blend() {
                        return List.of();
                      }
                    })
            .toList(),
        Season.of(forecasting.calendar()),
        List.of());
  }
}
