package org.canorder.ui.charts;

import java.util.List;
import java.util.Optional;
import org.canorder.charts.Chart;
import org.canorder.charts.drawing.Picture;
import org.canorder.ui.Icons;
import org.canorder.ui.PopupMenus;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/**
 * Shows a chart under its title, with tooltips, zoom, and saving as a picture. It asks for the
 * height that the chart needs, and starts with grid data that fills the width of its parent.
 */
public final class ChartViewer extends Composite {
  private final Label title;
  private final ChartCanvas canvas;
  private final ToolBar tools;
  private final Menu menu;

  /** A viewer without a chart. */
  public ChartViewer(Composite parent) {
    super(parent, SWT.NONE);
    setBackground(parent.getBackground());
    setBackgroundMode(SWT.INHERIT_FORCE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    }
    title = new Label(this, SWT.NONE);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(title);
    tools = new ToolBar(this, SWT.FLAT);
    canvas = new ChartCanvas(this);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(canvas);
    menu = new Menu(canvas);
    canvas.setMenu(menu);
    ChartGestures.install(canvas);
    offer(
        Icons.ZOOM_IN,
        "Zoom In",
        "+, the wheel, or drag a rectangle",
        () -> canvas.zoom(ChartGestures.STEP));
    offer(
        Icons.ZOOM_OUT,
        "Zoom Out",
        "−; the arrow keys or Shift and drag move the view",
        () -> canvas.zoom(1 / ChartGestures.STEP));
    offer(Icons.ZOOM_RESET, "Show All", "0, or double-click", canvas::reset);
    offerSaving();
    canvas.addListener(SWT.Paint, event -> blendIn());
    title.addListener(SWT.Paint, event -> blendIn());
  }

  /** Replaces the chart. A zoom is kept if the title and the axes stay the same. */
  public void show(Chart chart) {
    title.setText(LegacyActionTools.escapeMnemonics(chart.title()));
    canvas.show(chart);
  }

  /** What is on the screen; absent until the chart has been drawn, which happens in a job. */
  public Optional<Picture> picture() {
    return canvas.picture();
  }

  /** A theme colours the parent after the viewer has been made, and may do so again. */
  private void blendIn() {
    Color ground = getParent().getBackground();
    if (!ground.equals(getBackground())) {
      List.of(this, title, tools).forEach(control -> control.setBackground(ground));
    }
  }

  private void offerSaving() {
    var formats = new Menu(this);
    new MenuItem(menu, SWT.SEPARATOR);
    for (ChartSaving.Format format : ChartSaving.Format.values()) {
      for (Menu parent : List.of(menu, formats)) {
        PopupMenus.add(
            parent,
            "Save as " + format + "…",
            () ->
                picture().ifPresent(shown -> ChartSaving.ask(getShell(), shown.drawing(), format)));
      }
    }
    var item = new ToolItem(tools, SWT.PUSH);
    item.setImage(Icons.SAVE_PICTURE.image());
    item.setToolTipText("Save as PNG or SVG");
    item.addListener(
        SWT.Selection,
        event -> {
          formats.setLocation(tools.toDisplay(item.getBounds().x, item.getBounds().height));
          formats.setVisible(true);
        });
  }

  private void offer(Icons icon, String name, String hint, Runnable action) {
    var item = new ToolItem(tools, SWT.PUSH);
    item.setImage(icon.image());
    item.setToolTipText(name + " (" + hint + ")");
    item.addListener(SWT.Selection, event -> action.run());
    PopupMenus.add(menu, name, action).setImage(icon.image());
  }
}
