package org.canorder.charts.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.canorder.charts.Chart;
import org.canorder.charts.Look;
import org.canorder.charts.Viewport;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/**
 * A chart with all that decides how it appears. It may be drawn on any thread.
 *
 * @param chart what is drawn
 * @param view the part of it that is shown
 * @param look the ground
 * @param width in points
 * @param height in points
 */
public record Drawing(Chart chart, Viewport view, Look look, int width, int height) {
  /** Below this, a lone series needs the room more than its legend and label do. */
  private static final int LEAST_CAPTIONED_HEIGHT = 160;

  /** All of a chart on white, at a size that suits a page. */
  public static Drawing onPaper(Chart chart) {
    return new Drawing(chart, Viewport.of(chart), Look.PAPER, 800, chart.preferredHeight() + 80);
  }

  /** The pixels, so many to a point, without the title: a viewer shows that itself. */
  public Picture picture(double scale) {
    return picture(scale, false);
  }

  Picture picture(double scale, boolean titled) {
    var image =
        new BufferedImage(
            (int) Math.round(width * scale),
            (int) Math.round(height * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setColor(look.ground());
      graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
      graphics.scale(scale, scale);
      return new Picture(this, image, draw(graphics, titled));
    } finally {
      graphics.dispose();
    }
  }

  /** Draws the chart, and returns the area inside its axes. */
  Rectangle2D draw(Graphics2D graphics, boolean titled) {
    var whole = new JFreeChart(null, null, plot(), false);
    whole.setBackgroundPaint(look.ground());
    whole.setTextAntiAlias(true);
    whole
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    if (titled) {
      whole.addSubtitle(heading(chart.title(), Look.FONT.deriveFont(Font.BOLD, 15), look.text()));
      whole.setPadding(new RectangleInsets(10, 10, 8, 10));
    }
    if (!chart.note().isEmpty()) {
      whole.addSubtitle(heading(chart.note(), Look.FONT, look.quietText()));
    }
    var legend = new LegendTitle(whole.getPlot());
    legend.setPosition(RectangleEdge.BOTTOM);
    legend.setItemFont(Look.FONT);
    legend.setItemPaint(look.text());
    legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    if (height >= LEAST_CAPTIONED_HEIGHT || chart.series().size() > 1) {
      whole.addSubtitle(legend);
    } else {
      whole.getXYPlot().getDomainAxis().setLabel("");
    }
    var info = new ChartRenderingInfo(null);
    whole.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
    return info.getPlotInfo().getDataArea();
  }

  private XYPlot plot() {
    boolean rows = chart.hasRows();
    var plot = new XYPlot();
    plot.setDomainAxis(Axes.of(chart.x(), view.x(), rows, chart.locale(), look));
    plot.setRangeAxis(Axes.of(chart.y(), view.y(), !rows, chart.locale(), look));
    plot.setOrientation(rows ? PlotOrientation.HORIZONTAL : PlotOrientation.VERTICAL);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(10, 0, 2, 28));
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(look.grid());
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setNoDataMessage(chart.isEmpty() ? "Nothing to show" : null);
    plot.setNoDataMessageFont(Look.FONT);
    plot.setNoDataMessagePaint(look.quietText());
    new Layers(chart, view, look, width).addTo(plot);
    return plot;
  }

  private static TextTitle heading(String text, Font font, Color colour) {
    var heading = new TextTitle(Labels.plain(text), font);
    heading.setPaint(colour);
    heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
    heading.setTextAlignment(HorizontalAlignment.LEFT);
    heading.setPadding(0, 0, 3, 0);
    return heading;
  }
}
