package org.canorder.ui.runs.dialogs;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.ui.runs.jobs.AnalysisJob;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** What the dialogs for runs and sweeps share: strategies, their settings, effort and seed. */
abstract class AnalysisDialog extends TitleAreaDialog {
  private static final int LEFT_OUT_LINES = 3;

  final RunnableModel runnable;

  private final String windowTitle;
  private final LastChoices last;
  private StrategyChooser chooser;
  private WorkFields work;
  private List<? extends AnalysisJob> jobs = List.of();

  /** Makes the jobs, off the UI thread. */
  @FunctionalInterface
  interface Preparation {
    List<? extends AnalysisJob> jobs() throws InputException;
  }

  AnalysisDialog(Shell parent, String windowTitle, RunnableModel runnable) {
    super(parent);
    // The manual stays readable beside it.
    setShellStyle(getShellStyle() & ~SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL);
    this.windowTitle = windowTitle;
    this.runnable = runnable;
    last = LastChoices.in(runnable.file().getProject());
    setHelpAvailable(false);
  }

  /** Fills the dialog, with {@link #createChooser} and {@link #createWorkFields} among the rest. */
  abstract void createFields(Composite body);

  /** What to do next, when nothing is wrong. */
  abstract String advice(int ticked);

  /** What is wrong in the dialog's own fields, if anything is. */
  abstract Optional<String> fault();

  /** Reads the fields, none of which has a fault. */
  abstract Preparation preparation(List<RunRequest> requests, RunOptions options)
      throws InputException;

  /** Shows the dialog, and gives the jobs that were asked for: none if it was cancelled. */
  public List<? extends AnalysisJob> ask() {
    return open() == OK ? jobs : List.of();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(windowTitle);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Composite body = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(14, 12).spacing(0, 12).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    createFields(body);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Run", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    validate();
  }

  @Override
  protected void okPressed() {
    List<RunRequest> requests = chooser.requests(work.calibrate());
    RunOptions options = work.options();
    try {
      Preparation preparation = preparation(requests, options);
      PlatformUI.getWorkbench().getProgressService().busyCursorWhile(idle -> prepare(preparation));
      LastChoices.remember(runnable.file().getProject(), requests, options);
      super.okPressed();
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof InputException refusal)) {
        throw new IllegalStateException(e);
      }
      setErrorMessage(refusal.faults().get(0));
    } catch (InputException e) {
      setErrorMessage(e.faults().get(0));
    } catch (InterruptedException cancelled) {
      validate();
    }
  }

  void createChooser(Composite body, int lines) {
    chooser =
        new StrategyChooser(
            body, runnable.offers(), last, convertHeightInCharsToPixels(lines), this::validate);
    if (!runnable.leftOut().isEmpty()) {
      DialogFields.warnings(body, runnable.leftOut(), convertHeightInCharsToPixels(LEFT_OUT_LINES));
    }
    Label rule = new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().applyTo(rule);
  }

  /** Gives their grid, for more rows. */
  Composite createWorkFields(Composite body) {
    Composite grid = DialogFields.grid(body);
    work = new WorkFields(grid, last, this::validate);
    return grid;
  }

  void validate() {
    Button run = getButton(IDialogConstants.OK_ID);
    if (run == null) {
      return;
    }
    Optional<String> fault = fault().or(chooser::fault).or(work::fault);
    run.setEnabled(fault.isEmpty());
    setErrorMessage(fault.orElse(null));
    chooser
        .caution()
        .ifPresentOrElse(
            caution -> setMessage(caution, IMessageProvider.WARNING),
            () -> setMessage(advice(chooser.ticked().size())));
  }

  private void prepare(Preparation preparation) throws InvocationTargetException {
    try {
      jobs = preparation.jobs();
    } catch (InputException e) {
      throw new InvocationTargetException(e);
    }
  }
}
