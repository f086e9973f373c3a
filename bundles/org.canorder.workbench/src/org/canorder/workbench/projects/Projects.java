package org.canorder.workbench.projects;

import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** Makes projects, each a folder of the workspace. */
final class Projects {
  static final String USUAL_NAME = "Analysis";

  private Projects() {}

  /** A project that does not exist yet: of this name, or of this name and a number. */
  static IProject unused(String name) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    return Stream.iterate(1, number -> number + 1)
        .map(number -> root.getProject(number == 1 ? name : name + " " + number))
        .filter(
            project ->
                !project.exists()
                    && !root.getLocation().append(project.getName()).toFile().exists())
        .findFirst()
        .orElseThrow();
  }

  /** Makes and opens the project, as far as that is still to be done. */
  static IProject ensure(IProject project) throws CoreException {
    project
        .getWorkspace()
        .run(
            monitor -> {
              if (!project.exists()) {
                project.create(null);
              }
              project.open(null);
            },
            null);
    return project;
  }
}
