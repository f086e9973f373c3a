package org.canorder.ui.compare;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.canorder.charts.Chart;
import org.canorder.report.DisplayTable;
import org.canorder.ui.Pages;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.tables.SupplierTable;
import org.canorder.ui.tables.TableView;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;

/** The tabs of a comparison. Each is built when it is first seen after a change. */
final class ComparisonPages {
  private static final int MOST_ROWS = 16;
  private static final int ITEMS_TAB = 1;

  private final FormToolkit toolkit;
  private final CTabFolder folder;
  private final Consumer<String> groupOpened;
  private final Map<CTabItem, BiConsumer<Composite, ComparisonContents>> builders = new HashMap<>();
  private final Set<CTabItem> built = new HashSet<>();
  private BiConsumer<CTabItem, Composite> filler = (tab, body) -> {};

  ComparisonPages(FormToolkit toolkit, Composite parent, Consumer<String> groupOpened) {
    this.toolkit = toolkit;
    this.groupOpened = groupOpened;
    folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    toolkit.adapt(folder);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
    add("Summary", this::summary);
    add("Items", this::items);
    add("Charts", (body, content) -> charts(body, content.groupCharts()));
    add("Inputs and settings", this::inputs);
    folder.setSelection(0);
    folder.addListener(SWT.Selection, event -> buildSelected());
  }

  void show(ComparisonContents content) {
    fillWith((tab, body) -> builders.get(tab).accept(body, content));
  }

  void turnToItems() {
    folder.setSelection(ITEMS_TAB);
    showWaiting();
  }

  void showWaiting() {
    fillWith((tab, body) -> Pages.note(toolkit, body, "Comparing the runs…"));
  }

  void showFailure(String message) {
    fillWith((tab, body) -> message.lines().forEach(line -> Pages.warning(toolkit, body, line)));
  }

  void setFocus() {
    folder.forceFocus();
  }

  private void add(String name, BiConsumer<Composite, ComparisonContents> builder) {
    var tab = new CTabItem(folder, SWT.NONE);
    tab.setText(name);
    ScrolledForm form = toolkit.createScrolledForm(folder);
    Pages.body(form);
    tab.setControl(form);
    builders.put(tab, builder);
  }

  private void fillWith(BiConsumer<CTabItem, Composite> next) {
    filler = next;
    built.clear();
    buildSelected();
  }

  private void buildSelected() {
    CTabItem tab = folder.getSelection();
    if (built.add(tab)) {
      var form = (ScrolledForm) tab.getControl();
      Pages.clear(form.getBody());
      filler.accept(tab, form.getBody());
      form.reflow(true);
    }
  }

  private void summary(Composite body, ComparisonContents content) {
    Composite findings = Pages.section(toolkit, body, "Findings");
    content.cautions().forEach(text -> Pages.warning(toolkit, findings, text));
    content.conclusions().forEach(text -> Pages.paragraph(toolkit, findings, text));
    content
        .warehouse()
        .ifPresent(
            warehouse -> {
              new TableView(Pages.section(toolkit, body, "Warehouse")).show(warehouse.totals());
              SupplierTable.create(toolkit, body, warehouse.suppliers(), "", groupOpened);
            });
    Composite results = Pages.section(toolkit, body, "Side by side");
    table(results, content.results(), "The runs have the same results.");
    Pages.note(
        toolkit,
        results,
        "All figures are simulated, and ± gives the 95% interval. A run that misses a target ranks after all that do not.");
    charts(body, content.overallCharts());
  }

  private void items(Composite body, ComparisonContents content) {
    content.rules().forEach(text -> Pages.paragraph(toolkit, body, text));
    if (content.items().rows() == 0) {
      Pages.note(toolkit, body, "Every item has the same levels and results in all runs.");
    } else {
      var view = new TableView(body);
      view.setMostRows(1);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(view);
      view.show(content.items());
    }
  }

  private void inputs(Composite body, ComparisonContents content) {
    table(
        Pages.section(toolkit, body, "Inputs that differ"),
        content.inputs(),
        "None: the runs are of the same problem.");
    table(
        Pages.section(toolkit, body, "Settings"),
        content.settings(),
        "The runs have the same settings.");
  }

  private static void charts(Composite body, List<Chart> charts) {
    charts.forEach(chart -> new ChartViewer(body).show(chart));
  }

  private void table(Composite parent, DisplayTable table, String ifEmpty) {
    if (table.rows() == 0) {
      Pages.note(toolkit, parent, ifEmpty);
    } else {
      var view = new TableView(parent);
      view.setMostRows(MOST_ROWS);
      view.show(table);
    }
  }
}
