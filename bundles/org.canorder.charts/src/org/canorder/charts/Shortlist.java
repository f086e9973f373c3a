package org.canorder.charts;

import java.text.NumberFormat;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.canorder.core.result.Estimate;

/**
 * The few of many things that a chart has room for.
 *
 * @param <T> what is listed
 * @param shown the highest scores first
 * @param total how many there were
 */
record Shortlist<T>(List<T> shown, int total) {
  static final int MOST_ROWS = 15;
  static final int MOST_LINES = 7;

  static <T> Shortlist<T> of(List<T> all, ToDoubleFunction<T> score, int most) {
    return new Shortlist<>(
        all.stream().sorted(Comparator.comparingDouble(score).reversed()).limit(most).toList(),
        all.size());
  }

  /** Says what is left out, if anything, by a sentence with places for the two counts. */
  String note(String sentence, Locale locale) {
    NumberFormat counts = NumberFormat.getIntegerInstance(locale);
    return shown.size() == total
        ? ""
        : sentence.formatted(counts.format(shown.size()), counts.format(total));
  }

  Axis axis(Function<T, String> name) {
    return Axis.names(shown.stream().map(name).toList());
  }

  /** A point in each row that has a value, moved off the middle of the row by an offset. */
  List<Series.Point> points(double offset, Function<T, Optional<Estimate>> value) {
    return IntStream.range(0, shown.size())
        .boxed()
        .flatMap(
            row -> value.apply(shown.get(row)).map(y -> new Series.Point(row + offset, y)).stream())
        .toList();
  }
}
