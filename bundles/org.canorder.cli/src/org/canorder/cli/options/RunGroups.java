package org.canorder.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.canorder.analysis.Comparing;
import org.canorder.core.input.InputException;
import org.canorder.core.run.Run;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.model.runfiles.StoredRun;
import picocli.CommandLine.Option;

/** The option {@code --group} of the commands that read saved runs. */
public final class RunGroups {
  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "Only this group. Repeat it for several.")
  private final List<String> names = new ArrayList<>();

  /** The chosen groups of each run. */
  public List<StoredRun> load(List<Path> files) throws InputException {
    List<StoredRun> runs = new ArrayList<>();
    for (Path file : files) {
      runs.add(of(RunFiles.load(file), file));
    }
    return runs;
  }

  /** The chosen groups of a run, of which one at least has levels. */
  public StoredRun of(StoredRun stored, Path file) throws InputException {
    Run run = stored.run();
    Run part =
        run.withGroups(
            UnknownName.groups(run.groups(), group -> group.group().name(), names, file));
    return Comparing.requireLevels(
        new StoredRun(stored.inputs(), part, stored.productVersion(), stored.modelFileName()),
        file.toString());
  }
}
