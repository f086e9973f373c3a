package org.canorder.report.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.canorder.history.fit.DemandProfile;
import org.canorder.report.Numbers;

/** Where an item's sales depart from steady demand, in words. */
public final class ProfileWarnings {
  private ProfileWarnings() {}

  /** A warning each for extra variance, trend and season, in a history that starts on a day. */
  public static List<String> of(DemandProfile profile, LocalDate start, Locale locale) {
    var numbers = new Numbers(locale);
    List<String> warnings = new ArrayList<>();
    profile
        .extraVariance()
        .ifPresent(
            ratio ->
                warnings.add(
                    "Fortnightly demand varies "
                        + numbers.fixed(ratio, 1)
                        + " times as much as compound Poisson demand would. Resampled demand allows for that."));
    profile
        .trend()
        .ifPresent(
            change ->
                warnings.add(
                    "Demand "
                        + (change > 0 ? "rises" : "falls")
                        + " over the history by "
                        + numbers.percent(Math.abs(change), 0)
                        + " of its mean. Forecast demand follows that."));
    profile
        .season()
        .ifPresent(
            season ->
                warnings.add(
                    "From %s to %s it sold %s times as fast as otherwise. If that is a season, forecast demand follows it."
                        .formatted(
                            start.plusDays(season.firstDay()),
                            start.plusDays(season.lastDay()),
                            numbers.fixed(season.ratio(), 1))));
    return warnings;
  }
}
