package org.canorder.ui.transfer;

import java.util.Optional;
import org.canorder.ui.wizard.NewModelFile;
import org.canorder.ui.wizard.OpenModel;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbenchPage;

/** Brings the items of a table into a new model, or into the open one as one undoable step. */
final class ImportWizard extends Wizard {
  private static final String TITLE = "Import Items";

  private final IWorkbenchPage workbenchPage;
  private final Optional<OpenModel> open;
  private final ImportPage page;

  ImportWizard(IWorkbenchPage workbenchPage, String tablePath) {
    this.workbenchPage = workbenchPage;
    open = OpenModel.of(workbenchPage);
    page = new ImportPage(tablePath, open, NewModelFile.nearestProject(workbenchPage));
    setWindowTitle(TITLE);
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {

    if (page.destination().isOpenModel()) {
      open.orElseThrow().access().replace(TITLE, page.model());
      return true;
    }
    return NewModelFile.create(page, workbenchPage, page.destination().newFile(), page.model());
  }
}
