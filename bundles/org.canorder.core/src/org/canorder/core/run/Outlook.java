package org.canorder.core.run;

import java.time.LocalDate;
import java.util.List;
import org.canorder.core.Plan;

/**
 * The demand that a plan was made for and is simulated on: {@link org.canorder.core.Plan#WEEKS}
 * weeks of it.
 *
 * @param start the first morning
 * @param items in the order of the group's items
 */
public record Outlook(LocalDate start, List<Weeks> items) {

  /**
   * One item's weeks.
   *
   * @param units forecast for each week
   * @param dispersion in each week, the variance of the forecast's error over the forecast, in
   *     units, both taken over the item's lead time and cycle
   */
  public record Weeks(List<Double> units, List<Double> dispersion) {

    /** Refuses another number of weeks, and figures that are negative or not finite. */
    public Weeks {
      units = List.copyOf(units);
      dispersion = List.copyOf(dispersion);
      for (List<Double> figures : List.of(units, dispersion)) {
        if (figures.size() != Plan.WEEKS
            || !figures.stream().allMatch(figure -> figure >= 0 && Double.isFinite(figure))) {
          throw new IllegalArgumentException(
              "A forecast has " + Plan.WEEKS + " weeks of figures, none below 0");
        }
      }
    }
  }

  /** Copies the list. */
  public Outlook {
    items = List.copyOf(items);
  }
}
