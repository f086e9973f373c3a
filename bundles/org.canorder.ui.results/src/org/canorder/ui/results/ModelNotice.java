package org.canorder.ui.results;

import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.ui.files.ModelRuns;
import org.eclipse.core.resources.IFile;

/** Tells whether a run's model is still what was run. */
final class ModelNotice {
  private ModelNotice() {}

  /** Reads the model, and so belongs in a job. A run without a model beside it has no notice. */
  static Optional<String> of(IFile runFile, StoredRun stored) {
    try {
      return ModelRuns.changedModelOf(runFile, stored)
          .map(
              model ->
                  model.getName()
                      + " has changed since this run. Optimise it again for levels that fit it now.");
    } catch (InputException e) {
      return Optional.of(
          "Whether the model has changed since this run cannot be told. " + e.faults().get(0));
    }
  }
}
