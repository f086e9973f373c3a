package org.canorder.forecast.group;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.canorder.forecast.errors.Horizons;
import org.canorder.forecast.series.Periods;
import org.canorder.forecast.series.Series;

/** Scores an item's forecasts of the last year beside the naive rivals. */
final class Rivalry {

  private static final double DAYS_AHEAD = 28;

  /** The mean rate that was forecast from a period on. */
  private record Said(int origin, double rate) {}

  private final int ahead;
  private final int year;
  private final double periodDays;
  private final Deque<Said> said = new ArrayDeque<>();

  Rivalry(Periods periods) {
    periodDays = periods.length();
    ahead = (int) Math.max(1, Math.min(Horizons.PERIODS, Math.round(DAYS_AHEAD / periodDays)));
    year = (int) Math.round(periods.perYear());
  }

  void enter(int origin, double... rates) {
    said.add(new Said(origin, Arrays.stream(rates, 0, ahead).average().orElseThrow()));
    if (said.size() >= year + ahead) {
      said.remove();
    }
  }

  Optional<Accuracy> accuracy(Series series) {
    int launch = series.launch();
    List<Said> scored =
        said.stream()
            .filter(
                each ->
                    each.origin() + ahead <= series.count()
                        && each.origin() - ahead >= launch
                        && IntStream.range(each.origin(), each.origin() + ahead)
                            .allMatch(period -> series.weight(period) > 0))
            .toList();
    double sold = scored.stream().mapToDouble(each -> rateFrom(series, each.origin())).sum();
    if (sold == 0) {
      return Optional.empty();
    }
    ToDoubleFunction<ToDoubleFunction<Said>> error =
        forecast ->
            scored.stream()
                    .mapToDouble(
                        each ->
                            Math.abs(
                                forecast.applyAsDouble(each) - rateFrom(series, each.origin())))
                    .sum()
                / sold;
    return Optional.of(
        new Accuracy(
            scored.size(),
            sold * ahead * periodDays,
            error.applyAsDouble(Said::rate),
            scored.stream().mapToDouble(Said::rate).sum() / sold - 1,
            error.applyAsDouble(each -> rateFrom(series, each.origin() - ahead)),
            scored.get(0).origin() - year >= launch
                ? OptionalDouble.of(
                    error.applyAsDouble(each -> rateFrom(series, each.origin() - year)))
                : OptionalDouble.empty()));
  }

  private double rateFrom(Series series, int first) {
    return IntStream.range(first, first + ahead).mapToDouble(series::rate).average().orElseThrow();
  }
}
