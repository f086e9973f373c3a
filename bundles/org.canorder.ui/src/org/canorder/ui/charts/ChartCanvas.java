package org.canorder.ui.charts;

import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.BiFunction;
import org.canorder.charts.Chart;
import org.canorder.charts.Look;
import org.canorder.charts.Viewport;
import org.canorder.charts.drawing.Drawing;
import org.canorder.charts.drawing.Picture;
import org.canorder.ui.Background;
import org.canorder.ui.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/**
 * Paints the latest picture of a chart, and has a new one drawn in a job when that is out of date.
 */
final class ChartCanvas extends Canvas {
  private static final int LEAST_WIDTH = 320;
  private static final int EMPTY_HEIGHT = 300;
  private static final PaletteData RGB_PIXELS = new PaletteData(0xFF0000, 0xFF00, 0xFF);

  static {
    // Charts are drawn by Java2D into memory. It must not open a display of its own beside SWT's.
    System.setProperty("java.awt.headless", "true");
  }

  private Optional<Chart> chart = Optional.empty();
  private Optional<Viewport> zoom = Optional.empty();
  private Optional<Rectangle> band = Optional.empty();
  private Optional<Picture> picture = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private Optional<Request> requested = Optional.empty();
  private String failure = "";
  private int revision;
  private boolean drawing;

  ChartCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> redraw());
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        chart.map(shown -> shown.title() + ". " + shown.note()).orElse("Chart")));
  }

  void show(Chart next) {
    if (chart
        .filter(
            last ->
                last.title().equals(next.title())
                    && last.x().equals(next.x())
                    && last.y().equals(next.y()))
        .isEmpty()) {
      zoom = Optional.empty();
    }
    chart = Optional.of(next);
    revision++;
    redraw();
  }

  Optional<Picture> picture() {
    return picture;
  }

  /** Changes the view, starting from the one last asked for, which may not be drawn yet. */
  void changeView(BiFunction<Picture, Viewport, Viewport> change) {
    picture.ifPresent(
        shown -> {
          Viewport next = change.apply(shown, zoom.orElse(shown.whole()));
          zoom = Optional.of(next).filter(view -> !view.equals(shown.whole()));
          redraw();
        });
  }

  void zoom(double factor) {
    changeView((shown, view) -> shown.zoomed(view, factor));
  }

  void reset() {
    changeView((shown, view) -> shown.whole());
  }

  /** Outlines the rectangle that is being dragged. */
  void outline(Optional<Rectangle> rectangle) {
    band = rectangle;
    redraw();
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(
        widthHint == SWT.DEFAULT ? LEAST_WIDTH : widthHint,
        heightHint == SWT.DEFAULT
            ? chart.map(Chart::preferredHeight).orElse(EMPTY_HEIGHT)
            : heightHint);
  }

  private void paint(GC gc) {
    Theme theme = Theme.of(getParent().getParent());
    Rectangle area = getClientArea();
    gc.setBackground(theme.background());
    gc.fillRectangle(area);
    if (failure.isEmpty()) {
      image.ifPresent(pixels -> gc.drawImage(pixels, 0, 0));
    } else {
      gc.setForeground(theme.bad());
      gc.drawText(failure, 0, 0, true);
    }
    gc.setForeground(theme.accent());
    band.ifPresent(gc::drawRectangle);
    if (isFocusControl()) {
      gc.setForeground(theme.line());
      gc.drawRectangle(0, 0, area.width - 1, area.height - 1);
    }
    // One job at a time. Each ends with a redraw, which catches up with all changes meanwhile.
    if (!drawing && chart.isPresent() && !area.isEmpty()) {
      var request =
          new Request(
              revision, zoom, theme.look(), area.width, area.height, getMonitor().getZoom());
      if (!requested.equals(Optional.of(request))) {
        draw(chart.get(), request);
      }
    }
  }

  private void draw(Chart shown, Request request) {
    drawing = true;
    requested = Optional.of(request);
    Background.run(
        this, "Drawing a chart", monitor -> request.draw(shown), this::take, this::finish);
  }

  private void take(Pixels pixels) {
    image.ifPresent(Image::dispose);
    image = Optional.of(new Image(getDisplay(), pixels));
    picture = Optional.of(pixels.picture());
    finish("");
  }

  private void finish(String message) {
    failure = message;
    drawing = false;
    redraw();
  }

  private static ImageData dataOf(Picture picture) {
    BufferedImage source = picture.image();
    int width = source.getWidth();
    var data = new ImageData(width, source.getHeight(), 24, RGB_PIXELS);
    int[] row = new int[width];
    for (int y = 0; y < source.getHeight(); y++) {
      source.getRaster().getDataElements(0, y, width, 1, row);
      data.setPixels(0, y, width, row, 0);
    }
    return data;
  }

  private record Request(
      int revision, Optional<Viewport> view, Look look, int width, int height, int percent) {
    Pixels draw(Chart chart) {
      Picture picture =
          new Drawing(chart, view.orElseGet(() -> Viewport.of(chart)), look, width, height)
              .picture(percent / 100.0);
      return new Pixels(picture, percent, dataOf(picture));
    }
  }

  /** A picture at the screen's zoom. Any other zoom that SWT asks for is drawn on the spot. */
  private record Pixels(Picture picture, int percent, ImageData data) implements ImageDataProvider {
    @Override
    public ImageData getImageData(int zoom) {
      return zoom == percent ? data : dataOf(picture.drawing().picture(zoom / 100.0));
    }
  }
}
