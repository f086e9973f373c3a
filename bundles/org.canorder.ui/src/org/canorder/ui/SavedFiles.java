package org.canorder.ui;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;

/** Writes files that are meant for other programs, and says where they went. */
public final class SavedFiles {
  private SavedFiles() {}

  /** Runs a task that gives the file it wrote, and offers to open that. */
  public static void write(Shell shell, String title, Background.Task<Path> writing) {
    Background.run(
        shell,
        title,
        monitor -> {
          Path file = writing.run(monitor);
          for (IFile inProject :
              ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            inProject.refreshLocal(IResource.DEPTH_ZERO, null);
          }
          return file;
        },
        file -> offerToOpen(shell, title, file));
  }

  private static void offerToOpen(Shell shell, String title, Path file) {
    int answer = Messages.ask(shell, title, "Saved as " + file + ". Open it?", "&Open", "&Not Now");
    if (answer == 0 && !Program.launch(file.toString())) {
      MessageDialog.openInformation(
          shell,
          title,
          "This computer names no program for such a file. Open it from your browser or your spreadsheet.");
    }
  }
}
