package org.canorder.ui.history;

import java.util.List;
import java.util.Optional;
import org.canorder.analysis.SalesImport;
import org.canorder.core.UnmetDemand;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.GroupValues;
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
  private final SalesPage sales;
  private final CostsPage costs;
  private final SummaryPage summary = new SummaryPage();

  HistoryWizard(IWorkbenchPage workbenchPage) {
    this.workbenchPage = workbenchPage;
    open = OpenModel.of(workbenchPage);
    Optional<Model> snapshot = open.map(OpenModel::snapshot);
    sales = new SalesPage(snapshot);
    costs =
        new CostsPage(
            open,
            snapshot.map(HistoryWizard::unmetDemandOf).orElse(UnmetDemand.BACKORDERED),
            NewModelFile.nearestProject(workbenchPage));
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
      Optional<SalesImport> read = sales.read();
      read.ifPresent(costs::show);
      event.doit = read.isPresent();
    } else if (summary.equals(event.getTargetPage())) {
      Optional<SalesImport.Request> request = costs.read();
      request.ifPresent(
          given -> summary.fit(new Fitting(sales.read().orElseThrow(), given), sales.recalled()));
      event.doit = request.isPresent();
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

  /** What all groups of a model say, or else what a group that says nothing gets. */
  private static UnmetDemand unmetDemandOf(Model model) {
    List<UnmetDemand> answers =
        model.getGroups().stream().map(GroupValues::unmetDemand).distinct().toList();
    return answers.size() == 1 ? answers.get(0) : UnmetDemand.BACKORDERED;
  }
}
