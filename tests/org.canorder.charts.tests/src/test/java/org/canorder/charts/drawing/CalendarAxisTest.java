package org.canorder.charts.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import org.canorder.charts.AxisRange;
import org.jfree.chart.axis.NumberTick;
import org.junit.jupiter.api.Test;

class CalendarAxisTest {
  @Test
  void ticksStandWhereYearsMonthsOrWeeksStart() {
    assertEquals(List.of("2024", "2025", "2026"), labels("2023-02-10", "2026-02-10", 400));
    assertEquals(
        List.of("Apr 2025", "Jul 2025", "Oct 2025"), labels("2025-02-10", "2025-12-20", 400));
    assertEquals(List.of("6 Jan 25", "13 Jan 25"), labels("2025-01-01", "2025-01-19", 400));
  }

  private static List<String> labels(String from, String until, double width) {
    return CalendarAxis.ticks(
            new AxisRange(LocalDate.parse(from).toEpochDay(), LocalDate.parse(until).toEpochDay()),
            width)
        .stream()
        .map(NumberTick::getText)
        .toList();
  }
}
