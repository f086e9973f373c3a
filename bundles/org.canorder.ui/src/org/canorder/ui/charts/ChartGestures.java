package org.canorder.ui.charts;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** What the mouse and the keyboard do to a chart. */
final class ChartGestures {
  static final double STEP = 1.4;

  private static final int LEAST_DRAG = 8;
  private static final int KEY_MOVE = 60;

  private final ChartCanvas canvas;
  private Optional<Point> anchor = Optional.empty();
  private boolean moving;

  private ChartGestures(ChartCanvas canvas) {
    this.canvas = canvas;
  }

  static void install(ChartCanvas canvas) {
    var gestures = new ChartGestures(canvas);
    canvas.addListener(SWT.MouseDown, gestures::pressed);
    canvas.addListener(SWT.MouseMove, gestures::moved);
    canvas.addListener(SWT.MouseUp, gestures::released);
    canvas.addListener(SWT.MouseDoubleClick, event -> canvas.reset());
    canvas.addListener(SWT.MouseVerticalWheel, gestures::wheeled);
    canvas.addListener(SWT.KeyDown, gestures::keyPressed);
    canvas.addListener(SWT.Traverse, ChartGestures::traversed);
  }

  private void pressed(Event event) {
    if (event.button != 3 && isInPlot(event)) {
      canvas.forceFocus();
      anchor = Optional.of(new Point(event.x, event.y));
      moving = event.button == 2 || (event.stateMask & SWT.SHIFT) != 0;
    }
  }

  private void moved(Event event) {
    if (anchor.isEmpty()) {
      String tip =
          canvas
              .picture()
              .flatMap(picture -> picture.tipAt(event.x, event.y))
              .map(LegacyActionTools::escapeMnemonics)
              .orElse("");
      if (!tip.equals(canvas.getToolTipText())) {
        canvas.setToolTipText(tip);
      }
    } else if (moving) {
      move(anchor.get().x - event.x, anchor.get().y - event.y);
      anchor = Optional.of(new Point(event.x, event.y));
    } else {
      canvas.outline(anchor.map(start -> between(start, event)));
    }
  }

  private void released(Event event) {
    anchor
        .map(start -> between(start, event))
        .filter(band -> !moving && band.width >= LEAST_DRAG && band.height >= LEAST_DRAG)
        .ifPresent(
            band ->
                canvas.changeView(
                    (picture, view) ->
                        picture.between(
                            band.x, band.y, band.x + band.width, band.y + band.height)));
    anchor = Optional.empty();
    canvas.outline(Optional.empty());
  }

  /** On a page that scrolls, the wheel is the page's until the chart is clicked or Ctrl is held. */
  private void wheeled(Event event) {
    boolean meant =
        canvas.isFocusControl() || (event.stateMask & SWT.MOD1) != 0 || !isOnScrollingPage();
    if (meant && event.count != 0 && isInPlot(event)) {
      double factor = event.count > 0 ? STEP : 1 / STEP;
      canvas.changeView((picture, view) -> picture.zoomed(view, factor, event.x, event.y));
      event.doit = false;
    }
  }

  private void keyPressed(Event event) {
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> canvas.zoom(STEP);
      case '-' -> canvas.zoom(1 / STEP);
      case '0', SWT.HOME, SWT.ESC -> canvas.reset();
      case SWT.ARROW_LEFT -> move(-KEY_MOVE, 0);
      case SWT.ARROW_RIGHT -> move(KEY_MOVE, 0);
      case SWT.ARROW_UP -> move(0, -KEY_MOVE);
      case SWT.ARROW_DOWN -> move(0, KEY_MOVE);
      default -> {
        return;
      }
    }
    event.doit = false;
  }

  private static void traversed(Event event) {
    event.doit =
        event.detail != SWT.TRAVERSE_ARROW_NEXT && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS;
  }

  private void move(int right, int down) {
    canvas.changeView((picture, view) -> picture.moved(view, right, down));
  }

  private boolean isInPlot(Event event) {
    return canvas.picture().filter(picture -> picture.isInPlot(event.x, event.y)).isPresent();
  }

  private boolean isOnScrollingPage() {
    return Stream.iterate(canvas.getParent(), Objects::nonNull, Composite::getParent)
        .map(Composite::getVerticalBar)
        .anyMatch(bar -> bar != null && bar.isVisible());
  }

  private static Rectangle between(Point start, Event end) {
    return new Rectangle(
        Math.min(start.x, end.x),
        Math.min(start.y, end.y),
        Math.abs(end.x - start.x),
        Math.abs(end.y - start.y));
  }
}
