package org.canorder.workbench;

import org.canorder.ui.CommandIds;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** The platform's list of problems, without its menus, which are for programmers. */
public final class ProblemsView extends MarkerSupportView {
  /** The shares of the width for the description, the place and the file. */
  private static final double[] SHARES = {0.62, 0.2, 0.16};

  public ProblemsView() {
    super(CommandIds.PROBLEMS_VIEW);
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    getViewSite().getActionBars().getToolBarManager().removeAll();
    for (Control child : parent.getChildren()) {
      if (child instanceof Tree tree) {
        tree.setMenu(null);
        parent.addListener(SWT.Resize, event -> fitColumns(tree, parent.getClientArea().width));
      }
    }
  }

  private static void fitColumns(Tree tree, int width) {
    for (int column = 0; column < Math.min(SHARES.length, tree.getColumnCount()); column++) {
      tree.getColumn(column).setWidth((int) (SHARES[column] * width));
    }
  }
}
