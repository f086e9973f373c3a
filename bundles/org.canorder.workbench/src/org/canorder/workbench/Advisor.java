package org.canorder.workbench;

import java.nio.file.Path;
import java.util.List;
import org.canorder.workbench.projects.OutsideFiles;
import org.canorder.workbench.projects.WorkspaceRefresh;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;

/** What happens as the workbench starts and ends. */
final class Advisor extends WorkbenchAdvisor {
  private final List<Path> filesToOpen;

  Advisor(List<Path> filesToOpen) {
    this.filesToOpen = List.copyOf(filesToOpen);
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    FailureDialogs.install(Display.getCurrent());
    IDE.registerAdapters();
    DisabledLook.install(Display.getCurrent());
    // Only the IDE's own advisor declares these; without them projects and problems have no icon.
    declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, "obj16/prj_obj");
    declareImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, "obj16/cprj_obj");
    declareImage("IMG_OBJS_ERROR_PATH", "obj16/error_tsk");
    declareImage("IMG_OBJS_WARNING_PATH", "obj16/warn_tsk");
    declareImage("IMG_OBJS_INFO_PATH", "obj16/info_tsk");
    declareImage("IMG_ETOOL_PROBLEM_CATEGORY", "etool16/problem_category");
    declareImage("IMG_ETOOL_PROBLEMS_VIEW", "eview16/problems_view");
    declareImage("IMG_ETOOL_PROBLEMS_VIEW_ERROR", "eview16/problems_view_error");
    declareImage("IMG_ETOOL_PROBLEMS_VIEW_WARNING", "eview16/problems_view_warning");
    declareImage("IMG_ETOOL_PROBLEMS_VIEW_INFO", "eview16/problems_view_info");
  }

  private void declareImage(String name, String icon) {
    ResourceLocator.imageDescriptorFromBundle("org.eclipse.ui.ide", "icons/full/" + icon + ".svg")
        .ifPresent(image -> getWorkbenchConfigurer().declareImage(name, image, true));
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WindowAdvisor(window);
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    WorkspaceRefresh refresh = new WorkspaceRefresh();
    refresh.schedule();
    // Coming back from another program is when the user expects to see what it has written.
    page.getWorkbenchWindow().getShell().addListener(SWT.Activate, event -> refresh.schedule());
    if (filesToOpen.isEmpty() && page.getEditorReferences().length == 0) {
      WelcomePage.open(page);
    }
    filesToOpen.forEach(file -> OutsideFiles.open(page, file));
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
