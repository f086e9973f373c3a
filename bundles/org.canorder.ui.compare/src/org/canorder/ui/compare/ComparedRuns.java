package org.canorder.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.model.StoredRun;
import org.canorder.optimizer.run.Comparison;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.ui.WorkspaceFiles;
import org.eclipse.core.resources.IFile;

/**
 * Runs that have been loaded and compared.
 *
 * @param files those that could be used
 * @param names of those files
 * @param runs in those files
 * @param comparison of those runs
 * @param faults a sentence for each file that could not be used
 */
record ComparedRuns(
    List<IFile> files,
    List<String> names,
    List<StoredRun> runs,
    Comparison comparison,
    List<String> faults) {
  /** Loads the runs, and may simulate. The reference is the first run unless another is chosen. */
  static ComparedRuns load(ComparisonInput input, Optional<IFile> reference) throws InputException {
    List<IFile> files = new ArrayList<>();
    List<StoredRun> runs = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (IFile file : input.files()) {
      try {
        runs.add(withLevels(file));
        files.add(file);
      } catch (InputException e) {
        faults.addAll(e.faults());
      }
    }
    if (runs.size() < 2) {
      faults.add("Fewer than two runs are left. Select others and choose Analysis > Compare Runs.");
      throw new InputException(faults);
    }
    int index = reference.map(files::indexOf).orElse(0);
    Comparison comparison =
        Comparison.of(
            runs.stream().map(StoredRun::run).toList(),
            Math.max(0, index),
            RunOptions.defaults().threads());
    return new ComparedRuns(files, new RunNames(input.files()).of(files), runs, comparison, faults);
  }

  static StoredRun withLevels(IFile file) throws InputException {
    StoredRun stored = WorkspaceFiles.loadRun(file);
    if (stored.run().solved().isEmpty()) {
      throw new InputException(file.getName() + " has no levels. Run the model again.");
    }
    return stored;
  }
}
