package org.canorder.ui.files;

import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;

/** Follows a file as it is renamed or moved, until it is closed. Any thread may use it. */
public final class FileFollower {
  private final AtomicReference<IFile> file;
  private final Runnable touched;
  private final IResourceChangeListener listener = this::changed;

  /** Tells a listener, on the thread that did it, when the file is changed, moved or deleted. */
  public FileFollower(IFile first, Runnable touched) {
    file = new AtomicReference<>(first);
    this.touched = touched;
    first.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
  }

  /** The file under its present name. */
  public IFile file() {
    return file.get();
  }

  /** Follows another file from now on. */
  public void switchTo(IFile other) {
    file.set(other);
  }

  /** Stops following. */
  public void close() {
    file().getWorkspace().removeResourceChangeListener(listener);
  }

  private void changed(IResourceChangeEvent event) {
    IFile last = file();
    ResourceDeltas.placeAfter(event.getDelta(), last)
        .ifPresent(
            place -> {
              file.compareAndSet(last, place);
              touched.run();
            });
  }
}
