package org.canorder.ui.model.storage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.canorder.model.AtomicFile;
import org.canorder.model.ModelFiles;
import org.canorder.ui.model.editing.Debounce;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.model.editing.ModelState;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.FrameworkUtil;

/** Keeps a copy of unsaved edits in the workspace's own area, so that they outlive a crash. */
final class Recovery {
  private static final int PAUSE_MILLISECONDS = 500;

  private final EditedModel edited;
  private final Debounce pause = new Debounce(PAUSE_MILLISECONDS, this::start);
  private final Job job =
      Job.createSystem("Keeping unsaved edits", (ICoreRunnable) monitor -> write());
  private final AtomicReference<ModelState> waiting = new AtomicReference<>();
  private final Object disk = new Object();
  private Path copy;

  Recovery(EditedModel edited, IFile file) {
    this.edited = edited;
    copy = copyOf(file);
    edited.onChange(this::update);
  }

  /** Where the unsaved edits of a file are kept. */
  static Path copyOf(IFile file) {
    UUID name =
        UUID.nameUUIDFromBytes(file.getFullPath().toString().getBytes(StandardCharsets.UTF_8));
    return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
        .toPath()
        .resolve(name + "." + ModelFiles.EXTENSION);
  }

  /** Follows the model to another file. */
  void moveTo(IFile file) {
    synchronized (disk) {
      discard();
      copy = copyOf(file);
    }
    update();
  }

  /** Forgets the edits, because they were saved, undone or given up. */
  void discard() {
    pause.cancel();
    synchronized (disk) {
      waiting.set(null);
      try {
        Files.deleteIfExists(copy);
      } catch (IOException e) {
        ILog.get().warn("A copy of unsaved edits could not be removed: " + copy, e);
      }
    }
  }

  private void update() {
    if (edited.isDirty()) {
      pause.request();
    } else {
      discard();
    }
  }

  private void start() {
    waiting.set(edited.state());
    job.schedule();
  }

  private void write() throws CoreException {
    ModelState state = waiting.get();
    if (state == null) {
      return;
    }
    try {
      byte[] content = ModelFiles.toBytes(state.toModel());
      synchronized (disk) {
        if (waiting.get() != null) {
          AtomicFile.write(copy, out -> out.write(content));
        }
      }
    } catch (IOException e) {
      throw new CoreException(
          Status.warning("Unsaved edits are not protected against a crash. " + e.getMessage(), e));
    }
  }
}
