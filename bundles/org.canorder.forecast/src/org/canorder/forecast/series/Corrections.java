package org.canorder.forecast.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.canorder.core.Adjustment;
import org.canorder.core.Forecasting;
import org.canorder.core.SalesCalendar;

/** The adjustments that concern one item, by the days of its history's calendar. */
public final class Corrections {

  /** The days from the first up to, but without, the end. Units are a day's, and this item's. */
  private record Span(int first, int end, Adjustment.Kind kind, double value) {}

  private final List<Span> spans = new ArrayList<>();

  /**
   * Picks out an item's adjustments.
   *
   * @param share this item's part of the units that an adjustment gives for the whole group
   */
  public Corrections(Forecasting forecasting, String item, ToDoubleFunction<Adjustment> share) {
    for (Adjustment adjustment : forecasting.adjustments()) {
      if (adjustment.item().map(item::equals).orElse(true)) {
        double value = adjustment.value();
        if (adjustment.kind() == Adjustment.Kind.QUANTITY
            || adjustment.kind() == Adjustment.Kind.FORECAST) {
          value *=
              (adjustment.item().isPresent() ? 1 : share.applyAsDouble(adjustment))
                  / adjustment.days();
        }
        SalesCalendar calendar = forecasting.calendar();
        spans.add(
            new Span(
                calendar.dayOf(adjustment.from()),
                calendar.dayOf(adjustment.until()) + 1,
                adjustment.kind(),
                value));
      }
    }
  }

  public boolean touches(double from, double to) {
    for (Span span : spans) {
      if (span.first() < to && span.end() > from) {
        return true;
      }
    }
    return false;
  }

  public boolean ignores(int day) {
    return on(day, Adjustment.Kind.IGNORE).findAny().isPresent();
  }

  /**
   * The units of a day to come. An own forecast replaces the usual; factors apply to either; extra
   * units come last.
   */
  public double applied(int day, double usual) {
    return on(day, Adjustment.Kind.FORECAST).reduce(usual, (earlier, later) -> later) * factor(day)
        + extra(day);
  }

  double factor(int day) {
    return on(day, Adjustment.Kind.FACTOR).reduce(1, (first, second) -> first * second);
  }

  double extra(int day) {
    return on(day, Adjustment.Kind.QUANTITY).sum();
  }

  private DoubleStream on(int day, Adjustment.Kind kind) {
    return spans.stream()
        .filter(span -> span.kind() == kind && span.first() <= day && day < span.end())
        .mapToDouble(Span::value);
  }
}
