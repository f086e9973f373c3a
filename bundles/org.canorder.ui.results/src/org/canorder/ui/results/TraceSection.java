package org.canorder.ui.results;

import java.util.List;
import org.canorder.charts.Chart;
import org.canorder.core.Item;
import org.canorder.core.run.GroupRun;
import org.canorder.simulator.Simulator;
import org.canorder.simulator.Workers;
import org.canorder.ui.Background;
import org.canorder.ui.Messages;
import org.canorder.ui.Pages;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.results.parts.Part;
import org.canorder.ui.results.parts.ShownRun;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** One item's position and stock over time, simulated anew for each choice of item and span. */
final class TraceSection implements Part {
  private static final List<Span> SPANS =
      List.of(
          new Span("1 month", 1.0 / 12),
          new Span("3 months", 0.25),
          new Span("1 year", 1),
          new Span("3 years", 3),
          new Span("10 years", 10));
  private static final int ORDERS_IN_VIEW = 4;

  private final ShownRun shown;
  private final GroupRun.Solved group;
  private final List<String> items;
  private int item;
  private int span;

  private record Span(String name, double years) {}

  TraceSection(ShownRun shown) {
    this.shown = shown;
    group = shown.group();
    items = group.group().items().stream().map(Item::name).toList();
    double orders = group.check().items().get(0).replenishments().perYear();
    while (span < SPANS.size() - 1 && orders * SPANS.get(span).years() < ORDERS_IN_VIEW) {
      span++;
    }
  }

  @Override
  public void create(FormToolkit toolkit, Composite parent) {
    Composite content = Pages.row(toolkit, parent, 1);
    Composite choices = Pages.row(toolkit, content, 4);
    var viewer = new ChartViewer(content);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer);
    var tracing = new Background(viewer);
    Runnable trace = () -> trace(viewer, tracing);
    new NameChooser(
        choices,
        toolkit,
        "Item",
        items,
        index -> {
          item = index;
          trace.run();
        });
    new NameChooser(
            choices,
            toolkit,
            "Time span",
            SPANS.stream().map(Span::name).toList(),
            index -> {
              span = index;
              trace.run();
            })
        .show(span);
    trace.run();
  }

  private void trace(ChartViewer viewer, Background tracing) {
    int traced = item;
    double years = SPANS.get(span).years();
    tracing.replace(
        "Tracing " + items.get(traced),
        monitor -> chart(traced, years),
        viewer::show,
        message -> Messages.error(viewer.getShell(), "Position and Stock", message));
  }

  private Chart chart(int traced, double years) {
    try (var workers = new Workers(1)) {
      var simulator = new Simulator(group.group(), shown.run().seed(), workers);
      return shown.charts().stockOverTime(traced, simulator.trace(group.policy(), traced, years));
    }
  }
}
