package org.canorder.ui.results;

import java.util.Optional;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.ui.Background;
import org.canorder.ui.UiThread;
import org.canorder.ui.files.FileFollower;
import org.canorder.ui.files.ResourceDeltas;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.results.parts.ShownRun;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.swt.widgets.Control;

/** Reads an editor's run in a job, and follows its file and its model while a control lives. */
final class RunSource {
  /** The editor, as its source sees it. All calls come on the UI thread. */
  interface Owner {
    /** The file has another name or place. */
    void moved(IFile file);

    /** The file has been read, for the first time or again. */
    void loaded(ShownRun shown);

    /** The file is gone, or cannot be read for this reason. */
    void failed(String reason);

    /** What is now to be said about the run's model. */
    void noticed(Optional<String> modelNotice);
  }

  private final Control control;
  private final Owner owner;
  private final Background loading;
  private final Background checking;
  private final FileFollower follower;
  private IFile file;
  private Optional<StoredRun> read = Optional.empty();

  RunSource(IFile file, Control control, Owner owner) {
    this.file = file;
    this.control = control;
    this.owner = owner;
    loading = new Background(control);
    checking = new Background(control);
    follower = new FileFollower(file, () -> UiThread.later(control, this::load));
    IResourceChangeListener models = this::resourcesChanged;
    file.getWorkspace().addResourceChangeListener(models, IResourceChangeEvent.POST_CHANGE);
    control.addDisposeListener(
        event -> {
          follower.close();
          file.getWorkspace().removeResourceChangeListener(models);
        });
  }

  /** Reads the file as it is now. */
  void load() {
    IFile present = follower.file();
    if (!present.equals(file)) {
      file = present;
      owner.moved(present);
    }
    read = Optional.empty();
    checking.cancel();
    loading.replace(
        "Reading " + present.getName(),
        monitor -> {
          StoredRun stored = WorkspaceFiles.loadRun(present);
          return new ShownRun(stored, 0, ModelNotice.of(present, stored));
        },
        shown -> {
          read = Optional.of(shown.stored());
          owner.loaded(shown);
        },
        owner::failed);
  }

  private void resourcesChanged(IResourceChangeEvent event) {
    IResourceDelta project =
        event.getDelta().findMember(follower.file().getProject().getFullPath());
    if (project != null && ResourceDeltas.touchesModel(project)) {
      UiThread.later(control, this::checkModel);
    }
  }

  private void checkModel() {
    IFile present = file;
    read.ifPresentOrElse(
        stored ->
            checking.replace(
                "Checking " + present.getName(),
                monitor -> ModelNotice.of(present, stored),
                owner::noticed,
                message -> owner.noticed(Optional.of(message))),
        this::load);
  }
}
