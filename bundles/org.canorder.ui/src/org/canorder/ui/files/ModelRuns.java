package org.canorder.ui.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.model.AtomicFile;
import org.canorder.model.ModelDifferences;
import org.canorder.model.ModelFiles;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.report.Words;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;

/**
 * The tie between a model and its runs, which name its file and lie beside it or in a folder there.
 * All of this belongs in a job.
 */
public final class ModelRuns {
  private static final String RUNS_FOLDER = "runs";

  private ModelRuns() {}

  /** The model that a run was made of, if it is still beside the run or its folder. */
  public static Optional<IFile> modelOf(IFile runFile, StoredRun run) {
    return Stream.of(runFile.getParent().getParent(), runFile.getParent())
        .map(folder -> folder.findMember(run.modelFileName()))
        .filter(member -> member != null && WorkspaceFiles.isFile(member, ModelFiles.EXTENSION))
        .map(IFile.class::cast)
        .findFirst();
  }

  /** The run's model, if as it is saved it would now give other results. */
  public static Optional<IFile> changedModelOf(IFile runFile, StoredRun run) throws InputException {
    Optional<IFile> model = modelOf(runFile, run);
    return model.isPresent()
            && ModelDifferences.between(run.inputs(), WorkspaceFiles.loadModel(model.get()))
                .affectsResults()
        ? model
        : Optional.empty();
  }

  /**
   * Saves a run under a fresh name such as {@code runs/shop - Direct search 2.run}.
   *
   * @param neighbour the run's model, or another run of that model
   */
  public static IFile save(IFile neighbour, StoredRun run)
      throws InputException, IOException, CoreException {
    byte[] content = RunFiles.toBytes(run);
    IContainer parent = neighbour.getParent();
    IContainer folder =
        WorkspaceFiles.isFile(neighbour, RunFiles.EXTENSION)
            ? parent
            : parent.getFolder(IPath.fromOSString(RUNS_FOLDER));
    String model = run.modelFileName().replaceFirst("\\.[^.]*$", "");
    String name =
        (model.isEmpty() ? "" : WorkspaceFiles.fileName(model) + " - ")
            + WorkspaceFiles.fileName(Words.of(run.run().method()));
    AtomicReference<IFile> saved = new AtomicReference<>();
    // Under the project's rule, so that two runs that end together cannot take the same name.
    ResourcesPlugin.getWorkspace()
        .run(
            monitor -> {
              folder.refreshLocal(IResource.DEPTH_ONE, null);
              if (folder instanceof IFolder runs && !runs.exists()) {
                runs.create(true, true, null);
              }
              saved.set(WorkspaceFiles.freshFile(folder, name, RunFiles.EXTENSION));
              try {
                AtomicFile.write(saved.get().getLocation().toPath(), out -> out.write(content));
              } catch (IOException e) {
                throw new CoreException(Status.error(e.getMessage(), e));
              }
              saved.get().refreshLocal(IResource.DEPTH_ZERO, null);
            },
            neighbour.getProject(),
            IWorkspace.AVOID_UPDATE,
            null);
    return saved.get();
  }

  /**
   * Renames a model, and writes the new name into its runs. A linked run is left as it is, since
   * where it lies its model keeps the old name.
   *
   * @throws CoreException also if the model was renamed but some runs, which it names, were not
   *     changed
   */
  public static void rename(IFile model, String name) throws CoreException {
    IContainer folder = model.getParent();
    List<String> left = new ArrayList<>();

    List<IFile> runs =
        WorkspaceFiles.filesIn(folder, RunFiles.EXTENSION).stream()
            .filter(run -> !run.isLinked() && ifOf(model, run).isPresent())
            .toList();
    model.move(folder.getFullPath().append(name), IResource.SHALLOW | IResource.FORCE, null);
    for (IFile run : runs) {
      try {
        nameModel(run, name);
      } catch (InputException | IOException | CoreException e) {
        left.add(run.getName() + ": " + e.getMessage());
      }
    }
    if (!left.isEmpty()) {
      throw new CoreException(
          Status.error(
              "The model is renamed, but these runs still know it as "
                  + model.getName()
                  + ".\n\n"
                  + String.join("\n", left)));
    }
  }

  /** A model's newest run that can be read. */
  public static Optional<StoredRun> latest(IFile model) throws CoreException {
    return WorkspaceFiles.filesIn(model.getParent(), RunFiles.EXTENSION).stream()
        .sorted(Comparator.comparingLong(IFile::getLocalTimeStamp).reversed())
        .map(run -> ifOf(model, run))
        .filter(Optional::isPresent)
        .findFirst()
        .flatMap(run -> run);
  }

  private static Optional<StoredRun> ifOf(IFile model, IFile run) {
    try {
      return Optional.of(WorkspaceFiles.loadRun(run))
          .filter(stored -> modelOf(run, stored).equals(Optional.of(model)));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  /** The file keeps its date, by which runs are listed. */
  private static void nameModel(IFile file, String modelName)
      throws InputException, IOException, CoreException {
    StoredRun stored = WorkspaceFiles.loadRun(file);
    long date = file.getLocalTimeStamp();
    RunFiles.save(
        new StoredRun(stored.inputs(), stored.run(), stored.productVersion(), modelName),
        file.getLocation().toPath());
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    file.setLocalTimeStamp(date);
  }
}
