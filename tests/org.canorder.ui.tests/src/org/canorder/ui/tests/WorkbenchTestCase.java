package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * Gives each test the real workbench, on its UI thread, with one empty project. The test fails if
 * an error is logged, or a dialog is left waiting.
 */
public class WorkbenchTestCase {
  protected static final String EXPLORER = "org.canorder.workbench.explorer";
  private static final int LONGEST_TEST_MILLIS = 180_000;

  protected final IWorkbenchPage page =
      PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  protected final Shell window = page.getWorkbenchWindow().getShell();
  protected final IWorkspaceRoot workspace = ResourcesPlugin.getWorkspace().getRoot();
  protected final IProject project = workspace.getProject("Test");

  private final List<String> abandonedDialogs = new ArrayList<>();
  private final Runnable watchdog = this::closeDialogs;

  @BeforeEach
  protected void createProject() throws CoreException {
    ErrorLog.watch();
    page.closeAllEditors(false);
    workspace
        .getWorkspace()
        .run(
            monitor -> {
              project.create(null);
              project.open(null);
            },
            null);
    window.forceActive();
    window.getDisplay().timerExec(LONGEST_TEST_MILLIS, watchdog);
    Ui.settle();
  }

  @AfterEach
  protected void cleanUpAndCheckTheLog() throws CoreException, IOException {
    window.getDisplay().timerExec(-1, watchdog);
    closeDialogs();
    page.closeAllEditors(false);
    Ui.waitForJobs();
    workspace.delete(true, true, null);
    // Its chart would be taken for one of the next test's.
    page.hideView(page.findViewReference("org.canorder.ui.runs.progress"));
    Ui.settle();
    assertEquals("", ErrorLog.takeErrors(), "errors in the log");
    assertEquals(List.of(), abandonedDialogs, "dialogs that nobody answered");
  }

  private void closeDialogs() {
    for (Shell dialog : Dialogs.showing()) {
      abandonedDialogs.add(dialog.getText() + ": " + Ui.text(dialog));
      dialog.close();
    }
  }

  /** A file of the source tree's examples folder. */
  protected static Path examplePath(String name) {
    return Path.of(System.getProperty("canorder.root"), "examples", name);
  }

  /** The Sümerbank model, copied into the project. */
  protected IFile example() throws CoreException, IOException {
    return write("sumerbank.inventory", Files.readString(examplePath("sumerbank.inventory")));
  }

  /** Makes or replaces a file of the project, with its folders. */
  protected IFile write(String path, String content) throws CoreException {
    IFile file = project.getFile(path);
    Path folder = file.getLocation().toPath().getParent();
    if (folder.toFile().mkdirs()) {
      project.refreshLocal(IResource.DEPTH_INFINITE, null);
    }
    file.write(content.getBytes(StandardCharsets.UTF_8), true, false, false, null);
    return file;
  }

  protected IEditorPart open(IFile file) throws PartInitException {
    IEditorPart editor = IDE.openEditor(page, file);
    Ui.settle();
    return editor;
  }

  /** Activates the Project Explorer with these selected. */
  protected void select(IResource... resources) throws PartInitException {
    IViewPart explorer = page.showView(EXPLORER);
    Ui.settle();
    explorer.getSite().getSelectionProvider().setSelection(new StructuredSelection(resources));
    Ui.settle();
  }
}
