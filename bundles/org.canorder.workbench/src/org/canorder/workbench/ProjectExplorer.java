package org.canorder.workbench;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.eclipse.ui.part.ViewPart;

/** The projects with their models and runs. */
public final class ProjectExplorer extends ViewPart {
  static final String ID = "org.canorder.workbench.explorer";
  private TreeViewer viewer;

  @Override
  public void createPartControl(Composite parent) {
    viewer = new TreeViewer(parent, SWT.MULTI);
    viewer.setContentProvider(new WorkbenchContentProvider());
    viewer.setLabelProvider(WorkbenchLabelProvider.getDecoratingWorkbenchLabelProvider());
    viewer.addFilter(
        new ViewerFilter() {
          @Override
          public boolean select(Viewer tree, Object folder, Object element) {
            return !((IResource) element).getName().startsWith(".");
          }
        });
    viewer.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
    viewer.setInput(ResourcesPlugin.getWorkspace().getRoot());
    viewer.addOpenListener(
        event -> {
          if (viewer.getStructuredSelection().getFirstElement() instanceof IFile file) {
            OutsideFiles.open(getSite().getPage(), file.getLocation().toPath());
          }
        });
    MenuManager menu = new MenuManager();
    menu.add(new Separator("additions"));
    viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
    getSite().registerContextMenu(menu, viewer);
    getSite().setSelectionProvider(viewer);
  }

  @Override
  public void setFocus() {
    viewer.getTree().setFocus();
  }
}
