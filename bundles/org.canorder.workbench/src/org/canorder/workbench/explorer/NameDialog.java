package org.canorder.workbench.explorer;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Asks for the name of a project, folder or file, and takes only one that can be used. */
public final class NameDialog {
  private NameDialog() {}

  /** The name with its ending, such as {@code .run}, unless the user cancels. */
  public static Optional<String> ask(
      Shell shell, String title, IContainer parent, String proposal, String ending) {
    return ask(shell, title, parent, proposal, ending, area -> {});
  }

  /** The same, with further fields under the name. */
  public static Optional<String> ask(
      Shell shell,
      String title,
      IContainer parent,
      String proposal,
      String ending,
      Consumer<Composite> more) {
    InputDialog dialog =
        new InputDialog(
            shell,
            title,
            "Name:",
            proposal,
            typed -> objection(parent, typed.strip(), ending).orElse(null)) {
          @Override
          protected Control createDialogArea(Composite owner) {
            Composite area = (Composite) super.createDialogArea(owner);
            more.accept(area);
            return area;
          }
        };
    return dialog.open() == Window.OK
        ? Optional.of(dialog.getValue().strip() + ending)
        : Optional.empty();
  }

  private static Optional<String> objection(IContainer parent, String stem, String ending) {
    String name = stem + ending;
    if (stem.isEmpty()) {
      return Optional.of("Type a name.");
    }
    if (stem.startsWith(".")) {
      return Optional.of("A name that starts with a dot would be hidden.");
    }
    IStatus status = parent.getWorkspace().validateName(name, IResource.FILE);
    if (!status.isOK()) {
      return Optional.of(status.getMessage());
    }
    if (parent.exists()
        && (parent.findMember(name) != null
            || parent.getLocation().append(name).toFile().exists())) {
      return Optional.of("There is already a " + name + " here.");
    }
    return Optional.empty();
  }
}
