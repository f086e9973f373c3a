package org.canorder.ui.runs.views;

import org.canorder.sweep.SweepResult;
import org.canorder.ui.Icons;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** A sweep's result as an editor takes it. It lasts for the session. */
final class SweepInput extends PlatformObject implements IEditorInput {
  private final String modelName;
  private final SweepResult result;

  SweepInput(String modelName, SweepResult result) {
    this.modelName = modelName;
    this.result = result;
  }

  SweepResult result() {
    return result;
  }

  @Override
  public String getName() {
    return "Sensitivity: " + result.plan().variation().column().title();
  }

  @Override
  public String getToolTipText() {
    return "Sensitivity of " + modelName;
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
  public boolean equals(Object other) {
    return other instanceof SweepInput input && input.result.equals(result);
  }

  @Override
  public int hashCode() {
    return modelName.hashCode();
  }
}
