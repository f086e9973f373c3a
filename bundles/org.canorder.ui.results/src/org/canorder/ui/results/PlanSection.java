package org.canorder.ui.results;

import java.util.function.IntConsumer;
import org.canorder.core.Item;
import org.canorder.ui.Background;
import org.canorder.ui.Messages;
import org.canorder.ui.Pages;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.parts.NameChooser;
import org.canorder.ui.parts.Part;
import org.canorder.ui.results.parts.ShownRun;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/**
 * One item's levels through the weeks of a plan.
 *
 * @param shown whose chosen group is planned
 */
record PlanSection(ShownRun shown) implements Part {
  @Override
  public void create(FormToolkit toolkit, Composite parent) {
    Composite content = Pages.row(toolkit, parent, 1);
    Composite choice = Pages.row(toolkit, content, 2);
    Pages.note(
        toolkit,
        content,
        shown.run().method().isGiven()
            ? "These levels were given. They were checked on this forecast."
            : "Levels rise before a peak, so that the goods arrive in time. The plan counts on being refreshed every week, with Analysis > Weekly Order. Export Levels saves all its weeks.");
    var viewer = new ChartViewer(content);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer);
    var drawing = new Background(viewer);
    IntConsumer show =
        item ->
            drawing.replace(
                "Charting the levels",
                monitor -> shown.charts().levelsOverYear(item).orElseThrow(),
                viewer::show,
                message -> Messages.error(viewer.getShell(), "Levels over the Year", message));
    new NameChooser(
        choice, "Item", shown.group().group().items().stream().map(Item::name).toList(), show);
    show.accept(0);
  }
}
