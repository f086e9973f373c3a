package org.canorder.ui;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.model.ModelFiles;
import org.canorder.model.RunFiles;
import org.canorder.model.StoredRun;
import org.canorder.model.inventory.Model;
import org.canorder.report.Words;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;

/** Models and runs as files of the workspace. Loading and saving belong in a job. */
public final class WorkspaceFiles {
  /** The folder beside a model that holds its runs. */
  public static final String RUNS_FOLDER = "runs";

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

  /** The model that a run was made of, if it is still beside the run or its folder. */
  public static Optional<IFile> modelOf(IFile runFile, StoredRun run) {
    return Stream.of(runFile.getParent().getParent(), runFile.getParent())
        .map(folder -> folder.findMember(run.modelFileName()))
        .filter(member -> member != null && isFile(member, ModelFiles.EXTENSION))
        .map(IFile.class::cast)
        .findFirst();
  }

  /**
   * Saves a run under a fresh name such as {@code runs/shop - Direct search 2.run}.
   *
   * @param neighbour the run's model, or another run of that model
   */
  public static IFile saveRun(IFile neighbour, StoredRun run)
      throws InputException, IOException, CoreException {
    byte[] content = RunFiles.toBytes(run);
    IContainer parent = neighbour.getParent();
    IContainer folder =
        isFile(neighbour, RunFiles.EXTENSION)
            ? parent
            : parent.getFolder(IPath.fromOSString(RUNS_FOLDER));
    String model = run.modelFileName().replaceFirst("\\.[^.]*$", "");
    String name =
        (model.isEmpty() ? "" : fileName(model) + " - ") + fileName(Words.of(run.run().method()));
    AtomicReference<IFile> saved = new AtomicReference<>();
    // Under the project's rule, so that two runs that end together cannot take the same name.
    ResourcesPlugin.getWorkspace()
        .run(
            monitor -> {
              folder.refreshLocal(IResource.DEPTH_ONE, null);
              if (folder instanceof IFolder runs && !runs.exists()) {
                runs.create(true, true, null);
              }
              saved.set(freshFile(folder, name, RunFiles.EXTENSION));
              saved.get().create(new ByteArrayInputStream(content), false, null);
            },
            neighbour.getProject(),
            IWorkspace.AVOID_UPDATE,
            null);
    return saved.get();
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
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(), "Open " + file.getName(), e.getMessage());
    }
  }

  private static boolean isFile(IResource resource, String extension) {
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
