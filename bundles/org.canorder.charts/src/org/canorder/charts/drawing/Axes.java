package org.canorder.charts.drawing;

import java.text.NumberFormat;
import java.util.Locale;
import org.canorder.charts.Axis;
import org.canorder.charts.AxisRange;
import org.canorder.charts.Look;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.ui.RectangleInsets;

/** Turns an axis into JFreeChart's. */
final class Axes {
  private static final int LONGEST_NAME = 26;
  private static final int FINEST_POWER = -12;
  private static final int COARSEST_POWER = 24;

  private Axes() {}

  static NumberAxis of(Axis axis, AxisRange span, boolean upright, Locale locale, Look look) {
    NumberAxis drawn =
        switch (axis.kind()) {
          case NAMES -> named(axis, look);
          case DATE -> new CalendarAxis();
          case NUMBER, COUNT, SHARE -> numbered(axis, upright, locale);
        };
    drawn.setRange(span.low(), span.high());
    drawn.setLabelFont(Look.FONT);
    drawn.setLabelPaint(look.quietText());
    drawn.setTickLabelFont(Look.FONT);
    drawn.setTickLabelPaint(look.text());
    drawn.setAxisLinePaint(look.axis());
    drawn.setTickMarksVisible(false);
    return drawn;
  }

  private static NumberAxis named(Axis axis, Look look) {
    String[] names =
        axis.names().stream().map(name -> Labels.within(name, LONGEST_NAME)).toArray(String[]::new);
    var drawn = new SymbolAxis(null, names);
    drawn.setGridBandPaint(look.band());
    drawn.setGridBandAlternatePaint(look.ground());
    drawn.setInverted(true);
    drawn.setTickLabelInsets(new RectangleInsets(0, 2, 0, 6));
    return drawn;
  }

  private static NumberAxis numbered(Axis axis, boolean upright, Locale locale) {
    var units = new TickUnits();
    for (int power = axis.kind() == Axis.Kind.COUNT ? 0 : FINEST_POWER;
        power <= COARSEST_POWER;
        power++) {
      int decimals = Math.max(0, -power - (axis.kind() == Axis.Kind.SHARE ? 2 : 0));
      NumberFormat format = axis.format(decimals, decimals, locale);
      for (int digit : new int[] {1, 2, 5}) {
        units.add(new NumberTickUnit(digit * Math.pow(10, power), format));
      }
    }
    var drawn = new NumberAxis(Labels.plain(axis.label()));
    drawn.setStandardTickUnits(units);
    // The insets along the axis keep the ticks well apart.
    drawn.setTickLabelInsets(
        upright ? new RectangleInsets(7, 2, 7, 6) : new RectangleInsets(4, 14, 2, 14));
    return drawn;
  }
}
