package org.canorder.forecast.group;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * One item's demand after its history, with the analyst's adjustments. No date is before the
 * history's end.
 */
public interface ItemForecast {

  /**
   * Where demand will lie.
   *
   * @param low units
   * @param high units
   */
  record Band(double low, double high) {}

  /**
   * A method's part in the blend.
   *
   * @param method its name
   * @param share from 0 to 1
   */
  record Weight(String method, double share) {}

  /** The units to be expected in so many days from a morning. */
  double units(LocalDate from, double days);

  /**
   * The range that holds the demand of so many days with a chance, such as 0.8. It widens with the
   * distance.
   */
  Band band(LocalDate from, double days, double chance);

  /** Absent if no forecast could be scored yet, or nothing sold meanwhile. */
  Optional<Accuracy> accuracy();

  /** The methods that take part, the heaviest first; none for an item without sales. */
  List<Weight> blend();
}
