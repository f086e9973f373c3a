package org.canorder.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.canorder.analysis.Comparing;
import org.canorder.core.input.InputException;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.resources.IFile;

/**
 * Runs that have been loaded and compared.
 *
 * @param files those that could be used
 * @param result of comparing their runs
 * @param faults a sentence for each file that could not be used
 */
record ComparedRuns(List<IFile> files, Comparing result, List<String> faults) {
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
    return new ComparedRuns(
        files,
        Comparing.of(
            new RunNames(input.files()).of(files),
            runs,
            Math.max(0, index),
            RunOptions.defaults().threads(),
            Locale.getDefault(Locale.Category.FORMAT)),
        faults);
  }

  static StoredRun withLevels(IFile file) throws InputException {
    return Comparing.requireLevels(WorkspaceFiles.loadRun(file), file.getName());
  }
}
