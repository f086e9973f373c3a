package org.canorder.ui.wizard;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Ends a wizard with a new model in an editor. */
public final class NewModelFile {
  private NewModelFile() {}

  /** Names a model for a file, saves and opens it. If that fails, the wizard's page says why. */
  public static boolean create(
      WizardPage page, IWorkbenchPage workbenchPage, IFile file, Model model) {
    try {
      page.getWizard().getContainer().run(true, false, monitor -> write(file, model));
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

  /** The project of what the user is working on. */
  public static Optional<IProject> nearestProject(IWorkbenchPage page) {
    return WorkspaceFiles.selected(page).stream()
        .findFirst()
        .map(IResource::getProject)
        .filter(IProject::isOpen);
  }

  private static void write(IFile file, Model model) throws InvocationTargetException {
    model.setName(WorkspaceFiles.nameOf(file));
    try {
      byte[] content = ModelFiles.toBytes(model);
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
