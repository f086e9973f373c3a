package org.canorder.ui.results.whatif;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.model.ProductVersion;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.WhatIf;
import org.canorder.tables.Loaded;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.TableKind;
import org.canorder.tables.policy.PolicyTables;
import org.canorder.ui.Background;
import org.canorder.ui.JobMonitor;
import org.canorder.ui.files.ModelRuns;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.results.parts.RunTableChoices;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.ResourceUtil;

/** The levels being tried in an editor, and what is known of them. It outlives the page. */
public final class WhatIfSession {
  /** The id of the editor's page for it. */
  public static final String PAGE = "whatIf";

  private static final String SIMULATING = "Simulating your levels";

  private final FormEditor editor;
  private final Supplier<StoredRun> original;
  private final Supplier<IFile> file;
  private final Background simulation;
  private final Background importing;
  private final DraftHistory history;
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private Draft draft = Draft.UNCHANGED;
  private Draft kept = Draft.UNCHANGED;
  private Optional<WhatIf> result = Optional.empty();
  private boolean simulating;
  private String message = "";

  /** The run is asked for only while the editor shows one. */
  public WhatIfSession(
      FormEditor editor, Control owner, Supplier<StoredRun> original, Supplier<IFile> file) {
    this.file = file;
    this.editor = editor;
    this.original = original;
    simulation = new Background(owner);
    importing = new Background(owner);
    history = new DraftHistory(editor.getSite(), owner, this::apply);
  }

  /** Tells a listener of each change for as long as a control lives. */
  public void onChange(Control owner, Runnable listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  IWorkbenchPartSite site() {
    return editor.getSite();
  }

  Draft draft() {
    return draft;
  }

  /** The check of the draft as it is now, if it has had one. */
  Optional<WhatIf> result() {
    return result;
  }

  boolean isSimulating() {
    return simulating;
  }

  /** What the analyst should know; may be empty. */
  String message() {
    return message;
  }

  /** Whether levels have been changed and not saved as a run. */
  public boolean hasUnkeptEdits() {
    return !draft.isUnchanged() && !draft.equals(kept);
  }

  void edit(String label, Draft next) {
    if (!next.equals(draft)) {
      history.change(label, draft, next);
    }
  }

  /** Starts afresh, for another run. */
  public void forget() {
    importing.cancel();
    history.clear();
    kept = Draft.UNCHANGED;
    apply(Draft.UNCHANGED);
  }

  /** Shows a message above the levels; an empty one takes it back. */
  public void say(String text) {
    message = text;
    listeners.forEach(Runnable::run);
  }

  /** Shows a table's columns, and then takes its levels. */
  void importLevels(Control owner, Path table) {
    new RunTableChoices(file.get(), original.get(), TableKind.POLICY)
        .ask(owner, "Import Levels", table)
        .ifPresent(chosen -> importLevels(table, chosen.options()));
  }

  private void importLevels(Path table, ReadOptions options) {
    Run run = original.get().run();
    importing.replace(
        "Reading " + table.getFileName(),
        monitor -> {
          List<Group> groups = run.solved().stream().map(GroupRun::group).toList();
          Loaded<Map<String, Policy>> read = PolicyTables.read(table, options, groups);
          return new Loaded<>(Draft.of(run, read.value()), read.warnings());
        },
        read -> {
          edit("Import Levels", read.value());
          say(
              draft.isUnchanged()
                  ? table.getFileName() + " holds the very levels of this run."
                  : String.join("\n", read.warnings()));
        },
        this::say);
  }

  /** Takes a block from the clipboard, wholly or not at all, starting at a cell. */
  void paste(String text, GroupRun.Solved group, int item, Level level) {
    importing.replace(
        "Pasting",
        monitor -> LevelBlock.read(text, group.group(), item, level),
        entries -> {
          say("");
          edit("Paste", draft.with(group, entries));
        },
        reason -> say("Nothing was pasted. " + reason));
  }

  void simulate() {
    Run run = original.get().run();
    Draft tried = draft;
    simulating = true;
    say("");
    simulation.replace(
        SIMULATING,
        monitor -> check(run, tried, monitor),
        checked -> finish(checked, ""),
        failure -> finish(Optional.empty(), failure));
  }

  void stop() {
    finish(Optional.empty(), "");
  }

  /** Saves the draft as a new run, after simulating it if need be. Absent if that was not done. */
  public Optional<IFile> keep() {
    StoredRun stored = original.get();
    IFile neighbour = ResourceUtil.getFile(editor.getEditorInput());
    Draft tried = draft;
    Optional<WhatIf> known = result;
    AtomicReference<Optional<WhatIf>> checked = new AtomicReference<>(known);
    AtomicReference<IFile> saved = new AtomicReference<>();
    try {
      // This waits, behind a progress dialog, because the editor may be about to close.
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  if (known.isEmpty()) {
                    checked.set(check(stored.run(), tried, monitor));
                  }
                  Run run = checked.get().orElseThrow(InterruptedException::new).run();
                  saved.set(
                      ModelRuns.save(
                          neighbour,
                          new StoredRun(
                              stored.inputs(),
                              run,
                              ProductVersion.current(),
                              stored.modelFileName())));
                } catch (InputException | IOException | CoreException e) {
                  throw new InvocationTargetException(e);
                }
              });
      kept = tried;
      finish(draft.equals(tried) ? checked.get() : result, "");
    } catch (InvocationTargetException e) {
      finish(
          result,
          "The levels were not kept. " + Objects.requireNonNullElse(e.getCause(), e).getMessage());
      editor.setActivePage(PAGE);
    } catch (InterruptedException e) {
      finish(result, "The simulation was stopped, so the levels were not kept.");
    }
    return Optional.ofNullable(saved.get());
  }

  /**
   * The run with the levels as they now stand, simulated if need be. Call this on the UI thread,
   * and the task off it.
   */
  public Background.Task<Run> tried() {
    Run run = original.get().run();
    Draft tried = draft;
    Optional<WhatIf> known = result;
    return monitor ->
        tried.isUnchanged()
            ? run
            : (known.isPresent() ? known : check(run, tried, monitor))
                .orElseThrow(OperationCanceledException::new)
                .run();
  }

  void keepAndOpen() {
    keep().ifPresent(file -> WorkspaceFiles.open(editor.getSite().getPage(), file));
  }

  private void apply(Draft next) {
    draft = next;
    stop();
  }

  private void finish(Optional<WhatIf> checked, String text) {
    simulation.cancel();
    simulating = false;
    result = checked;
    say(text);
  }

  /** Absent if it was cancelled. */
  private static Optional<WhatIf> check(Run run, Draft tried, IProgressMonitor monitor)
      throws InputException {
    try {
      return Optional.of(WhatIf.of(run, tried.policies(run), new JobMonitor(monitor, SIMULATING)));
    } catch (CancellationException stopped) {
      return Optional.empty();
    }
  }
}
