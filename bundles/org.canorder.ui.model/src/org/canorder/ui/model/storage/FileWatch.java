package org.canorder.ui.model.storage;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.canorder.ui.UiThread;
import org.canorder.ui.files.FileFollower;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;

/** Tells the UI thread when a file is changed, moved or deleted, here or by another program. */
final class FileWatch {
  private static final int POLL_MILLISECONDS = 1500;

  private final Control owner;
  private final Consumer<IFile> touched;
  private final FileFollower follower;
  private final AtomicBoolean open = new AtomicBoolean(true);
  private final Job poll =
      Job.createSystem("Looking for changes on disk", (ICoreRunnable) monitor -> refresh());

  /** The listener is given the file under its present name, for as long as the control lives. */
  FileWatch(IFile file, Control owner, Consumer<IFile> touched) {
    this.owner = owner;
    this.touched = touched;
    follower = new FileFollower(file, this::tell);
    owner.addDisposeListener(event -> close());
    poll.schedule(POLL_MILLISECONDS);
  }

  void moveTo(IFile file) {
    follower.switchTo(file);
  }

  private void tell() {
    UiThread.later(owner, () -> touched.accept(follower.file()));
  }

  private void close() {
    open.set(false);
    poll.cancel();
    follower.close();
  }

  /** The platform has no native file monitor on Linux and macOS. */
  private void refresh() throws CoreException {
    if (open.get()) {
      poll.schedule(POLL_MILLISECONDS);
      IFile file = follower.file();
      if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
        file.refreshLocal(IResource.DEPTH_ZERO, null);
      }
    }
  }
}
