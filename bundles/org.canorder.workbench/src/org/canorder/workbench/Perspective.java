package org.canorder.workbench;

import org.canorder.ui.CommandIds;
import org.canorder.workbench.explorer.ProjectExplorer;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Projects on the left, editors in the middle, problems and running jobs below them. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.canorder.workbench.perspective";
  private static final float EXPLORER_SHARE = 0.2f;
  private static final float EDITOR_SHARE = 0.78f;

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("left", IPageLayout.LEFT, EXPLORER_SHARE, editors)
        .addView(ProjectExplorer.ID);
    IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, EDITOR_SHARE, editors);
    bottom.addView(CommandIds.PROBLEMS_VIEW);
    bottom.addPlaceholder("org.canorder.ui.runs.progress");
  }
}
