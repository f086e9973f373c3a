package org.canorder.ui.parts;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.canorder.ui.Background;
import org.canorder.ui.Pages;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** A place on a page whose parts are replaced by those that a job prepares. */
public final class PartSlot {
  private final FormToolkit toolkit;
  private final Composite area;
  private final Background background;

  /** Adds an empty place to a grid. */
  public PartSlot(FormToolkit toolkit, Composite parent) {
    this.toolkit = toolkit;
    area = Pages.row(toolkit, parent, 1);
    GridLayoutFactory.fillDefaults().spacing(0, Pages.MARGIN).applyTo(area);
    background = new Background(area);
  }

  /** What holds the parts. */
  public Control control() {
    return area;
  }

  /** Shows parts at once, and gives up those that are being prepared. */
  public void show(List<Part> parts) {
    background.cancel();
    Pages.clear(area);
    parts.forEach(part -> part.create(toolkit, area));
    Pages.reflow(area);
  }

  /** Shows why there is nothing to show. */
  public void refuse(String message) {
    show(List.of(Part.warning(message)));
  }

  /** For quick work: the old parts stay until the new ones are ready. */
  public void prepare(String name, Background.Task<List<Part>> task) {
    background.replace(name, task, this::show, this::refuse);
  }

  /** For work that may take long: the old parts go at once, and the user can stop it. */
  public void await(String name, Background.Task<List<Part>> task) {
    List<Part> stopped = List.of(Part.note("Stopped."));
    show(
        List.of(
            (kit, parent) -> {
              Composite row = Pages.row(kit, parent, 2);
              kit.createLabel(row, LegacyActionTools.escapeMnemonics(name + "…"));
              kit.createButton(row, "Stop", SWT.PUSH)
                  .addListener(SWT.Selection, event -> show(stopped));
            }));
    prepare(
        name,
        monitor -> {
          try {
            return task.run(monitor);
          } catch (CancellationException e) {
            return stopped;
          }
        });
  }
}
