package org.canorder.ui.runs.views;

import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.canorder.core.run.GroupRun;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.report.history.BacktestSummary;
import org.canorder.report.history.RollingSummary;
import org.canorder.report.run.PlanTable;
import org.canorder.report.run.ResultTable;
import org.canorder.tables.write.OutputTable;
import org.canorder.ui.Background;
import org.canorder.ui.Icons;
import org.canorder.ui.Messages;
import org.canorder.ui.Pages;
import org.canorder.ui.ReadOnlyEditor;
import org.canorder.ui.parts.HeadlineCards;
import org.canorder.ui.parts.NameChooser;
import org.canorder.ui.parts.ReplayedItems;
import org.canorder.ui.runs.jobs.RollingJob;
import org.canorder.ui.tables.TableExport;
import org.canorder.ui.tables.TableView;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;

/** A rolling backtest: the answer beside the rivals on one page, and the items on another. */
public final class RollingEditor extends ReadOnlyEditor {
  static final String ID = "org.canorder.ui.runs.rolling";

  private RollingJob.Result result;
  private CTabFolder tabs;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof JobInput given && given.job() instanceof RollingJob job)) {
      throw new PartInitException(input.getName() + " is not the result of a rolling backtest.");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
    result = job.result().orElseThrow();
  }

  @Override
  public void createPartControl(Composite parent) {
    FormToolkit toolkit = Pages.toolkit(parent);
    tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    toolkit.adapt(tabs);
    addTab("Summary", summary(toolkit));
    addTab("Items", items(toolkit));
    tabs.setSelection(0);
  }

  @Override
  public void setFocus() {
    tabs.setFocus();
  }

  private void addTab(String title, Control content) {
    var tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(content);
  }

  private Control summary(FormToolkit toolkit) {
    RollingSummary summary = result.summary();
    ScrolledForm form = toolkit.createScrolledForm(tabs);
    Composite body = Pages.body(form, getEditorInput().getToolTipText());
    Pages.paragraph(toolkit, body, summary.answer()).setFont(JFaceResources.getBannerFont());
    new HeadlineCards(summary.headlines()).create(toolkit, body);
    Pages.paragraph(toolkit, body, summary.verdict());
    result.warnings().forEach(warning -> Pages.warning(toolkit, body, warning));

    Composite rivals = Pages.section(toolkit, body, "Beside other levels, on the same sales");
    new TableView(rivals).show(summary.contenders());
    Pages.paragraph(toolkit, rivals, String.join(" ", summary.rivals()));

    Composite buttons = Pages.wrappingRow(toolkit, body);
    HistoryBacktest own = result.replay().own();
    offerExport(toolkit, buttons, "Export Table", "rolling backtest", monitor -> summary.exact());
    offerExport(
        toolkit,
        buttons,
        "Export Items",
        "rolling backtest items",
        monitor -> ResultTable.of(own.run()));
    offerExport(
        toolkit,
        buttons,
        "Export Levels Used",
        "rolling backtest levels",
        monitor -> PlanTable.of(own));
    Pages.note(
        toolkit,
        body,
        String.join(" ", summary.method())
            + " This result is not saved in the project: export it to keep it.");
    return form;
  }

  private void offerExport(
      FormToolkit toolkit,
      Composite row,
      String title,
      String name,
      Background.Task<OutputTable> table) {
    Button button = toolkit.createButton(row, title + "…", SWT.PUSH);
    button.setImage(Icons.EXPORT.image());
    button.addListener(SWT.Selection, event -> TableExport.run(row.getShell(), title, name, table));
  }

  /** It does not scroll, as its table does. */
  private Control items(FormToolkit toolkit) {
    Composite page = toolkit.createComposite(tabs);
    GridLayoutFactory.fillDefaults().margins(Pages.MARGIN, Pages.MARGIN / 2).applyTo(page);
    Composite choice = Pages.row(toolkit, page, 3);
    var split = new SashForm(page, SWT.VERTICAL);
    toolkit.adapt(split);
    split.setSashWidth(Pages.MARGIN / 2);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(split);

    HistoryBacktest own = result.replay().own();
    List<GroupRun.Solved> groups = own.run().solved();
    var preparing = new Background(split);
    IntConsumer show =
        index ->
            preparing.replace(
                "Listing the items",
                monitor ->
                    new BacktestSummary(own, Locale.getDefault(Locale.Category.FORMAT))
                        .items(groups.get(index)),
                table -> {
                  Pages.clear(split);
                  ReplayedItems.create(split, own, groups.get(index), table);
                  split.setWeights(2, 3);
                  split.layout();
                },
                message -> Messages.error(page.getShell(), "Rolling Backtest", message));
    new NameChooser(
        choice, "Group", groups.stream().map(group -> group.group().name()).toList(), show);
    ((GridData)
                Pages.note(toolkit, choice, "Select an item to see its stock and its levels.")
                    .getLayoutData())
            .verticalAlignment =
        SWT.CENTER;
    show.accept(0);
    return page;
  }
}
