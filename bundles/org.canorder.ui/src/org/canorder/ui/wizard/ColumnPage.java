package org.canorder.ui.wizard;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A wizard's page of one column, whose first field has the focus when it is turned to. */
public abstract class ColumnPage extends WizardPage {
  /** A page with a title and, under that, what to do. */
  protected ColumnPage(String title, String description) {
    super(title, title, null);
    setDescription(description);
  }

  /** Adds the controls. */
  protected abstract void fill(Composite body);

  @Override
  public final void createControl(Composite parent) {
    initializeDialogUnits(parent);
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 8).applyTo(body);
    setControl(body);
    fill(body);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      getControl().setFocus();
    }
  }
}
