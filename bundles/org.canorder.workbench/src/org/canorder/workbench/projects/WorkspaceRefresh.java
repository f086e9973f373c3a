package org.canorder.workbench.projects;

import java.io.File;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

/** Catches up with the disk. A folder put into the workspace becomes a project. */
public final class WorkspaceRefresh extends WorkspaceJob {
  private final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();

  public WorkspaceRefresh() {
    super("Looking for changed files");
    setSystem(true);
    setRule(root);
  }

  @Override
  public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
    catchUp();
    return Status.OK_STATUS;
  }

  /** Does the job's work in the caller's thread. */
  void catchUp() throws CoreException {
    File[] folders = root.getLocation().toFile().listFiles(this::isNewProject);
    for (File folder : folders == null ? new File[0] : folders) {
      Projects.ensure(root.getProject(folder.getName()));
    }
    root.refreshLocal(IResource.DEPTH_INFINITE, null);
  }

  private boolean isNewProject(File folder) {
    String name = folder.getName();
    return folder.isDirectory()
        && folder.canWrite()
        && !name.startsWith(".")
        && root.getWorkspace().validateName(name, IResource.PROJECT).isOK()
        && !root.getProject(name).exists();
  }
}
