package org.canorder.ui.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.ui.Messages;
import org.canorder.ui.files.PathField;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Asks which runs a report is on, in which form, and where it goes. */
final class ReportDialog extends TitleAreaDialog {
  static final String TITLE = "Report";
  private static final String PAGE = "html";
  private static final String WORKBOOK = "xlsx";

  private final List<IFile> offered;
  private final List<IFile> ticked;
  private CheckboxTableViewer runs;
  private Button workbook;
  private PathField file;
  private String suggestion = "";
  private Optional<Request> request = Optional.empty();

  /**
   * What the user asks for.
   *
   * @param runs the reference first
   * @param file to write
   */
  record Request(List<IFile> runs, Path file) {}

  ReportDialog(Shell parent, List<IFile> offered, List<IFile> ticked) {
    super(parent);
    // The manual stays readable beside it.
    setShellStyle(getShellStyle() & ~SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL);
    this.offered = offered;
    this.ticked = ticked;
    setHelpAvailable(false);
  }

  /** Absent if the user cancels. */
  Optional<Request> ask() {
    open();
    return request;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    setTitle("Write a report");
    setMessage(
        "Tick one run, or several to compare them. The first that is ticked is the reference.");
    var area = (Composite) super.createDialogArea(parent);
    var grid = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 12).spacing(8, 8).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    runs = CheckboxTableViewer.newCheckList(grid, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(520, 130)
        .applyTo(runs.getTable());
    runs.setContentProvider(ArrayContentProvider.getInstance());
    runs.setLabelProvider(new RunNames(offered).labels());
    runs.setInput(offered);
    runs.setCheckedElements(ticked.toArray());
    runs.addCheckStateListener(event -> suggest());
    form(grid, "&Web page (HTML): one file with charts, which needs no network and prints")
        .setSelection(true);
    workbook = form(grid, "&Excel workbook: a sheet a topic, with every figure as a number");
    file = new PathField(grid, "Save as:", SWT.SAVE);
    suggest();
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Write", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected void okPressed() {
    List<IFile> chosen = chosen();
    if (chosen.isEmpty() || chosen.size() > CompareHandler.MOST_RUNS) {
      setErrorMessage("Tick from 1 to " + CompareHandler.MOST_RUNS + " runs.");
      return;
    }
    try {
      Path target = target(chosen.get(0).getProject());
      if (!Files.exists(target) || Messages.mayReplace(getShell(), TITLE, target.toString())) {
        request = Optional.of(new Request(chosen, target));
        super.okPressed();
      }
    } catch (InputException e) {
      setErrorMessage(e.getMessage());
    }
  }

  /** A name that ends in the extension of either form is taken at its word. */
  private Path target(IProject project) throws InputException {
    Path typed = file.path(project);
    Path target = hasExtension() ? typed : Path.of(typed + "." + extension());
    if (target.getParent() != null && !Files.isDirectory(target.getParent())) {
      throw new InputException("There is no folder " + target.getParent() + ". Choose another.");
    }
    return target;
  }

  private Button form(Composite grid, String label) {
    var button = new Button(grid, SWT.RADIO);
    button.setText(label);
    button.addListener(SWT.Selection, event -> suggest());
    GridDataFactory.swtDefaults().span(3, 1).applyTo(button);
    return button;
  }

  /** Follows the ticks and the form; of a name that the user chose, only the extension changes. */
  private void suggest() {
    setErrorMessage(null);
    file.offer(extension());
    if (file.text().equals(suggestion)) {
      List<IFile> chosen = chosen();
      IFile first = chosen.isEmpty() ? offered.get(0) : chosen.get(0);
      IFile fresh =
          WorkspaceFiles.freshFile(
              first.getProject(),
              chosen.size() == 1 ? WorkspaceFiles.nameOf(first) : "Comparison",
              extension());
      suggestion =
          Objects.requireNonNullElse(fresh.getLocation(), fresh.getProjectRelativePath())
              .toOSString();
      file.setText(suggestion);
    } else if (hasExtension()) {
      file.setText(file.text().replaceFirst("[^.]*$", extension()));
    }
  }

  private boolean hasExtension() {
    return Stream.of(PAGE, WORKBOOK)
        .anyMatch(extension -> file.text().toLowerCase(Locale.ROOT).endsWith("." + extension));
  }

  private String extension() {
    return workbook.getSelection() ? WORKBOOK : PAGE;
  }

  private List<IFile> chosen() {
    return Stream.of(runs.getCheckedElements()).map(IFile.class::cast).toList();
  }
}
