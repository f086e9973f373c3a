package org.canorder.ui.results;

import java.nio.file.Path;
import java.util.Objects;
import org.canorder.model.StoredRun;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;

/**
 * The file that was last used for some purpose with the runs of one model. It is kept with the
 * project, so that tomorrow's run finds it too.
 *
 * @param project of the run
 * @param key stands for the purpose and the model
 */
record LastFile(IProject project, QualifiedName key) {
  static LastFile of(IFile runFile, StoredRun stored, String purpose) {
    return new LastFile(
        runFile.getProject(),
        new QualifiedName(
            LastFile.class.getPackageName() + "." + purpose, "for " + stored.modelFileName()));
  }

  /** Empty if there is none. */
  String name() {
    try {
      return project.isOpen() ? Objects.toString(project.getPersistentProperty(key), "") : "";
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
      return "";
    }
  }

  void remember(Path file) throws CoreException {
    if (project.isOpen()) {
      project.setPersistentProperty(key, file.toString());
    }
  }
}
