package org.canorder.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/**
 * Opens each file dialog where the last of its kind ended, as an analyst's files tend to lie
 * together.
 */
public final class FileDialogs {
  private static Path lastFolder = Path.of("").toAbsolutePath();
  private static Optional<Path> lastSaveFolder = Optional.empty();

  private FileDialogs() {}

  /** Gives the file that was chosen. A dialog that has a folder of its own keeps it. */
  public static Optional<String> open(FileDialog dialog) {
    boolean saving = (dialog.getStyle() & SWT.SAVE) != 0;
    if (dialog.getFilterPath().isEmpty()) {
      dialog.setFilterPath((saving ? saveFolder() : lastFolder).toString());
    }
    Optional<String> chosen = Optional.ofNullable(dialog.open());
    chosen.map(Path::of).map(Path::getParent).ifPresent(folder -> remember(folder, saving));
    return chosen;
  }

  /** Asks for a CSV file or a workbook to read. */
  public static Optional<Path> askForTable(Shell shell, String title) {
    var dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterNames(new String[] {"Tables (.xlsx, .xls, .csv)", "All files"});
    dialog.setFilterExtensions(new String[] {"*.xlsx;*.xls;*.csv", "*"});
    return open(dialog).map(Path::of);
  }

  private static void remember(Path folder, boolean saving) {
    if (saving) {
      lastSaveFolder = Optional.of(folder);
    } else {
      lastFolder = folder;
    }
  }

  /**
   * Where saving starts. Never a folder that was only read from, which may be the installation's or
   * a colleague's.
   */
  public static Path saveFolder() {
    return Stream.concat(lastSaveFolder.stream(), projectFolders())
        .filter(Files::isWritable)
        .findFirst()
        .orElse(Path.of(System.getProperty("user.home")));
  }

  private static Stream<Path> projectFolders() {
    return Stream.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage)
        .flatMap(page -> WorkspaceFiles.selected(page).stream())
        .map(resource -> resource.getProject().getLocation())
        .filter(Objects::nonNull)
        .map(IPath::toPath);
  }
}
