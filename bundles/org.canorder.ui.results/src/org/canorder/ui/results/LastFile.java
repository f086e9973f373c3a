package org.canorder.ui.results;

import java.nio.file.Path;
import java.util.Objects;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.ui.files.ModelRuns;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;

/**
 * The file that was last used for some purpose with the runs of one model, so that tomorrow's run
 * finds it too.
 *
 * @param holder the model, which takes it along when renamed; for a run without one, the project
 * @param key stands for the purpose
 */
record LastFile(IResource holder, QualifiedName key) {
  static LastFile of(IFile runFile, StoredRun stored, String purpose) {
    String qualifier = LastFile.class.getPackageName() + "." + purpose;
    return ModelRuns.modelOf(runFile, stored)
        .map(model -> new LastFile(model, new QualifiedName(qualifier, "file")))
        .orElseGet(
            () ->
                new LastFile(
                    runFile.getProject(),
                    new QualifiedName(qualifier, "for " + stored.modelFileName())));
  }

  /** Empty if there is none. */
  String name() {
    try {
      return holder.isAccessible() ? Objects.toString(holder.getPersistentProperty(key), "") : "";
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
      return "";
    }
  }

  void remember(Path file) throws CoreException {
    if (holder.isAccessible()) {
      holder.setPersistentProperty(key, file.toString());
    }
  }
}
