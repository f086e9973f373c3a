package org.canorder.workbench.projects;

import java.io.IOException;
import java.io.InputStream;
import org.canorder.core.input.InputException;
import org.canorder.ui.Background;
import org.canorder.workbench.explorer.ProjectExplorer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the user's own copy of the example, which is made the first time and then left alone. */
public class OpenExampleHandler extends AbstractHandler {
  private static final String FILE = "sumerbank.inventory";

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Background.run(
        window.getShell(),
        "Open the Example",
        monitor -> model(),
        file -> ProjectExplorer.revealAndOpen(window.getActivePage(), file));
    return null;
  }

  /** The example's model, made if need be. No work for the UI thread. */
  IFile model() throws CoreException, IOException, InputException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Example");
    return copy(project, FILE);
  }

  /** A file of the examples in a project, unless that has one of this name. */
  static IFile copy(IProject project, String name) throws CoreException, IOException {
    IFile file = Projects.ensure(project).getFile(name);
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (!file.exists()) {
      try (InputStream content =
          OpenExampleHandler.class.getResourceAsStream("/examples/" + name)) {
        file.create(content, true, null);
      }
    }
    return file;
  }
}
