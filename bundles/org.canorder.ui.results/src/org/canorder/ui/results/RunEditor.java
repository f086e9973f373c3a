package org.canorder.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.canorder.core.run.Run;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.ui.Background;
import org.canorder.ui.CommandIds;
import org.canorder.ui.CommandStarter;
import org.canorder.ui.Messages;
import org.canorder.ui.files.ChosenModel;
import org.canorder.ui.files.ModelRuns;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.parts.Part;
import org.canorder.ui.results.ResultPage.Scope;
import org.canorder.ui.results.parts.ShownRun;
import org.canorder.ui.results.whatif.WhatIfSection;
import org.canorder.ui.results.whatif.WhatIfSession;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.part.FileEditorInput;

/**
 * Shows a run. The file is never written: saving keeps the what-if levels as a run of their own.
 */
public final class RunEditor extends FormEditor implements ISaveablePart2 {
  private static final String WAREHOUSE = "warehouse";
  private static final String SUMMARY = "summary";
  private static final String PLAN = "plan";
  private static final String INPUTS = "inputs";

  private final List<ResultPage> resultPages = new ArrayList<>();
  private final GroupChoice choice = new GroupChoice(this::chosenName, this::chooseNamed);
  private RunSource source;
  private WhatIfSession whatIf;
  private Optional<ShownRun> shown = Optional.empty();
  private Part placeholder = Part.note("Reading the run…");
  private boolean behindFile;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IFileEditorInput)) {
      throw new PartInitException(
          input.getName()
              + " is not in a project. Copy it into one in the Project Explorer, and open it there.");
    }
    super.init(site, input);
    setPartName(WorkspaceFiles.nameOf(file()));
  }

  @Override
  protected void addPages() {
    whatIf =
        new WhatIfSession(this, getContainer(), () -> shown.orElseThrow().stored(), this::file);
    whatIf.onChange(getContainer(), this::whatIfChanged);
    addGroupPage(SUMMARY, "Summary", PageContents::summary);
    addRunPage(
        getPageCount(),
        CommandIds.ORDER_PAGE,
        "Today's order",
        view -> List.of(new OrderSection(file(), view, choice)));
    add(
        getPageCount(),
        new ResultPage(
            this,
            "backtest",
            "Backtest",
            Scope.BOTH,
            view ->
                List.of(
                    new BacktestSection(
                        file(),
                        view,
                        choice,
                        () -> CommandStarter.execute(getSite(), CommandIds.ROLLING)))));
    addGroupPage("stock", "Stock over time", PageContents::stock);
    addGroupPage(WhatIfSession.PAGE, "What if", view -> List.of(new WhatIfSection(view, whatIf)));
    addGroupPage("details", "Details", PageContents::details);
    addGroupPage("search", "Iterations", PageContents::search);
    addGroupPage(INPUTS, "Inputs and settings", PageContents::inputs);
    source = new RunSource(file(), getContainer(), new SourceOwner());
    source.load();
  }

  @Override
  public boolean isDirty() {
    return whatIf != null && whatIf.hasUnkeptEdits();
  }

  @Override
  public int promptToSaveOnClose() {
    int answer =
        Messages.ask(
            getSite().getShell(),
            "What-if Levels",
            "You changed levels on the What if page of "
                + getPartName()
                + ". Keep them as a new run?",
            "&Keep as Run",
            "&Discard",
            IDialogConstants.CANCEL_LABEL);
    return switch (answer) {
      case 0 -> whatIf.keep().isPresent() ? NO : CANCEL;
      case 1 -> NO;
      default -> CANCEL;
    };
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (whatIf.keep().isEmpty()) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("A run is copied in the Project Explorer");
  }

  /** Commands on a model thus take the run's own. */
  @Override
  public <T> T getAdapter(Class<T> type) {
    return type.equals(ChosenModel.class)
        ? shown
            .flatMap(last -> ModelRuns.modelOf(file(), last.stored()))
            .map(model -> type.cast(ChosenModel.of(getSite().getPage(), model)))
            .orElse(null)
        : super.getAdapter(type);
  }

  IFile file() {
    return ((IFileEditorInput) getEditorInput()).getFile();
  }

  /** Absent while the file is being read, and if it cannot be. */
  Optional<ShownRun> shown() {
    return shown;
  }

  /** The run whose levels are on screen: on the what-if page, the analyst's own. */
  Background.Task<Run> runOnScreen() {
    Run run = shown.orElseThrow().run();
    return WhatIfSession.PAGE.equals(getActivePageInstance().getId())
        ? whatIf.tried()
        : monitor -> run;
  }

  /** What stands on the pages while there is no run to show. */
  Part placeholder() {
    return placeholder;
  }

  void chooseGroup(int index) {
    shown = shown.map(last -> new ShownRun(last.stored(), index, last.modelNotice()));
    resultPages.forEach(page -> page.showGroup(index));
    choice.announce();
  }

  private String chosenName() {
    return shown
        .filter(last -> !last.groupNames().isEmpty())
        .map(last -> last.group().group().name())
        .orElse("");
  }

  private void chooseNamed(String name) {
    shown
        .map(last -> last.groupNames().indexOf(name))
        .filter(index -> index >= 0)
        .ifPresent(this::chooseGroup);
  }

  private void openGroup(String name) {
    chooseNamed(name);
    setActivePage(SUMMARY);
  }

  private void addGroupPage(String id, String title, Function<ShownRun, List<Part>> contents) {
    add(getPageCount(), new ResultPage(this, id, title, Scope.GROUP, contents));
  }

  private void addRunPage(
      int index, String id, String title, Function<ShownRun, List<Part>> contents) {
    add(index, new ResultPage(this, id, title, Scope.RUN, contents));
  }

  private void add(int index, ResultPage page) {
    try {
      addPage(index, page);
    } catch (PartInitException e) {
      throw new IllegalStateException("The page " + page.getTitle() + " could not be added", e);
    }
    resultPages.add(index, page);
  }

  private void show(Optional<ShownRun> next) {
    shown = next;
    boolean many = next.filter(ShownRun::hasManyGroups).isPresent();
    boolean planned = next.filter(ShownRun::hasPlans).isPresent();
    String active = resultPages.get(Math.max(0, getActivePage())).getId();
    boolean hadMany = findPage(WAREHOUSE) != null;
    if (!many) {
      remove(WAREHOUSE);
    }
    if (!planned) {
      remove(PLAN);
    }
    resultPages.forEach(ResultPage::invalidate);
    if (planned && findPage(PLAN) == null) {
      add(
          indexOf(SUMMARY) + 1,
          new ResultPage(this, PLAN, "Plan", Scope.GROUP, PageContents::plan));
    }
    if (many && !hadMany) {

      addRunPage(0, WAREHOUSE, "Warehouse", view -> PageContents.warehouse(view, this::openGroup));
      // Whoever opened the editor may have turned to the order already.
      setActivePage(CommandIds.ORDER_PAGE.equals(active) ? active : WAREHOUSE);
    }
  }

  private void remove(String id) {
    if (findPage(id) != null) {
      setActivePage(SUMMARY);
      int index = indexOf(id);
      resultPages.remove(index);
      removePage(index);
    }
  }

  private int indexOf(String id) {
    return resultPages.stream().map(ResultPage::getId).toList().indexOf(id);
  }

  private void whatIfChanged() {
    editorDirtyStateChanged();
    if (behindFile && !isDirty()) {
      behindFile = false;
      source.load();
    }
  }

  /** What-if levels belong to the run as it was read, so that stays until they are dealt with. */
  private void replace(Optional<ShownRun> next) {
    behindFile = isDirty();
    if (behindFile) {
      whatIf.say(
          file().getName()
              + " has been changed or deleted. Keep or reset your levels, and this editor will follow it.");
      setActivePage(WhatIfSession.PAGE);
    } else if (file().exists()) {
      whatIf.forget();
      show(next);
    } else {
      close(false);
    }
  }

  /** The same run under another name or notice: what is typed on the other pages stays. */
  private void retitle(StoredRun stored, Optional<String> notice) {
    shown = shown.map(last -> new ShownRun(stored, last.groupIndex(), notice));
    resultPages.stream()
        .filter(page -> List.of(WAREHOUSE, SUMMARY, INPUTS).contains(page.getId()))
        .forEach(ResultPage::invalidate);
  }

  private final class SourceOwner implements RunSource.Owner {
    @Override
    public void moved(IFile file) {
      setInputWithNotify(new FileEditorInput(file));
      setPartName(WorkspaceFiles.nameOf(file));
    }

    @Override
    public void loaded(ShownRun next) {
      if (shown.filter(last -> last.run().equals(next.run())).isPresent()) {
        retitle(next.stored(), next.modelNotice());
      } else {
        replace(Optional.of(next));
      }
    }

    @Override
    public void failed(String reason) {
      placeholder = Part.warning(reason);
      replace(Optional.empty());
    }

    @Override
    public void noticed(Optional<String> notice) {
      shown
          .filter(last -> !last.modelNotice().equals(notice))
          .ifPresent(last -> retitle(last.stored(), notice));
    }
  }
}
