package org.canorder.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/** Opens each file dialog where the last one ended, as an analyst's files tend to lie together. */
public final class FileDialogs {
  private static Path lastFolder = Path.of("").toAbsolutePath();

  private FileDialogs() {}

  /** Gives the file that was chosen. A dialog that has a folder of its own keeps it. */
  public static Optional<String> open(FileDialog dialog) {
    if (dialog.getFilterPath().isEmpty()) {
      boolean saving = (dialog.getStyle() & SWT.SAVE) != 0;
      dialog.setFilterPath(
          saving && !Files.isWritable(lastFolder)
              ? System.getProperty("user.home")
              : lastFolder.toString());
    }
    Optional<String> chosen = Optional.ofNullable(dialog.open());
    chosen.map(Path::of).map(Path::getParent).ifPresent(folder -> lastFolder = folder);
    return chosen;
  }
}
