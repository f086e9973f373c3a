package org.canorder.ui.model.storage;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.canorder.ui.Background;
import org.canorder.ui.Messages;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.model.editing.ModelState;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Control;

/** Keeps an edited model and its file in step: loading, saving, and changes made by others. */
public final class ModelStorage {
  /** The editor, as its storage sees it. */
  public interface Owner {
    /** The model is there to be edited. Called once at most. */
    void loaded(EditedModel edited);

    /** There is no model to edit, for this reason. */
    void failed(String reason);

    /** The model now belongs to another file. */
    void moved(IFile file);

    /** The file is gone, and nothing is unsaved. */
    void deleted();

    /** Says something about the file. Empty text takes it back. */
    default void notice(String text) {
      notice(text, "", () -> {});
    }

    /** The same, with a way out. */
    void notice(String text, String offer, Runnable accept);
  }

  private final Control control;
  private final Owner owner;
  private final FileWatch watch;
  private IFile file;
  private long stamp = IResource.NULL_STAMP;
  private boolean busy;
  private EditedModel edited;
  private Recovery recovery;

  /** Starts loading. The work ends with the control. */
  public ModelStorage(IFile file, Control control, Owner owner) {
    this.file = file;
    this.control = control;
    this.owner = owner;
    watch = new FileWatch(file, control, this::touched);
    control.addDisposeListener(event -> close());
    load();
  }

  /** The model's present file. */
  public IFile file() {
    return file;
  }

  /** Saves to this file while the window stays alive, and tells whether that was done. */
  public boolean save(IFile target) {
    if (busy || target.equals(file) && isChangedOnDisk() && !confirmOverwrite()) {
      return false;
    }
    Object version = edited.version();
    ModelState state = edited.state();
    CompletableFuture<Long> written =
        CompletableFuture.supplyAsync(() -> DiskAccess.write(state, target));
    busy = true;
    try {
      BusyIndicator.showWhile(written);
      stamp = written.join();
    } catch (CompletionException e) {
      Messages.error(control.getShell(), "The model was not saved", e.getCause().getMessage());
      return false;
    } finally {
      busy = false;
    }
    if (!control.isDisposed()) {
      moveTo(target);
      edited.markSaved(version);
      owner.notice("");
    }
    return true;
  }

  private boolean isChangedOnDisk() {
    return file.exists()
        && file.getLocation().toFile().exists()
        && (file.getModificationStamp() != stamp || !file.isSynchronized(IResource.DEPTH_ZERO));
  }

  private boolean confirmOverwrite() {
    return Messages.ask(
            control.getShell(),
            "The file has changed",
            file.getName()
                + " was changed outside this editor. Replace those changes with what you see here?",
            "Replace",
            "Cancel")
        == 0;
  }

  private void load() {
    busy = true;
    IFile source = file;
    boolean first = edited == null;
    Object version = first ? this : edited.version();
    Background.run(
        control,
        "Opening " + source.getName(),
        monitor -> DiskAccess.read(source, first),
        content -> {
          busy = false;
          if (first) {
            open(content);
          } else if (version.equals(edited.version())) {
            reload(content);
          }
          if (file.getModificationStamp() != stamp) {
            touched(file);
          }
        },
        failure -> {
          busy = false;
          if (first) {
            owner.failed(failure);
          } else {
            owner.notice(failure);
          }
        });
  }

  private void open(DiskAccess.Content content) {
    stamp = content.stamp();
    if (content.model().isEmpty() && content.recovered().isEmpty()) {
      owner.failed(content.trouble());
      return;
    }
    edited = new EditedModel(content.model().or(content::recovered).orElseThrow());
    if (content.model().isEmpty()) {
      edited.markUnsaved();
    } else {
      content.recovered().ifPresent(model -> edited.replace("Recovery", model));
    }
    recovery = new Recovery(edited, file);
    owner.loaded(edited);
    String recovered = "Edits that were not saved when Canorder last stopped have been recovered. ";
    if (content.model().isEmpty()) {
      owner.notice(recovered + content.trouble());
    } else if (content.recovered().isPresent()) {
      boolean newer = file.getLocalTimeStamp() > Recovery.copyOf(file).toFile().lastModified();
      owner.notice(
          recovered
              + (newer
                  ? "The file has changed since, and saving replaces that."
                  : "Save to keep them."),
          "Use the saved file",
          this::load);
    } else {
      owner.notice(content.trouble());
    }
  }

  private void reload(DiskAccess.Content content) {
    stamp = content.stamp();
    if (content.model().isPresent()) {
      edited.replace("Reload", content.model().get());
      edited.markSaved(edited.version());
      owner.notice("");
    } else {
      edited.markUnsaved();
      owner.notice(
          "The file can no longer be read, so the model stays as it was. " + content.trouble());
    }
  }

  private void touched(IFile current) {
    moveTo(current);
    if (busy || file.getModificationStamp() == stamp) {
      return;
    }
    boolean dirty = edited != null && edited.isDirty();
    if (!dirty && file.exists()) {
      load();
    } else if (!dirty) {
      owner.deleted();
    } else if (file.exists()) {
      owner.notice(
          "The file was changed outside this editor, and you have unsaved edits.",
          "Load the changed file",
          this::load);
    } else {
      edited.markUnsaved();
      owner.notice("The file is gone. Use Save or Save As to keep this model.");
    }
  }

  private void moveTo(IFile target) {
    if (!target.equals(file)) {
      file = target;
      watch.moveTo(target);
      if (recovery != null) {
        recovery.moveTo(target);
      }
      owner.moved(target);
    }
  }

  private void close() {

    if (recovery != null) {
      recovery.discard();
    }
  }
}
