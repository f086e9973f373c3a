package org.canorder.history.fit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.canorder.core.Resampling;
import org.canorder.core.SalesLines;
import org.canorder.history.cleaning.Sizes;

/**
 * What an item's sales look like, and where they depart from steady compound Poisson demand.
 *
 * @param launchDay on which the first week starts
 * @param weeklyUnits sold in each whole week since
 * @param sizes the histogram of its lines, rising, without gaps
 * @param extraVariance the variance of fortnightly demand over compound Poisson's, if more than
 *     chance
 * @param trend the change from the first week to the last as a share of the mean, if more than
 *     chance
 * @param season the busiest quarter, if it stands out from the trend by more than chance
 */
public record DemandProfile(
    double launchDay,
    List<Double> weeklyUnits,
    List<SizeClass> sizes,
    OptionalDouble extraVariance,
    OptionalDouble trend,
    Optional<Season> season) {
  /** The days that one total covers. */
  static final int WEEK = 7;

  private static final int QUARTER_WEEKS = 13;
  private static final int MOST_CLASSES = 12;

  /** A warning needs an effect that is both this large and this many standard errors. */
  private static final double LEAST_RATIO = 1.5;

  private static final double LEAST_TREND = 0.5;
  private static final double ERRORS = 3;

  /**
   * One bar of the histogram.
   *
   * @param above the sizes in it are larger than this
   * @param upTo and at most this
   * @param lines how many there are
   */
  public record SizeClass(double above, double upTo, int lines) {}

  /**
   * Thirteen busy weeks.
   *
   * @param firstDay of the history's calendar
   * @param lastDay likewise
   * @param ratio their weekly demand over that of the other weeks
   */
  public record Season(int firstDay, int lastDay, double ratio) {}

  /** Copies the lists. */
  public DemandProfile {
    weeklyUnits = List.copyOf(weeklyUnits);
    sizes = List.copyOf(sizes);
  }

  /** The profile of an item's lines in a history of so many days. */
  public static DemandProfile of(SalesLines sales, int historyDays) {
    double[] weeks = sales.totals(WEEK, historyDays);
    boolean enough =
        sales.count() >= Resampling.FEWEST_LINES
            && weeks.length >= QUARTER_WEEKS
            && StatUtils.sum(weeks) > 0;
    var line = new SimpleRegression();
    IntStream.range(0, weeks.length).forEach(week -> line.addData(week, weeks[week]));
    return new DemandProfile(
        sales.launchDay(),
        Arrays.stream(weeks).boxed().toList(),
        histogram(Sizes.quantities(sales)),
        enough ? extraVariance(sales, historyDays) : OptionalDouble.empty(),
        enough ? trend(weeks, line) : OptionalDouble.empty(),
        enough ? season(weeks, line, (int) sales.launchDay()) : Optional.empty());
  }

  /** The ratio of a variance from n totals has an error of about √(2/(n − 1)). */
  private static OptionalDouble extraVariance(SalesLines sales, int historyDays) {
    double error = Math.sqrt(2.0 / (sales.totals(2 * WEEK, historyDays).length - 1));
    return sales.dispersion(2 * WEEK, historyDays).stream()
        .filter(ratio -> ratio > Math.max(LEAST_RATIO, 1 + ERRORS * error))
        .findFirst();
  }

  private static OptionalDouble trend(double[] weeks, SimpleRegression line) {
    double change = line.getSlope() * (weeks.length - 1) / StatUtils.mean(weeks);
    return Math.abs(change) >= LEAST_TREND
            && Math.abs(line.getSlope()) > ERRORS * line.getSlopeStdErr()
        ? OptionalDouble.of(change)
        : OptionalDouble.empty();
  }

  private static Optional<Season> season(double[] weeks, SimpleRegression line, int launchDay) {
    if (weeks.length < 3 * QUARTER_WEEKS) {
      return Optional.empty();
    }
    int first =
        IntStream.rangeClosed(0, weeks.length - QUARTER_WEEKS)
            .boxed()
            .max(Comparator.comparingDouble(week -> StatUtils.sum(weeks, week, QUARTER_WEEKS)))
            .orElseThrow();
    double busy = StatUtils.mean(weeks, first, QUARTER_WEEKS);
    int others = weeks.length - QUARTER_WEEKS;
    double usual = (StatUtils.sum(weeks) - busy * QUARTER_WEEKS) / others;
    double within =
        StatUtils.variance(weeks) * (weeks.length - 1)
            - (busy - usual) * (busy - usual) * QUARTER_WEEKS * others / weeks.length;
    double error =
        Math.sqrt(Math.max(0, within) / (weeks.length - 2) * (1.0 / QUARTER_WEEKS + 1.0 / others));
    // One error more, because the best of many quarters was picked.
    boolean clear = usual > 0 && busy >= LEAST_RATIO * usual && busy - usual > (ERRORS + 1) * error;
    return clear && within < line.getSumSquaredErrors()
        ? Optional.of(
            new Season(
                launchDay + WEEK * first,
                launchDay + WEEK * (first + QUARTER_WEEKS) - 1,
                busy / usual))
        : Optional.empty();
  }

  /** Sizes are skewed, so past a dozen units the classes grow as 1, 2, 5, 10 and so on. */
  private static List<SizeClass> histogram(double... quantities) {
    if (quantities.length == 0) {
      return List.of();
    }
    double least = StatUtils.min(quantities);
    double most = StatUtils.max(quantities);
    boolean narrow =
        most - least < MOST_CLASSES && Arrays.stream(quantities).allMatch(size -> size % 1 == 0);
    double[] edges =
        narrow
            ? IntStream.rangeClosed(-1, (int) (most - least))
                .mapToDouble(step -> least + step)
                .toArray()
            : IntStream.rangeClosed(
                    (int) Math.floor(Math.log10(least)) - 1, (int) Math.ceil(Math.log10(most)))
                .boxed()
                .flatMapToDouble(
                    power ->
                        IntStream.of(1, 2, 5)
                            .mapToDouble(digit -> BigDecimal.valueOf(digit, -power).doubleValue()))
                .toArray();
    return IntStream.range(1, edges.length)
        .filter(edge -> edges[edge] >= least && edges[edge - 1] < most)
        .mapToObj(
            edge ->
                new SizeClass(
                    edges[edge - 1],
                    edges[edge],
                    (int)
                        Arrays.stream(quantities)
                            .filter(size -> size > edges[edge - 1] && size <= edges[edge])
                            .count()))
        .toList();
  }
}
