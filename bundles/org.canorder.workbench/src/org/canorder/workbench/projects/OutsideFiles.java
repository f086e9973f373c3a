package org.canorder.workbench.projects;

import java.nio.file.Path;
import java.util.Objects;
import org.canorder.ui.Background;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.workbench.explorer.FileOpener;
import org.canorder.workbench.explorer.ProjectExplorer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.ui.IWorkbenchPage;

/**
 * Opens files by their place on disk. One outside the workspace is linked into a project named for
 * its folder, so that it is edited where it lies and nothing else is written beside it.
 */
public final class OutsideFiles {
  private static final QualifiedName FOLDER = new QualifiedName("org.canorder.workbench", "folder");

  private OutsideFiles() {}

  /** Opens a file, wherever it lies. */
  public static void open(IWorkbenchPage page, Path path) {
    if (!FileOpener.hasEditor(path.getFileName().toString())) {
      FileOpener.openOther(page, path);
      return;
    }
    Background.run(
        page.getWorkbenchWindow().getShell(),
        "Open " + path.getFileName(),
        monitor -> inWorkspace(path.normalize()),
        file -> ProjectExplorer.revealAndOpen(page, file));
  }

  // One at a time, so that files opened together find one another's project.
  private static synchronized IFile inWorkspace(Path path) throws CoreException {
    new WorkspaceRefresh().catchUp();
    for (IFile file :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
      if (file.exists()) {
        return file;
      }
    }
    IPath name = IPath.fromPath(path.getFileName());
    IFile link =
        WorkspaceFiles.freshFile(
            projectFor(path.getParent()),
            name.removeFileExtension().toString(),
            name.getFileExtension());
    link.createLink(IPath.fromPath(path), IResource.NONE, null);
    return link;
  }

  private static IProject projectFor(Path folder) throws CoreException {
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      if (project.isOpen() && folder.toString().equals(project.getPersistentProperty(FOLDER))) {
        return project;
      }
    }
    // A name that starts with a dot would be hidden.
    String name =
        WorkspaceFiles.fileName(Objects.toString(folder.getFileName(), ""))
            .replaceFirst("^\\.+", "");
    IProject project = Projects.ensure(Projects.unused(name.isEmpty() ? "Files" : name));
    project.setPersistentProperty(FOLDER, folder.toString());
    return project;
  }
}
