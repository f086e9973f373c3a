package org.canorder.ui.results;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.canorder.model.ModelFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;

/**
 * Tells an editor what became of its file. It calls on the thread that changed the workspace.
 *
 * @param file the run's file, as it is called now
 * @param moved receives the file's new place
 * @param changed the file has other content, or is gone
 * @param modelChanged some model of the project was changed, added or removed
 */
record FileWatcher(
    Supplier<IFile> file, Consumer<IFile> moved, Runnable changed, Runnable modelChanged)
    implements IResourceChangeListener {

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    IFile run = file.get();
    IResourceDelta own = event.getDelta().findMember(run.getFullPath());
    if (own != null && (own.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      moved.accept(run.getWorkspace().getRoot().getFile(own.getMovedToPath()));
    } else if (own != null && isOfContent(own)) {
      changed.run();
    }
    IResourceDelta project = event.getDelta().findMember(run.getProject().getFullPath());
    if (project != null && touchesModel(project)) {
      modelChanged.run();
    }
  }

  private static boolean touchesModel(IResourceDelta delta) {
    if (ModelFiles.EXTENSION.equals(delta.getResource().getFileExtension()) && isOfContent(delta)) {
      return true;
    }
    return Arrays.stream(delta.getAffectedChildren()).anyMatch(FileWatcher::touchesModel);
  }

  /** Markers and properties change too, and mean nothing here. */
  private static boolean isOfContent(IResourceDelta delta) {
    return delta.getKind() != IResourceDelta.CHANGED
        || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
  }
}
