package org.canorder.ui.history;

import java.util.Optional;
import org.canorder.history.FitOptions;
import org.canorder.history.SalesHistory;
import org.canorder.model.inventory.Model;
import org.canorder.tables.Loaded;
import org.canorder.ui.wizard.NewModelFile;
import org.canorder.ui.wizard.OpenModel;
import org.eclipse.jface.dialogs.IPageChangingListener;
import org.eclipse.jface.dialogs.PageChangingEvent;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbenchPage;

/** Fits a sales history into a new model, or into the open one as one undoable step. */
final class HistoryWizard extends Wizard implements IPageChangingListener {
  private static final String TITLE = "Import Sales History";

  private final IWorkbenchPage workbenchPage;
  private final Optional<OpenModel> open;
  private final SalesPage sales = new SalesPage();
  private final CostsPage costs;
  private final SummaryPage summary = new SummaryPage();

  HistoryWizard(IWorkbenchPage workbenchPage) {
    this.workbenchPage = workbenchPage;
    open = OpenModel.of(workbenchPage);
    costs = new CostsPage(open.map(OpenModel::name), NewModelFile.nearestProject(workbenchPage));
    setWindowTitle(TITLE);
    setNeedsProgressMonitor(true);
  }

  @Override
  public void addPages() {
    addPage(sales);
    addPage(costs);
    addPage(summary);
  }

  /** Files are read on the way forward, and a page whose file cannot be read is not left. */
  @Override
  public void handlePageChanging(PageChangingEvent event) {
    if (sales.equals(event.getCurrentPage())) {
      Optional<SalesHistory> history = sales.read();
      history.ifPresent(read -> costs.suggestName(read.source().file()));
      event.doit = history.isPresent();
    } else if (summary.equals(event.getTargetPage())) {
      Optional<Loaded<FitOptions>> options = costs.read();
      Optional<Model> earlier =
          open.filter(model -> costs.destination().isOpenModel()).map(OpenModel::snapshot);
      options.ifPresent(
          read -> summary.fit(new Fitting(sales.read().orElseThrow(), read, earlier)));
      event.doit = options.isPresent();
    }
  }

  /** Nothing is imported before its summary has been seen. */
  @Override
  public boolean canFinish() {
    return summary.equals(getContainer().getCurrentPage()) && summary.isPageComplete();
  }

  @Override
  public boolean performFinish() {
    if (costs.destination().isOpenModel()) {
      open.orElseThrow().access().replace(TITLE, summary.model());
      return true;
    }
    return NewModelFile.create(
        summary, workbenchPage, costs.destination().newFile(), summary.model());
  }
}
