package org.canorder.ui.model.storage;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Tells the UI thread when a file is changed, moved or deleted, here or by another program. */
final class FileWatch implements IResourceChangeListener {
  private static final int POLL_MILLISECONDS = 1500;

  private final Display display = Display.getCurrent();
  private final AtomicReference<IFile> watched;
  private final Consumer<IFile> touched;
  private final AtomicBoolean open = new AtomicBoolean(true);
  private final Job poll =
      Job.createSystem("Looking for changes on disk", (ICoreRunnable) monitor -> refresh());

  /** The listener is given the file under its present name. */
  FileWatch(IFile file, Consumer<IFile> touched) {
    watched = new AtomicReference<>(file);
    this.touched = touched;
    file.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    poll.schedule(POLL_MILLISECONDS);
  }

  void moveTo(IFile file) {
    watched.set(file);
  }

  void close() {
    open.set(false);
    poll.cancel();
    watched.get().getWorkspace().removeResourceChangeListener(this);
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    IFile file = watched.get();
    IResourceDelta delta = event.getDelta().findMember(file.getFullPath());
    if (delta == null || delta.getFlags() == IResourceDelta.MARKERS || display.isDisposed()) {
      return;
    }
    if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      watched.set(file.getWorkspace().getRoot().getFile(delta.getMovedToPath()));
    }
    display.asyncExec(
        () -> {
          if (open.get()) {
            touched.accept(watched.get());
          }
        });
  }

  /** The platform has no native file monitor on Linux and macOS. */
  private void refresh() throws CoreException {
    if (open.get()) {
      poll.schedule(POLL_MILLISECONDS);
      IFile file = watched.get();
      if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
        file.refreshLocal(IResource.DEPTH_ZERO, null);
      }
    }
  }
}
