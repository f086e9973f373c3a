package org.canorder.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.ui.Messages;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;

/** Models and runs as files of the workspace. Loading and saving belong in a job. */
public final class WorkspaceFiles {

  private static final int LONGEST_NAME = 60;

  private WorkspaceFiles() {}

  /** What the user is working on: the active view's selection, or else the active editor's file. */
  public static List<IResource> selected(IWorkbenchPage page) {
    if (!(page.getActivePart() instanceof IEditorPart)
        && page.getSelection() instanceof IStructuredSelection selection) {
      List<IResource> resources =
          Stream.of(selection.toArray())
              .map(element -> Adapters.adapt(element, IResource.class))
              .filter(Objects::nonNull)
              .toList();
      if (!resources.isEmpty()) {
        return resources;
      }
    }
    return Stream.ofNullable(page.getActiveEditor())
        .map(editor -> ResourceUtil.getResource(editor.getEditorInput()))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Those of the selected files that have an extension, given without its dot. */
  public static List<IFile> selected(IWorkbenchPage page, String extension) {
    return selected(page).stream()
        .filter(resource -> isFile(resource, extension))
        .map(IFile.class::cast)
        .toList();
  }

  /** The files with an extension at any depth of a folder or project, by path. */
  public static List<IFile> filesIn(IContainer container, String extension) throws CoreException {
    List<IFile> files = new ArrayList<>();
    if (container.isAccessible()) {
      container.accept(
          resource -> {
            if (isFile(resource, extension)) {
              files.add((IFile) resource);
            }
            return true;
          });
    }
    files.sort(Comparator.comparing(file -> file.getFullPath().toString()));
    return files;
  }

  /** A file's name without its extension. */
  public static String nameOf(IFile file) {
    return file.getFullPath().removeFileExtension().lastSegment();
  }

  /** The model in a file, as it was last saved. */
  public static Model loadModel(IFile file) throws InputException {
    return load(file, ModelFiles::load);
  }

  /** The run in a file. */
  public static StoredRun loadRun(IFile file) throws InputException {
    return load(file, RunFiles::load);
  }

  /** A file that does not exist yet: the name itself, or the name and a number. */
  public static IFile freshFile(IContainer folder, String name, String extension) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> name + (number == 1 ? "" : " " + number) + "." + extension)
        .map(fileName -> folder.getFile(IPath.fromOSString(fileName)))
        .filter(
            file ->
                !file.exists()
                    && (file.getLocation() == null || !file.getLocation().toFile().exists()))
        .findFirst()
        .orElseThrow();
  }

  /** Any text as a name that every file system takes. */
  public static String fileName(String text) {
    String name = text.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "-");
    int[] letters = name.codePoints().limit(LONGEST_NAME).toArray();
    return new String(letters, 0, letters.length).strip();
  }

  /** Opens a file in its editor, or says why that failed. */
  public static void open(IWorkbenchPage page, IFile file) {
    try {
      IDE.openEditor(page, file);
    } catch (PartInitException e) {
      Messages.error(
          page.getWorkbenchWindow().getShell(), "Open " + file.getName(), e.getMessage());
    }
  }

  /** Whether a resource is a file with an extension, given without its dot. */
  public static boolean isFile(IResource resource, String extension) {
    return resource instanceof IFile && extension.equalsIgnoreCase(resource.getFileExtension());
  }

  private static <T> T load(IFile file, Loader<T> loader) throws InputException {
    try (InputStream content = file.getContents(true)) {
      return loader.load(content, file.getName());
    } catch (CoreException | IOException e) {
      throw new InputException(
          file.getName()
              + (file.exists()
                  ? " cannot be read: " + e.getMessage()
                  : " has been moved or deleted."),
          e);
    }
  }

  private interface Loader<T> {
    T load(InputStream content, String sourceName) throws InputException;
  }
}
