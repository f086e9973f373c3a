package org.canorder.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.canorder.model.runfiles.StoredRun;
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
public record LastFile(IResource holder, QualifiedName key) {
  /** The purpose of a stock list. */
  public static final String STOCK = "stock";

  /** The purpose of the week's sales export. */
  public static final String NEW_SALES = "weekly";

  /** Workspaces already hold names under this. */
  private static final String QUALIFIER = "org.canorder.ui.results.";

  /** For a model. */
  public static LastFile of(IFile model, String purpose) {
    return new LastFile(model, new QualifiedName(QUALIFIER + purpose, "file"));
  }

  /** For the model of a run. */
  public static LastFile of(IFile runFile, StoredRun stored, String purpose) {
    return ModelRuns.modelOf(runFile, stored)
        .map(model -> of(model, purpose))
        .orElseGet(
            () ->
                new LastFile(
                    runFile.getProject(),
                    new QualifiedName(QUALIFIER + purpose, "for " + stored.modelFileName())));
  }

  /** Empty if there is none. */
  public String name() {
    try {
      return holder.isAccessible() ? Objects.toString(holder.getPersistentProperty(key), "") : "";
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
      return "";
    }
  }

  /** Keeps some files, as a field for several shows them. */
  public void remember(List<Path> files) throws CoreException {
    if (holder.isAccessible()) {
      holder.setPersistentProperty(key, PathField.textOf(files));
    }
  }
}
