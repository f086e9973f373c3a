package org.canorder.ui.runs.views;

import java.util.Locale;
import org.canorder.charts.Chart;
import org.canorder.charts.SweepCharts;
import org.canorder.report.Medium;
import org.canorder.report.compare.SweepTables;
import org.canorder.sweep.SweepResult;
import org.canorder.ui.Pages;
import org.canorder.ui.ReadOnlyEditor;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.runs.jobs.SweepJob;
import org.canorder.ui.tables.TableExport;
import org.canorder.ui.tables.TableView;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;

/** A sweep as a chart, and a table for each strategy. */
public final class SweepEditor extends ReadOnlyEditor {
  static final String ID = "org.canorder.ui.runs.sweep";

  private SweepResult result;
  private ScrolledForm form;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof JobInput given && given.job() instanceof SweepJob sweep)) {
      throw new PartInitException(input.getName() + " is not the result of a sweep.");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
    result = sweep.result().orElseThrow();
  }

  @Override
  public void createPartControl(Composite parent) {
    Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    var tables = new SweepTables(result, locale);
    FormToolkit toolkit = Pages.toolkit(parent);
    form = toolkit.createScrolledForm(parent);
    Composite body = Pages.body(form, getEditorInput().getToolTipText());
    Composite head = Pages.row(toolkit, body, 2);
    Pages.paragraph(
        toolkit, head, tables.title() + ". It is not saved in the project: export it to keep it.");
    Button export = toolkit.createButton(head, "Export Table…", SWT.PUSH);
    export.addListener(SWT.Selection, event -> export(tables));
    tables.failures(Medium.PAGE).forEach(failure -> Pages.warning(toolkit, body, failure));
    tables.cautions(Medium.PAGE).forEach(caution -> Pages.warning(toolkit, body, caution));

    Chart chart = new SweepCharts(result, locale).cost();
    var viewer = new ChartViewer(body);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, chart.preferredHeight())
        .applyTo(viewer);
    viewer.show(chart);
    for (SweepResult.Series series : result.series()) {
      if (!series.outcomes().isEmpty()) {
        new TableView(Pages.section(toolkit, body, SweepTables.name(series)))
            .show(tables.table(series));
      }
    }
    Pages.note(toolkit, body, tables.legend());
    result.plan().notes().forEach(note -> Pages.note(toolkit, body, note));
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }

  private void export(SweepTables tables) {
    String name = "sensitivity-" + result.plan().variation().column().header();
    TableExport.run(form.getShell(), "Export Table", name, idle -> tables.exact());
  }
}
