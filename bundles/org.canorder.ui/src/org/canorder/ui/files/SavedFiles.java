package org.canorder.ui.files;

import java.nio.file.Path;
import java.util.List;
import org.canorder.ui.Background;
import org.canorder.ui.Messages;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;

/** Writes files that are meant for other programs, and says where they went. */
public final class SavedFiles {
  private SavedFiles() {}

  /**
   * A file that was written.
   *
   * @param file where it lies
   * @param remarks sentences on what it leaves out
   */
  public record Saved(Path file, List<String> remarks) {}

  /** Runs a task that gives the file it wrote, and offers to open that. */
  public static void write(Shell shell, String title, Background.Task<Path> writing) {
    writeWithRemarks(shell, title, monitor -> new Saved(writing.run(monitor), List.of()));
  }

  /** The same, for a file about which there can be more to say. */
  public static void writeWithRemarks(Shell shell, String title, Background.Task<Saved> writing) {
    Background.run(
        shell,
        title,
        monitor -> {
          Saved saved = writing.run(monitor);
          for (IFile inProject :
              ResourcesPlugin.getWorkspace()
                  .getRoot()
                  .findFilesForLocationURI(saved.file().toUri())) {
            inProject.refreshLocal(IResource.DEPTH_ZERO, null);
          }
          return saved;
        },
        saved -> offerToOpen(shell, title, saved));
  }

  private static void offerToOpen(Shell shell, String title, Saved saved) {
    String question =
        "Saved as " + saved.file() + ". Open it?\n\n" + String.join("\n", saved.remarks());
    int answer = Messages.ask(shell, title, question.strip(), "&Open", "&Not Now");
    if (answer == 0 && !Program.launch(saved.file().toString())) {
      MessageDialog.openInformation(
          shell,
          title,
          "This computer names no program for such a file. Open it from your browser or your spreadsheet.");
    }
  }
}
