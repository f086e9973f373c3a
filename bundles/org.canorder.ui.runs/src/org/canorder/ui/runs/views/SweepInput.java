package org.canorder.ui.runs.views;

import org.canorder.ui.Icons;
import org.canorder.ui.runs.jobs.SweepJob;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/**
 * A sweep as an editor takes it. It lasts for the session.
 *
 * @param job which has a result
 */
record SweepInput(SweepJob job) implements IEditorInput {
  @Override
  public String getName() {
    return job.getName();
  }

  @Override
  public String getToolTipText() {
    return "Sensitivity of " + job.modelName();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.SWEEP.descriptor();
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
