package org.canorder.ui.compare;

import java.util.List;
import java.util.stream.Stream;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.ui.CommandIds;
import org.canorder.ui.CommandStarter;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.dialogs.CheckedTreeSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;

/** Compares the selected runs or, with fewer than two, offers the project's runs to tick. */
public final class CompareHandler extends AbstractHandler {
  static final int MOST_RUNS = 20;
  private static final String TITLE = "Compare Runs";

  private static final int MOST_TICKED_UNASKED = 6;

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    IWorkbenchPage page = window.getActivePage();
    try {
      List<IFile> given = CommandStarter.files(event);
      List<IFile> runs =
          given.isEmpty() ? WorkspaceFiles.selected(page, RunFiles.EXTENSION) : given;
      if (!check(runs.toArray()).isOK()) {
        runs = ask(window.getShell(), offered(page), runs);
      }
      if (!runs.isEmpty()) {
        page.openEditor(new ComparisonInput(runs), CommandIds.COMPARISON_EDITOR);
      }
    } catch (CoreException e) {
      throw new ExecutionException("The runs could not be compared", e);
    }
    return null;
  }

  /** The runs of the selected projects or, if those are too few, of all projects. */
  static List<IFile> offered(IWorkbenchPage page) throws CoreException {
    List<IFile> all =
        WorkspaceFiles.filesIn(ResourcesPlugin.getWorkspace().getRoot(), RunFiles.EXTENSION);
    List<IProject> projects =
        WorkspaceFiles.selected(page).stream().map(IResource::getProject).toList();
    List<IFile> near = all.stream().filter(file -> projects.contains(file.getProject())).toList();
    return near.size() < 2 ? all : near;
  }

  private static List<IFile> ask(Shell shell, List<IFile> offered, List<IFile> selected) {
    if (offered.size() < 2) {
      MessageDialog.openInformation(
          shell,
          TITLE,
          "A comparison needs two runs, and there is "
              + (offered.isEmpty() ? "none" : "only one")
              + " yet. Open a model and choose Analysis > Run Strategies.");
      return List.of();
    }

    var dialog =
        new CheckedTreeSelectionDialog(shell, new RunNames(offered).labels(), new FlatContent());
    dialog.setTitle(TITLE);
    dialog.setMessage("Tick the runs to show side by side.");
    dialog.setHelpAvailable(false);
    dialog.setInput(offered);
    dialog.setSize(60, 10);
    dialog.setInitialElementSelections(offered.size() <= MOST_TICKED_UNASKED ? offered : selected);
    dialog.setValidator(CompareHandler::check);
    return dialog.open() == Window.OK
        ? Stream.of(dialog.getResult()).map(IFile.class::cast).toList()
        : List.of();
  }

  private static IStatus check(Object... runs) {
    return runs.length >= 2 && runs.length <= MOST_RUNS
        ? new Status(IStatus.OK, CompareHandler.class, "")
        : Status.error("Tick from 2 to " + MOST_RUNS + " runs.");
  }

  /** A list as a tree, since only the tree's dialog can refuse a choice. */
  private static final class FlatContent extends ArrayContentProvider
      implements ITreeContentProvider {
    @Override
    public Object[] getChildren(Object parent) {
      return new Object[0];
    }

    @Override
    public Object getParent(Object element) {
      return null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return false;
    }
  }
}
