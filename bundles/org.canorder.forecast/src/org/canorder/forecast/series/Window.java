package org.canorder.forecast.series;

import java.time.LocalDate;
import java.util.Objects;
import org.canorder.forecast.Past;

/** What a method is shown of one item. */
public final class Window implements Past {

  private final Series series;
  private final Periods calendar;
  private final Seasons seasons;
  private final double[] groupSeason;
  private final double[] ownSeason;
  private final int first;
  private final int count;

  /** For an item that has sold, by its index in the seasons. */
  public Window(Series series, Periods calendar, Seasons seasons, int item) {
    this.series = series;
    this.calendar = calendar;
    this.seasons = seasons;
    groupSeason = seasons.ofGroup();
    ownSeason = seasons.ofItem(item);
    first =
        Math.max(
            series.launch(), series.count() - (int) Math.round(Seasons.YEARS * calendar.perYear()));
    count = series.count() - first;
  }

  @Override
  public int periods() {
    return count;
  }

  @Override
  public double periodsAYear() {
    return calendar.perYear();
  }

  @Override
  public LocalDate start(int period) {
    return calendar.calendar().start().plusDays(calendar.start(first + period));
  }

  @Override
  public double rate(int period) {
    return series.rate(first + Objects.checkIndex(period, count));
  }

  @Override
  public double weight(int period) {
    return series.weight(first + Objects.checkIndex(period, count));
  }

  @Override
  public double groupSeason(int period) {
    return groupSeason[seasons.place(first + period)];
  }

  @Override
  public double ownSeason(int period) {
    return ownSeason[seasons.place(first + period)];
  }
}
