package org.canorder.forecast.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The season of a group, and of each item, as the sales so far show them. After one year, the
 * group's is believed as far as its items agree. An item's own departs from that only as far as it
 * has repeated itself.
 */
public final class Seasons {

  /** The years of history that are looked at. */
  static final int YEARS = 4;

  /**
   * What all items did in one year may have been the weather, or a closure. This much variance is
   * put down to that.
   */
  private static final double PASSING = 0.005;

  /** The variance between items in how strongly they follow the group's season. */
  private static final double STRENGTHS = 0.3;

  /**
   * Of the rest, a swell is expected back in full. A sharp peak may come a week earlier or later,
   * or not at all.
   */
  private static final double[] RETURNING = {1, 0.9};

  private static final double LOWEST = 0.01;

  private final int first;
  private final int known;
  private final double year;
  private final double[] group;
  private final double[][] own;

  /** From series of equal length. */
  public Seasons(List<Series> items, Periods periods) {
    year = periods.perYear();
    known = items.get(0).count();
    first = Math.max(0, known - (int) Math.round(YEARS * year));
    int span = known - first + (int) Math.ceil(2 * year);
    group = new double[span];
    Arrays.fill(group, 1);
    own = new double[items.size()][];
    Arrays.fill(own, group);
    List<Ratios> ratios =
        items.stream().map(item -> Ratios.of(item, first, (int) Math.round(year))).toList();
    if (ratios.stream().anyMatch(item -> item.precision() > 0)) {
      findGroups(ratios);
      findOwn(ratios);
    }
  }

  /** The group's indices, to be read at a {@link #place}. */
  double[] ofGroup() {
    return group;
  }

  double[] ofItem(int item) {
    return own[item];
  }

  int place(int period) {
    int at = Math.max(0, period - first);
    return at < group.length
        ? at
        : at - (int) Math.round(year * Math.ceil((at - group.length + 1) / year));
  }

  private void findGroups(List<Ratios> ratios) {
    Recurrence all = mean(ratios, item -> 1);
    // Half the items less the other half is the noise in the mean of all.
    int[] ranks = new int[ratios.size()];
    int[] byPrecision =
        IntStream.range(0, ranks.length)
            .boxed()
            .sorted(Comparator.comparingDouble(item -> -ratios.get(item).precision()))
            .mapToInt(item -> item)
            .toArray();
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[byPrecision[rank]] = rank;
    }
    List<Recurrence> noise =
        IntStream.of(1, 3, 5, 7)
            .mapToObj(
                mask ->
                    mean(ratios, item -> Integer.bitCount(ranks[item] & mask) % 2 == 0 ? 1 : -1))
            .toList();
    double[] correlations = new double[2];
    Arrays.setAll(
        correlations,
        part -> {
          double chance =
              noise.stream().mapToDouble(split -> split.variance(part)).average().orElseThrow();
          return all.correlation(
              part,
              RETURNING[part] * Math.max(0, 1 - (2 * chance + PASSING) / all.variance(part)),
              1);
        });
    Arrays.setAll(group, at -> Math.max(LOWEST, 1 + all.expected(at, correlations)));
  }

  private Recurrence mean(List<Ratios> ratios, IntUnaryOperator sign) {
    double[] values = new double[known - first];
    double[] weights = new double[values.length];
    for (int item = 0; item < ratios.size(); item++) {
      Ratios each = ratios.get(item);
      int signum = sign.applyAsInt(item);
      for (int at = 0; at < values.length; at++) {
        values[at] += signum * each.precision() * each.weights()[at] * each.values()[at];
        weights[at] += each.precision() * each.weights()[at];
      }
    }
    double most = Arrays.stream(weights).max().orElseThrow();
    Arrays.setAll(values, at -> weights[at] > 0 ? values[at] / weights[at] : 0);
    Arrays.setAll(weights, at -> most > 0 ? Math.min(1, 2 * weights[at] / most) : 0);
    return new Recurrence(values, weights, year);
  }

  private void findOwn(List<Ratios> ratios) {
    Map<Integer, Recurrence> rests = new TreeMap<>();
    for (int item = 0; item < ratios.size(); item++) {
      Ratios each = ratios.get(item);
      if (each.precision() > 0) {
        double[] followed = followed(each);
        own[item] = followed;
        double[] rest = new double[each.values().length];
        Arrays.setAll(rest, at -> (1 + each.values()[at] - followed[at]) / Math.sqrt(followed[at]));
        rests.put(item, new Recurrence(rest, each.weights(), year));
      }
    }
    double[] usual = new double[2];
    Arrays.setAll(
        usual,
        part ->
            rests.values().stream()
                .mapToDouble(rest -> rest.correlation(part, 0, 1))
                .average()
                .orElseThrow());
    rests.forEach(
        (item, rest) -> {
          double[] correlations = {
            rest.correlation(0, usual[0], 2), rest.correlation(1, usual[1], 2)
          };
          double[] season = own[item];
          Arrays.setAll(
              season,
              at ->
                  Math.max(
                      LOWEST,
                      season[at] + Math.sqrt(season[at]) * rest.expected(at, correlations)));
        });
  }

  /**
   * The group's season, stronger or weaker as an item has followed it: a regression whose slope is
   * drawn towards 1.
   */
  private double[] followed(Ratios item) {
    double products = 1 / STRENGTHS;
    double squares = 1 / STRENGTHS;
    for (int at = 0; at < item.values().length; at++) {
      double weight = item.weights()[at] * item.precision() / Math.max(1, group[at]);
      products += weight * (group[at] - 1) * item.values()[at];
      squares += weight * (group[at] - 1) * (group[at] - 1);
    }
    double strength = Math.max(0, products / squares);
    return Arrays.stream(group)
        .map(index -> Math.max(LOWEST, 1 + strength * (index - 1)))
        .toArray();
  }
}
