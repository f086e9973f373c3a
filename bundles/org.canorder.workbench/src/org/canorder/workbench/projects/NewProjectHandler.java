package org.canorder.workbench.projects;

import org.canorder.ui.Background;
import org.canorder.workbench.explorer.NameDialog;
import org.canorder.workbench.explorer.ProjectExplorer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for a name, and makes an empty project of it. */
public final class NewProjectHandler extends AbstractHandler {
  private static final String TITLE = "New Project";

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    NameDialog.ask(
            window.getShell(), TITLE, root, Projects.unused(Projects.USUAL_NAME).getName(), "")
        .map(root::getProject)
        .ifPresent(
            project ->
                Background.run(
                    window.getShell(),
                    TITLE,
                    monitor -> Projects.ensure(project),
                    made -> ProjectExplorer.reveal(window.getActivePage(), made)));
    return null;
  }
}
