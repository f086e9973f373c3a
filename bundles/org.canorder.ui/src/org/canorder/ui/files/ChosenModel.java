package org.canorder.ui.files;

import java.util.List;
import java.util.Optional;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.ui.Background;
import org.canorder.ui.Messages;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.ide.ResourceUtil;

/**
 * The model that a command is to work on.
 *
 * @param file where it is saved
 * @param editor in which it is open, if it is
 */
public record ChosenModel(IFile file, Optional<IEditorPart> editor) {
  /** A model's file, with any editor of it. */
  public static ChosenModel of(IWorkbenchPage page, IFile file) {
    return new ChosenModel(file, Optional.ofNullable(ResourceUtil.findEditor(page, file)));
  }

  /**
   * The model of the active part, the selected one, or the only one near the selection; or else the
   * user is asked.
   */
  public static Optional<ChosenModel> of(IWorkbenchPage page, String title) {
    ChosenModel own = Adapters.adapt(page.getActivePart(), ChosenModel.class);
    if (own != null) {
      return Optional.of(own);
    }
    Shell shell = page.getWorkbenchWindow().getShell();
    try {
      return choose(shell, title, candidates(page)).map(file -> of(page, file));
    } catch (CoreException e) {
      Messages.error(shell, title, e.getMessage());
      return Optional.empty();
    }
  }

  /** Loads the model as the user now sees it. Call this on the UI thread, and the task off it. */
  public Background.Task<Model> loader() {
    Optional<Model> edited =
        editor
            .filter(IEditorPart::isDirty)
            .map(part -> Adapters.adapt(part, ModelAccess.class))
            .map(ModelAccess::snapshot);
    return monitor -> edited.isPresent() ? edited.get() : WorkspaceFiles.loadModel(file);
  }

  private static List<IFile> candidates(IWorkbenchPage page) throws CoreException {
    List<IFile> models = WorkspaceFiles.selected(page, ModelFiles.EXTENSION);
    IContainer root = ResourcesPlugin.getWorkspace().getRoot();
    Optional<IContainer> project =
        WorkspaceFiles.selected(page).stream().findFirst().map(IResource::getProject);
    if (models.isEmpty() && project.isPresent()) {
      models = WorkspaceFiles.filesIn(project.get(), ModelFiles.EXTENSION);
    }
    return models.isEmpty() ? WorkspaceFiles.filesIn(root, ModelFiles.EXTENSION) : models;
  }

  private static Optional<IFile> choose(Shell shell, String title, List<IFile> models) {
    if (models.isEmpty()) {
      MessageDialog.openInformation(
          shell,
          title,
          "There is no model yet. From the File menu, open the example, start a new model or import items.");
    }
    if (models.size() < 2) {
      return models.stream().findFirst();
    }
    var dialog =
        new ElementListSelectionDialog(
            shell,
            LabelProvider.createTextProvider(
                file -> ((IFile) file).getName() + " in " + ((IFile) file).getProject().getName()));
    dialog.setTitle(title);
    dialog.setMessage("Which model?");
    dialog.setHelpAvailable(false);
    dialog.setElements(models.toArray());
    return dialog.open() == Window.OK
        ? Optional.ofNullable((IFile) dialog.getFirstResult())
        : Optional.empty();
  }
}
