package org.canorder.ui;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.part.EditorPart;

/** An editor that only shows something, and so has nothing to save. */
public abstract class ReadOnlyEditor extends EditorPart {
  @Override
  public final boolean isDirty() {
    return false;
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public final void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public final void doSaveAs() {
    // It is not allowed.
  }
}
