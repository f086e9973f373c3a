package org.canorder.forecast.methods;

import java.util.LinkedHashMap;
import java.util.Map;
import org.canorder.forecast.ForecastMethod;

/** The methods that take part in every blend. */
public final class BuiltInMethods {

  private static final double WEEKS_A_YEAR = 52;

  private BuiltInMethods() {}

  /** By the names that the analyst sees, in a fixed order. */
  public static Map<String, ForecastMethod> all() {
    Map<String, ForecastMethod> methods = new LinkedHashMap<>();
    for (int weeks : new int[] {2, 6, 18, 54}) {
      for (Seasonality season : Seasonality.values()) {
        methods.put(
            "Level with a half-life of " + weeks + " weeks, " + season.words(),
            new Smoothing(weeks / WEEKS_A_YEAR, season));
      }
    }
    for (int weeks : new int[] {13, 52}) {
      methods.put(
          "Damped trend with a half-life of " + weeks + " weeks",
          new DampedTrend(weeks / WEEKS_A_YEAR));
    }
    for (int weeks : new int[] {26, 156}) {
      methods.put(
          "Intermittent demand with a half-life of " + weeks + " weeks",
          new Intermittent(weeks / WEEKS_A_YEAR));
    }
    return methods;
  }
}
