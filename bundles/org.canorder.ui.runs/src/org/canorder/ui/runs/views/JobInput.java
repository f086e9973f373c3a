package org.canorder.ui.runs.views;

import org.canorder.ui.Icons;
import org.canorder.ui.runs.jobs.AnalysisJob;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/**
 * The result of a job as an editor takes it. It lasts for the session.
 *
 * @param job which has a result
 * @param subject the kind of result, such as "Sensitivity"
 * @param icon of that kind
 */
record JobInput(AnalysisJob job, String subject, Icons icon) implements IEditorInput {
  @Override
  public String getName() {
    return job.getName();
  }

  @Override
  public String getToolTipText() {
    return subject + " of " + job.modelName();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return icon.descriptor();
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
