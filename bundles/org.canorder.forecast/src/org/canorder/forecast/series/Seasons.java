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

  /** What all items did in one year may also have been the weather, or a closure. */
  private static final double AGREEMENT_THAT_RETURNS = 0.8;

  private static final double LOWEST = 0.05;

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

  double ofGroup(int period) {
    return group[place(period)];
  }

  double ofItem(int item, int period) {
    return own[item][place(period)];
  }

  private int place(int period) {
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
          double agreement =
              all.variance(part) > 0 ? Math.max(0, 1 - chance / all.variance(part)) : 0;
          return all.correlation(part, AGREEMENT_THAT_RETURNS * agreement * agreement, 1);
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
        double[] rest = new double[each.values().length];
        Arrays.setAll(rest, at -> (1 + each.values()[at] - group[at]) / Math.sqrt(group[at]));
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
          own[item] = new double[group.length];
          Arrays.setAll(
              own[item],
              at ->
                  Math.max(
                      LOWEST, group[at] + Math.sqrt(group[at]) * rest.expected(at, correlations)));
        });
  }
}
