package org.canorder.ui.results;

import java.util.List;
import org.canorder.charts.Chart;
import org.canorder.core.Item;
import org.canorder.core.run.GroupRun;
import org.canorder.optimizer.run.Traces;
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
  private final List<Span> spans;
  private int item;
  private int span;

  private record Span(String name, double years) {}

  TraceSection(ShownRun shown) {
    this.shown = shown;
    group = shown.group();
    items = group.group().items().stream().map(Item::name).toList();
    // A plan has one year.
    spans = SPANS.stream().filter(one -> group.planned().isEmpty() || one.years() <= 1).toList();
    double orders = group.check().items().get(0).replenishments().perYear();
    while (span < spans.size() - 1 && orders * spans.get(span).years() < ORDERS_IN_VIEW) {
      span++;
    }
  }

  @Override
  public void create(FormToolkit toolkit, Composite parent) {
    Composite content = Pages.row(toolkit, parent, 1);
    Composite choices = Pages.row(toolkit, content, 4);
    if (group.planned().isPresent()) {
      Pages.note(toolkit, content, "One simulated year of the plan, if demand is as modelled.");
    }
    var viewer = new ChartViewer(content);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer);
    var tracing = new Background(viewer);
    Runnable trace = () -> trace(viewer, tracing);
    new NameChooser(
        choices,
        "Item",
        items,
        index -> {
          item = index;
          trace.run();
        });
    new NameChooser(
            choices,
            "Time span",
            spans.stream().map(Span::name).toList(),
            index -> {
              span = index;
              trace.run();
            })
        .show(span);
    trace.run();
  }

  private void trace(ChartViewer viewer, Background tracing) {
    int traced = item;
    double years = spans.get(span).years();
    tracing.replace(
        "Tracing " + items.get(traced),
        monitor -> chart(traced, years),
        viewer::show,
        message -> Messages.error(viewer.getShell(), "Position and Stock", message));
  }

  private Chart chart(int traced, double years) {
    return shown
        .charts()
        .stockOverTime(traced, Traces.of(group, shown.run().seed(), traced, years));
  }
}
