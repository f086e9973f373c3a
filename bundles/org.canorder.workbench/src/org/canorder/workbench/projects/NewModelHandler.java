package org.canorder.workbench.projects;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.canorder.core.UnmetDemand;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.ui.Background;
import org.canorder.ui.UnmetDemandField;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.workbench.explorer.NameDialog;
import org.canorder.workbench.explorer.ProjectExplorer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/**
 * Asks for a name and whether customers wait, and opens a model with one empty group in the project
 * the user is in.
 */
public final class NewModelHandler extends AbstractHandler {
  private static final String TITLE = "New Model";

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    IWorkbenchPage page = window.getActivePage();
    IProject project =
        WorkspaceFiles.selected(page).stream()
            .findFirst()
            .map(IResource::getProject)
            .orElseGet(
                () -> ResourcesPlugin.getWorkspace().getRoot().getProject(Projects.USUAL_NAME));
    String proposal =
        WorkspaceFiles.nameOf(WorkspaceFiles.freshFile(project, "Model", ModelFiles.EXTENSION));
    var unmet = new AtomicReference<>(UnmetDemand.BACKORDERED);
    NameDialog.ask(
            window.getShell(),
            TITLE + " in " + project.getName(),
            project,
            proposal,
            "." + ModelFiles.EXTENSION,
            area -> askWhetherCustomersWait(area, unmet::set))
        .map(project::getFile)
        .ifPresent(
            file ->
                Background.run(
                    window.getShell(),
                    TITLE,
                    monitor -> create(file, unmet.get()),
                    made -> ProjectExplorer.revealAndOpen(page, made)));
    return null;
  }

  private static void askWhetherCustomersWait(Composite parent, Consumer<UnmetDemand> onChoice) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(row);
    UnmetDemandField.labelled(row, onChoice);
  }

  private static IFile create(IFile file, UnmetDemand unmet) throws CoreException, IOException {
    Model model = InventoryFactory.eINSTANCE.createModel();
    model.setName(WorkspaceFiles.nameOf(file));
    var group = InventoryFactory.eINSTANCE.createModelGroup();
    group.setName("Supplier 1");
    group.setUnmetDemand(unmet);
    model.getGroups().add(group);
    Projects.ensure(file.getProject());
    file.create(ModelFiles.toBytes(model), IResource.NONE, null);
    return file;
  }
}
