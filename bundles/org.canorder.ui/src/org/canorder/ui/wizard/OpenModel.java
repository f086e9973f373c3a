package org.canorder.ui.wizard;

import java.util.Optional;
import org.canorder.model.inventory.Model;
import org.canorder.ui.files.ModelAccess;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IWorkbenchPage;

/**
 * The model in the editor on top.
 *
 * @param name of its file
 * @param access to change it
 * @param snapshot of it when the wizard opened
 */
public record OpenModel(String name, ModelAccess access, Model snapshot) {
  /** Absent if that editor has no model. */
  public static Optional<OpenModel> of(IWorkbenchPage page) {
    return Optional.ofNullable(Adapters.adapt(page.getActiveEditor(), ModelAccess.class))
        .map(
            access ->
                new OpenModel(
                    page.getActiveEditor().getEditorInput().getName(), access, access.snapshot()));
  }
}
