package org.canorder.ui.runs.dialogs;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.canorder.analysis.Solving;
import org.canorder.core.SalesCalendar;
import org.canorder.core.input.InputException;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.ui.DateField;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.runs.jobs.RunJob;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Asks which strategies to run on a model, and how. */
public final class RunDialog extends AnalysisDialog {
  /** Of its window. */
  public static final String TITLE = "Run Strategies";

  private static final int CHOOSER_LINES = 16;

  private final List<IFile> earlierRuns;
  private final boolean unsaved;
  private Combo start;
  private Optional<DateField> date = Optional.empty();
  private boolean save;

  /** The earlier runs are offered as starts, in their order. */
  public RunDialog(Shell parent, RunnableModel runnable, List<IFile> earlierRuns, boolean unsaved) {
    super(parent, TITLE, runnable);
    this.earlierRuns = List.copyOf(earlierRuns);
    this.unsaved = unsaved;
  }

  /** Whether a run was asked for, and the model's unsaved edits are to be saved with it. */
  public boolean wantsSaving() {
    return save && getReturnCode() == OK;
  }

  @Override
  void createFields(Composite body) {
    setTitle("Find levels for " + LegacyActionTools.escapeMnemonics(runnable.file().getName()));
    createChooser(body, CHOOSER_LINES);
    Composite grid = createWorkFields(body);
    DialogFields.label(grid, "Start &from:");
    start = DialogFields.sized(DialogFields.choice(grid, "No earlier run"));
    earlierRuns.forEach(file -> start.add(file.getName()));
    start.setEnabled(!earlierRuns.isEmpty());
    DialogFields.paragraph(grid, "Groups that the earlier run lacks start afresh.", 1);
    runnable
        .calendar()
        .ifPresent(
            calendar -> {
              var field = new DateField(grid, "&Plan from:");
              DialogFields.sized(field.control()).setMessage(calendar.next().toString());
              field.control().addModifyListener(event -> validate());
              DialogFields.paragraph(grid, "The day on which its 52 weeks start.", 1);
              date = Optional.of(field);
            });
    if (unsaved) {
      DialogFields.label(grid, "Unsaved edits:");
      Button tick = DialogFields.tick(grid, "&Save the model");
      tick.setSelection(true);
      save = true;
      tick.addListener(SWT.Selection, event -> save = tick.getSelection());
      DialogFields.paragraph(grid, "Saved or not, the run uses the model as you see it.", 1);
    }
  }

  @Override
  String advice(int ticked) {
    return ticked > 1
        ? "The strategies run one after another, and then their comparison opens."
        : "Tick several strategies to compare them side by side.";
  }

  @Override
  Optional<String> fault() {
    try {
      planStart();
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e.getMessage());
    }
  }

  @Override
  Preparation preparation(List<RunRequest> requests, RunOptions chosenOptions)
      throws InputException {
    RunOptions options = chosenOptions.withDate(planStart());
    int chosen = start.getSelectionIndex();
    return () -> {
      Optional<StoredRun> from =
          chosen > 0 ? Optional.of(load(earlierRuns.get(chosen - 1))) : Optional.empty();
      return requests.stream()
          .map(cold -> from.map(earlier -> Solving.startingFrom(cold, earlier)).orElse(cold))
          .map(
              one -> new RunJob(runnable.file(), runnable.model(), runnable.groups(), one, options))
          .toList();
    };
  }

  private Optional<LocalDate> planStart() throws InputException {
    Optional<LocalDate> typed = date.isPresent() ? date.get().read() : Optional.empty();
    Optional<LocalDate> earliest = runnable.calendar().map(SalesCalendar::next);
    if (typed.isPresent() && typed.get().isBefore(earliest.orElseThrow())) {
      throw new InputException(
          "The sales run until "
              + earliest.get().minusDays(1)
              + ", so the plan must start later. To look back, use Analysis > Rolling Backtest.");
    }
    return typed;
  }

  private StoredRun load(IFile file) throws InputException {
    StoredRun earlier = WorkspaceFiles.loadRun(file);
    if (runnable.groups().stream()
        .allMatch(group -> earlier.run().solved(group.name()).isEmpty())) {
      throw new InputException(
          file.getName() + " has levels for no group of this model. Choose another start.");
    }
    return earlier;
  }
}
