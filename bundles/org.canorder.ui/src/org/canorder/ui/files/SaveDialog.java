package org.canorder.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.canorder.ui.Messages;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks where to write a file of one of some kinds. */
public final class SaveDialog {
  /**
   * A kind of file.
   *
   * @param name as it is offered
   * @param extension without its dot
   */
  public record Kind(String name, String extension) {
    boolean isOf(String fileName) {
      return fileName.toLowerCase(Locale.ROOT).endsWith("." + extension);
    }
  }

  private SaveDialog() {}

  /** A name that is of none of the kinds gets the extension of the chosen one. */
  public static Optional<Path> ask(Shell shell, String title, String name, List<Kind> kinds) {
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterNames(
        kinds.stream()
            .map(kind -> kind.name() + " (*." + kind.extension() + ")")
            .toArray(String[]::new));
    dialog.setFilterExtensions(
        kinds.stream().map(kind -> "*." + kind.extension()).toArray(String[]::new));
    dialog.setFileName(name);
    // The dialog cannot ask before replacing a file whose extension is only added here.
    return FileDialogs.open(dialog)
        .map(
            typed ->
                kinds.stream().anyMatch(kind -> kind.isOf(typed))
                    ? typed
                    : typed + "." + kinds.get(Math.max(0, dialog.getFilterIndex())).extension())
        .map(Path::of)
        .filter(file -> !Files.exists(file) || Messages.mayReplace(shell, title, file.toString()));
  }
}
