package org.canorder.charts;

import java.util.List;
import java.util.Locale;

/**
 * What a chart shows, apart from its size and colours.
 *
 * @param title a few words
 * @param note a sentence on how to read it, or on what is left out; may be empty
 * @param x runs to the right or, if it holds names, downwards
 * @param y the figure that is shown
 * @param series drawn in this order
 * @param locale of the numbers on its axes and in its tooltips
 */
public record Chart(String title, String note, Axis x, Axis y, List<Series> series, Locale locale) {
  /** Copies the list, without series that have no points. */
  public Chart {
    series = series.stream().filter(one -> !one.points().isEmpty()).toList();
  }

  /** Whether there is nothing to draw. */
  public boolean isEmpty() {
    return series.isEmpty();
  }

  /** The height, in points, at which every name has room. */
  public int preferredHeight() {
    long markersInARow =
        series.stream()
            .filter(
                one -> one.mark() == Series.Mark.DOTS && one.points().size() == x.names().size())
            .count();
    int row = (int) Math.max(24, Math.min(48, 10 * markersInARow));
    return hasRows() ? Math.max(190, 110 + row * x.names().size()) : 320;
  }

  /** Whether the x axis has names instead of numbers. */
  public boolean hasRows() {
    return x.kind() == Axis.Kind.NAMES;
  }
}
