package org.canorder.ui.results.parts;

import java.nio.file.Path;
import java.util.Optional;
import org.canorder.analysis.Recall;
import org.canorder.analysis.Remember;
import org.canorder.analysis.TableFile;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.tables.Loaded;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.TableKind;
import org.canorder.ui.Background;
import org.canorder.ui.files.ChosenModel;
import org.canorder.ui.files.ModelAccess;
import org.canorder.ui.files.ModelRuns;
import org.canorder.ui.mapping.FieldNames;
import org.canorder.ui.mapping.MappingDialog;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/**
 * How one kind of table is read on a run's page: as the analyst has just chosen, or as the run's
 * model has saved.
 */
public final class RunTableChoices {
  private final IFile runFile;
  private final StoredRun stored;
  private final TableKind kind;

  /** For the tables of one run. */
  public RunTableChoices(IFile runFile, StoredRun stored, TableKind kind) {
    this.runFile = runFile;
    this.stored = stored;
    this.kind = kind;
  }

  /**
   * The run's model as the analyst now sees it, or else as it was run. Call this on the UI thread,
   * and the task off it.
   */
  public Background.Task<Model> model() {
    return chosenModel()
        .map(ChosenModel::loader)
        .<Background.Task<Model>>map(
            loader ->
                monitor -> {
                  try {
                    return loader.run(monitor);
                  } catch (InputException unreadable) {
                    return stored.inputs();
                  }
                })
        .orElse(monitor -> stored.inputs());
  }

  /** A file with the choices that hold for it. Call this on the UI thread, and the task off it. */
  public Background.Task<Loaded<TableFile>> recall(Path file) {
    Background.Task<Model> model = model();
    return monitor ->
        Recall.table(
            model.run(monitor),
            kind,
            new TableFile(file, ReadOptions.detecting(FieldNames.BEHIND_BUTTON)));
  }

  /**
   * Shows the columns of a file. Unless that is cancelled, gives the choices, and saves them with
   * the model.
   */
  public Optional<TableFile> ask(Control owner, String title, Path file) {
    Background.Task<Loaded<TableFile>> recalled = recall(file);
    Optional<TableFile> chosen =
        new MappingDialog(
                owner.getShell(),
                title,
                kind,
                Recall.itemsOf(stored.inputs()),
                monitor -> recalled.run(monitor).value())
            .ask()
            .map(options -> new TableFile(file, options));
    chosen.ifPresent(table -> chosenModel().ifPresent(model -> save(owner, model, table)));
    return chosen;
  }

  /** A model with unsaved edits gets them as one more. */
  private void save(Control owner, ChosenModel model, TableFile table) {
    Optional<ModelAccess> edited =
        model
            .editor()
            .filter(IEditorPart::isDirty)
            .map(editor -> Adapters.adapt(editor, ModelAccess.class));
    String name = "Saving the columns in " + model.file().getName();
    if (edited.isPresent()) {
      Background.run(
          owner.getShell(),
          name,
          monitor -> Remember.edit(kind, table, Recall.itemsOf(stored.inputs())),
          edit -> edited.get().change("Choose Columns", edit));
    } else {
      Background.run(
          owner.getShell(),
          name,
          monitor -> {
            Remember.inFile(model.file().getLocation().toPath(), kind, table);
            model.file().refreshLocal(IResource.DEPTH_ZERO, monitor);
            return model;
          },
          saved -> {});
    }
  }

  private Optional<ChosenModel> chosenModel() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    return ModelRuns.modelOf(runFile, stored).map(file -> ChosenModel.of(page, file));
  }
}
