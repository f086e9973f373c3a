package org.canorder.charts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.canorder.history.fit.DemandProfile;

/** The charts of one item's sales. */
public final class DemandCharts {
  private DemandCharts() {}

  /** The units sold in each week, against their mean, in a history that starts on a day. */
  public static Chart weekly(String item, DemandProfile profile, LocalDate start, Locale locale) {
    List<Double> weeks = profile.weeklyUnits();
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            "Units sold",
            Series.Mark.BARS,
            Ink.BLUE,
            IntStream.range(0, weeks.size())
                .mapToObj(week -> Series.Point.at(week + 1, weeks.get(week)))
                .toList()));
    weeks.stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .ifPresent(mean -> series.add(Series.guide("Mean", Ink.GREY, mean, 1, weeks.size())));
    return new Chart(
        "Weekly sales of " + item,
        "Week 1 starts on " + start.plusDays((long) profile.launchDay()) + ".",
        Axis.count("Week"),
        Axis.number("Units"),
        series,
        locale);
  }

  /** How many lines were of each size. */
  public static Chart sizes(String item, DemandProfile profile, Locale locale) {
    List<DemandProfile.SizeClass> sizes = profile.sizes();
    Axis units = Axis.number("Units");
    List<String> names =
        sizes.stream()
            .map(
                size ->
                    lowerEnd(size, size.equals(sizes.get(0)), locale)
                        + units.text(size.upTo(), locale))
            .toList();
    return new Chart(
        "Sizes of " + item,
        "Units on one line.",
        Axis.names(names),
        Axis.count("Lines"),
        List.of(
            new Series(
                "Lines",
                Series.Mark.BARS,
                Ink.BLUE,
                IntStream.range(0, sizes.size())
                    .mapToObj(row -> Series.Point.at(row, sizes.get(row).lines()))
                    .toList())),
        locale);
  }

  private static String lowerEnd(DemandProfile.SizeClass size, boolean first, Locale locale) {
    if (size.upTo() - size.above() == 1) {
      return "";
    }
    return first ? "up to " : "over " + Axis.number("").text(size.above(), locale) + " to ";
  }
}
