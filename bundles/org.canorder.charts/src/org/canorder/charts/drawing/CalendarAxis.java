package org.canorder.charts.drawing;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canorder.charts.AxisRange;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * An axis of days, with ticks where years, months or weeks start. JFreeChart's own counts
 * milliseconds in a time zone.
 */
final class CalendarAxis extends NumberAxis {
  private static final long serialVersionUID = 1;
  private static final int ROOM_FOR_A_DATE = 84;
  private static final double DAYS_A_MONTH = 30.4;
  private static final List<Period> STEPS =
      List.of(
          Period.ofDays(1),
          Period.ofDays(2),
          Period.ofWeeks(1),
          Period.ofWeeks(2),
          Period.ofMonths(1),
          Period.ofMonths(2),
          Period.ofMonths(3),
          Period.ofMonths(6),
          Period.ofYears(1),
          Period.ofYears(2),
          Period.ofYears(5),
          Period.ofYears(20));

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    return ticks(new AxisRange(getLowerBound(), getUpperBound()), area.getWidth());
  }

  /** As many as have room in a width. */
  static List<NumberTick> ticks(AxisRange view, double width) {
    double leastDays = view.length() * ROOM_FOR_A_DATE / Math.max(1, width);
    Period step =
        STEPS.stream()
            .filter(one -> one.toTotalMonths() * DAYS_A_MONTH + one.getDays() >= leastDays)
            .findFirst()
            .orElse(STEPS.get(STEPS.size() - 1));
    // The words on a chart are English, whatever its numbers are.
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(
            step.getYears() > 0 ? "yyyy" : step.getMonths() > 0 ? "MMM yyyy" : "d MMM yy",
            Locale.ENGLISH);
    LocalDate first = LocalDate.ofEpochDay((long) Math.floor(view.low()));
    return Stream.iterate(
            step.getDays() > 0
                ? first.minusDays(first.getDayOfWeek().ordinal())
                : first.withDayOfYear(1),
            day -> day.toEpochDay() <= view.high(),
            day -> day.plus(step))
        .filter(day -> view.holds(day.toEpochDay()))
        .map(
            day ->
                new NumberTick(
                    day.toEpochDay(),
                    format.format(day),
                    TextAnchor.TOP_CENTER,
                    TextAnchor.CENTER,
                    0))
        .toList();
  }
}
