package org.canorder.workbench.explorer;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;

/** The explorer's context menu, whose actions also serve the File and Edit menus and their keys. */
final class ExplorerActions {
  private final IViewSite site;
  private final TreeViewer viewer;
  private final MenuManager menu = new MenuManager();

  ExplorerActions(IViewSite site, TreeViewer viewer) {
    this.site = site;
    this.viewer = viewer;
  }

  void install() {
    ResourceEdits edits = new ResourceEdits(site.getShell());
    menu.add(new Separator("open"));
    add("&Open", chosen -> chosen.stream().anyMatch(IFile.class::isInstance), this::open);
    viewer.addOpenListener(event -> open(selected()));
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    menu.add(new Separator("new"));
    menu.add(new Separator("edit"));
    serve(ActionFactory.COPY, add("&Copy", chosen -> !chosen.isEmpty(), edits::copy));
    serve(
        ActionFactory.PASTE,
        add("&Paste", chosen -> chosen.size() == 1, chosen -> edits.paste(chosen.get(0))));
    serve(
        ActionFactory.RENAME,
        add("Rena&me…", chosen -> chosen.size() == 1, chosen -> edits.rename(chosen.get(0))));
    serve(ActionFactory.DELETE, add("&Delete…", chosen -> !chosen.isEmpty(), edits::delete));
    menu.add(new Separator("refresh"));
    serve(ActionFactory.REFRESH, add("Re&fresh", chosen -> true, chosen -> edits.refresh()));
    viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
    site.registerContextMenu(menu, viewer);
  }

  private void open(List<IResource> chosen) {
    for (IResource resource : chosen) {
      if (resource instanceof IFile file) {
        FileOpener.open(site.getPage(), file);
      } else {
        viewer.setExpandedState(resource, !viewer.getExpandedState(resource));
      }
    }
  }

  private IAction add(
      String label, Predicate<List<IResource>> applies, Consumer<List<IResource>> work) {
    IAction action =
        new Action(label) {
          @Override
          public void run() {
            work.accept(selected());
          }
        };
    action.setEnabled(applies.test(selected()));
    viewer.addSelectionChangedListener(event -> action.setEnabled(applies.test(selected())));
    menu.add(action);
    return action;
  }

  private void serve(ActionFactory standard, IAction action) {
    action.setActionDefinitionId(standard.getCommandId());
    site.getActionBars().setGlobalActionHandler(standard.getId(), action);
  }

  private List<IResource> selected() {
    return viewer.getStructuredSelection().stream().map(IResource.class::cast).toList();
  }
}
