package org.canorder.ui.model.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.canorder.core.input.InputException;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.model.editing.ModelState;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** The slow reading and writing of a model's file, for threads other than the UI's. */
final class DiskAccess {
  private DiskAccess() {}

  /**
   * What was found for a file.
   *
   * @param stamp the file's modification stamp before it was read
   * @param model its content, if it could be read
   * @param recovered edits that a crash left behind
   * @param trouble what could not be read and why, or empty
   */
  record Content(long stamp, Optional<Model> model, Optional<Model> recovered, String trouble) {}

  static Content read(IFile file, boolean recover) {
    List<String> troubles = new ArrayList<>();
    try {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
    } catch (CoreException e) {
      troubles.add(e.getMessage());
    }
    long stamp = file.getModificationStamp();
    Optional<Model> model = Optional.empty();
    Optional<Model> recovered = Optional.empty();
    try {
      model = Optional.of(WorkspaceFiles.loadModel(file));
    } catch (InputException e) {
      troubles.add(e.getMessage());
    }
    Path copy = Recovery.copyOf(file);
    if (recover && Files.exists(copy)) {
      try {
        recovered = Optional.of(ModelFiles.load(copy));
      } catch (InputException e) {
        troubles.add("Unsaved edits could not be recovered. " + e.getMessage());
      }
    }
    return new Content(stamp, model, recovered, String.join("\n", troubles));
  }

  /** Replaces the file in one step, and returns its new modification stamp. */
  static long write(ModelState state, IFile file) {
    if (!file.getProject().isOpen()) {
      throw new CompletionException(
          new IOException(file.getName() + ": Its project is closed or gone. Use Save As."));
    }
    try {
      ModelFiles.save(state.toModel(), file.getLocation().toPath());
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      return file.getModificationStamp();
    } catch (IOException | CoreException e) {
      throw new CompletionException(e);
    }
  }
}
