package org.canorder.workbench;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;

/** Opens files by their place on disk. */
final class OutsideFiles {
  private OutsideFiles() {}

  static void open(IWorkbenchPage page, Path path) {
    try {
      for (IFile file :
          ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
        IDE.openEditor(page, file);
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
