package org.canorder.ui.runs.dialogs;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.canorder.analysis.WeeklyRoutine;
import org.canorder.core.input.InputException;
import org.canorder.model.values.Histories;
import org.canorder.report.order.SupplierOrder.Missing;
import org.canorder.tables.OptionNames;
import org.canorder.tables.TableKind;
import org.canorder.ui.files.LastFile;
import org.canorder.ui.files.PathField;
import org.canorder.ui.mapping.FieldNames;
import org.canorder.ui.runs.jobs.WeeklyJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Asks for the week's two files, starting from those of last time. */
public final class WeeklyDialog extends TitleAreaDialog {
  /** Of its window. */
  public static final String TITLE = "Weekly Order";

  private static final OptionNames NAMES =
      (option, value) ->
          FieldNames.ON_PAGE.of(option, value)
              + " (for sales in File > Import Sales History, for the stock under “"
              + FieldNames.BUTTON
              + "”)";

  private final RunnableModel runnable;
  private final boolean unsaved;
  private final LastFile lastSales;
  private final LastFile lastStock;
  private PathField sales;
  private TableField stock;
  private Optional<WeeklyJob> job = Optional.empty();

  /** If the model has unsaved edits, the dialog says that they will be saved. */
  public WeeklyDialog(Shell parent, RunnableModel runnable, boolean unsaved) {
    super(parent);
    // The manual stays readable beside it.
    setShellStyle(getShellStyle() & ~SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL);
    setHelpAvailable(false);
    this.runnable = runnable;
    this.unsaved = unsaved;
    lastSales = LastFile.of(runnable.file(), LastFile.NEW_SALES);
    lastStock = LastFile.of(runnable.file(), LastFile.STOCK);
  }

  /** Shows the dialog, and gives the job unless it was cancelled. */
  public Optional<WeeklyJob> ask() {
    open();
    return job;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    setTitle(
        "This week's order for " + LegacyActionTools.escapeMnemonics(runnable.file().getName()));
    setMessage(
        "Adds the new sales to the model, sets its levels again as in its last run, and shows what to order.");
    Composite area = (Composite) super.createDialogArea(parent);
    Composite body = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(14, 12).spacing(0, 12).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);

    Composite grid = DialogFields.fileGrid(body);
    sales = new PathField(grid, "Sa&les:", SWT.OPEN);
    sales.offerSeveral();
    sales.setText(lastSales.name());
    sales.onEdit(() -> setErrorMessage(null));
    stock =
        new TableField(
            grid, "S&tock list:", TableKind.STOCK, runnable, () -> setErrorMessage(null));
    stock.setText(lastStock.name());
    DialogFields.paragraph(
        body,
        Histories.calendar(runnable.model())
                .map(calendar -> "The model's sales end on " + calendar.next().minusDays(1) + ". ")
                .orElse("")
            + "The files are read as the last ones were. "
            + (unsaved ? "Your edits to the model are saved first. " : "")
            + "If anything fails, the model stays as it is.",
        1);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Start", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected void okPressed() {
    try {
      if (sales.text().isEmpty()) {
        throw new InputException("Choose the export of your sales.");
      }
      List<Path> sold = DialogFields.existing(sales, runnable);
      Path list =
          stock.file().orElseThrow(() -> new InputException("Choose the list of today's stock."));
      lastSales.remember(sold);
      lastStock.remember(List.of(list));
      job =
          Optional.of(
              new WeeklyJob(
                  runnable.file(),
                  new WeeklyRoutine.Week(
                      sold,
                      Optional.of(list),
                      Missing.SKIP,
                      LocalDate.now(ZoneId.systemDefault()),
                      NAMES),
                  stock.mapped()));
      super.okPressed();
    } catch (InputException | CoreException e) {
      setErrorMessage(e.getMessage());
    }
  }
}
