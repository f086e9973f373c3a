package org.canorder.ui.transfer;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.tables.ItemMerge;
import org.canorder.ui.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Brings the items of a table into a new model, or into the open one as one undoable step. */
final class ImportWizard extends Wizard {
  private static final String TITLE = "Import Items";

  private final IWorkbenchPage workbenchPage;
  private final Optional<OpenModel> open;
  private final ImportPage page;

  ImportWizard(IWorkbenchPage workbenchPage, String tablePath) {
    this.workbenchPage = workbenchPage;
    open = OpenModel.of(workbenchPage);
    page =
        new ImportPage(
            tablePath,
            open,
            WorkspaceFiles.selected(workbenchPage).stream()
                .findFirst()
                .map(IResource::getProject)
                .filter(IProject::isOpen));
    setWindowTitle(TITLE);
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    Model table = page.table();
    if (page.destination().isOpenModel()) {
      open.orElseThrow().access().change(TITLE, model -> ItemMerge.into(model, table));
      return true;
    }
    IFile file = page.destination().newFile();
    try {
      getContainer().run(true, false, monitor -> create(file, table));
    } catch (InvocationTargetException e) {
      page.setErrorMessage(file.getName() + " was not made: " + e.getCause().getMessage());
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
    BasicNewResourceWizard.selectAndReveal(file, workbenchPage.getWorkbenchWindow());
    WorkspaceFiles.open(workbenchPage, file);
    return true;
  }

  private static void create(IFile file, Model table) throws InvocationTargetException {
    table.setName(WorkspaceFiles.nameOf(file));
    try {
      byte[] content = ModelFiles.toBytes(table);
      IProject project = file.getProject();
      if (!project.exists()) {
        project.create(null);
        project.open(null);
      }
      file.create(new ByteArrayInputStream(content), false, null);
    } catch (IOException | CoreException e) {
      throw new InvocationTargetException(e);
    }
  }
}
