package org.canorder.workbench.explorer;

import java.util.List;
import org.canorder.model.ModelFiles;
import org.canorder.ui.Background;
import org.canorder.ui.files.ModelRuns;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Shell;

/** Renames, deletes, copies and pastes projects and their files. */
final class ResourceEdits {
  private final Shell shell;

  ResourceEdits(Shell shell) {
    this.shell = shell;
  }

  /** A file keeps its extension, by which its editor is found. */
  void rename(IResource resource) {
    String name = resource.getName();
    String ending =
        resource instanceof IFile && resource.getFileExtension() != null
            ? "." + resource.getFileExtension()
            : "";
    String stem = name.substring(0, name.length() - ending.length());
    NameDialog.ask(shell, "Rename", resource.getParent(), stem, ending)
        .ifPresent(chosen -> change("Rename", monitor -> rename(resource, chosen)));
  }

  private static void rename(IResource resource, String name) throws CoreException {
    if (WorkspaceFiles.isFile(resource, ModelFiles.EXTENSION)) {
      ModelRuns.rename((IFile) resource, name);
    } else {
      resource.move(
          resource.getParent().getFullPath().append(name),
          IResource.SHALLOW | IResource.FORCE,
          null);
    }
  }

  void delete(List<IResource> resources) {
    String what = resources.size() == 1 ? resources.get(0).getName() : "these " + resources.size();
    String question =
        resources.stream().allMatch(IResource::isLinked)
            ? "Remove " + what + " from the project? A linked file stays where it is on disk."
            : "Delete "
                + what
                + " from the disk"
                + (resources.stream().allMatch(IFile.class::isInstance)
                    ? ""
                    : ", with all models and runs inside")
                + "? This cannot be undone.";
    if (MessageDialog.open(
            MessageDialog.CONFIRM, shell, "Delete", question, SWT.NONE, "Delete", "Cancel")
        == 0) {
      change(
          "Delete",
          monitor ->
              ResourcesPlugin.getWorkspace()
                  .delete(
                      resources.toArray(IResource[]::new),
                      IResource.FORCE | IResource.ALWAYS_DELETE_PROJECT_CONTENT,
                      monitor));
    }
  }

  /** Also as paths, for the system's file manager. */
  void copy(List<IResource> resources) {
    String[] paths =
        resources.stream()
            .map(resource -> resource.getLocation().toOSString())
            .toArray(String[]::new);
    Clipboard clipboard = new Clipboard(shell.getDisplay());
    clipboard.setContents(new Object[] {paths}, new Transfer[] {FileTransfer.getInstance()});
    clipboard.dispose();
  }

  void paste(IResource target) {
    Clipboard clipboard = new Clipboard(shell.getDisplay());
    Object content = clipboard.getContents(FileTransfer.getInstance());
    clipboard.dispose();
    if (content instanceof String[] paths) {
      IContainer folder = target instanceof IContainer container ? container : target.getParent();
      change(
          "Paste",
          monitor -> {
            for (String path : paths) {
              copyInto(folder, IPath.fromOSString(path));
            }
          });
    }
  }

  /** Never replaces anything: a name that is taken gets a number. */
  private static void copyInto(IContainer folder, IPath source) throws CoreException {
    if (source.isPrefixOf(folder.getLocation())) {
      throw new CoreException(
          Status.error(source.lastSegment() + " cannot be pasted into itself."));
    }
    IPath target = folder.getLocation().append(source.lastSegment());
    for (int number = 2;
        target.toFile().exists() || folder.findMember(target.lastSegment()) != null;
        number++) {
      target =
          folder.getLocation().append(source.removeFileExtension().lastSegment() + " " + number);
      if (source.getFileExtension() != null) {
        target = target.addFileExtension(source.getFileExtension());
      }
    }
    EFS.getLocalFileSystem()
        .getStore(source)
        .copy(EFS.getLocalFileSystem().getStore(target), EFS.NONE, null);
    folder.refreshLocal(IResource.DEPTH_INFINITE, null);
  }

  void refresh() {
    change(
        "Refresh",
        monitor ->
            ResourcesPlugin.getWorkspace()
                .getRoot()
                .refreshLocal(IResource.DEPTH_INFINITE, monitor));
  }

  private void change(String name, ICoreRunnable change) {
    Background.run(
        shell,
        name,
        monitor -> {
          ResourcesPlugin.getWorkspace().run(change, monitor);
          return name;
        },
        done -> {});
  }
}
