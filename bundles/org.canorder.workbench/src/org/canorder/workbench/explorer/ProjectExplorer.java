package org.canorder.workbench.explorer;

import java.util.List;
import java.util.stream.Stream;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.part.ViewPart;

/** The projects with their models and runs. What is new comes into view by itself. */
public final class ProjectExplorer extends ViewPart implements ISetSelectionTarget {
  public static final String ID = "org.canorder.workbench.explorer";

  private final IResourceChangeListener additions = this::showAdditions;
  private TreeViewer viewer;

  /** Selects a resource, if the view is open. */
  public static void reveal(IWorkbenchPage page, IResource resource) {
    if (page.findView(ID) instanceof ProjectExplorer explorer) {
      explorer.selectReveal(new StructuredSelection(resource));
    }
  }

  /** Opens a model or a run, and shows where it is. */
  public static void revealAndOpen(IWorkbenchPage page, IFile file) {
    reveal(page, file);
    WorkspaceFiles.open(page, file);
  }

  @Override
  public void createPartControl(Composite parent) {
    viewer = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new WorkbenchContentProvider());
    viewer.setLabelProvider(WorkbenchLabelProvider.getDecoratingWorkbenchLabelProvider());
    // Models stand above the folder of their runs, which grows long.
    viewer.setComparator(
        new ViewerComparator(String.CASE_INSENSITIVE_ORDER) {
          @Override
          public int category(Object element) {
            return element instanceof IResource resource ? resource.getType() : 0;
          }
        });
    viewer.addFilter(
        new ViewerFilter() {
          @Override
          public boolean select(Viewer tree, Object folder, Object element) {
            return !((IResource) element).getName().startsWith(".");
          }
        });
    viewer.setInput(ResourcesPlugin.getWorkspace().getRoot());
    viewer.expandAll();
    getSite().setSelectionProvider(viewer);
    new ExplorerActions(getViewSite(), viewer).install();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(additions, IResourceChangeEvent.POST_CHANGE);
  }

  private void showAdditions(IResourceChangeEvent event) {
    List<IResource> added = added(event.getDelta()).toList();
    if (!added.isEmpty()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                if (!viewer.getTree().isDisposed()) {
                  viewer.refresh(false);
                  added.stream()
                      .map(IResource::getParent)
                      .distinct()
                      .forEach(folder -> viewer.expandToLevel(folder, 1));
                }
              });
    }
  }

  private static Stream<IResource> added(IResourceDelta delta) {
    return Stream.concat(
        Stream.of(delta.getAffectedChildren(IResourceDelta.ADDED)).map(IResourceDelta::getResource),
        Stream.of(delta.getAffectedChildren()).flatMap(ProjectExplorer::added));
  }

  @Override
  public void selectReveal(ISelection selection) {
    viewer.refresh(false);
    viewer.setSelection(selection, true);
  }

  @Override
  public void setFocus() {
    viewer.getTree().setFocus();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(additions);
    super.dispose();
  }
}
