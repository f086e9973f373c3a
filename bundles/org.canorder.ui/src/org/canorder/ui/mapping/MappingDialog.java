package org.canorder.ui.mapping;

import java.util.Optional;
import java.util.Set;
import org.canorder.analysis.TableFile;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.TableKind;
import org.canorder.ui.Background;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** The {@link MappingPanel} on its own, for a page that names a table. */
public class MappingDialog extends TitleAreaDialog implements MappingPanel.Owner {
  private final String title;
  private final TableKind kind;
  private final Set<String> knownItems;
  private final Background.Task<TableFile> finder;
  private Optional<ReadOptions> chosen = Optional.empty();
  private MappingPanel panel;

  /** A dialog that starts from the file and the choices that a task finds. */
  public MappingDialog(
      Shell parent,
      String title,
      TableKind kind,
      Set<String> knownItems,
      Background.Task<TableFile> finder) {
    super(parent);
    this.title = title;
    this.kind = kind;
    this.knownItems = knownItems;
    this.finder = finder;
    setHelpAvailable(false);
  }

  /**
   * Opens it, and gives the choices for a page with a {@link FieldNames#BUTTON}, unless it was
   * cancelled.
   */
  public Optional<ReadOptions> ask() {
    open();
    return chosen;
  }

  @Override
  public void changed() {
    previewed(false);
    setErrorMessage(null);
  }

  @Override
  public void previewed(boolean usable) {
    getButton(IDialogConstants.OK_ID).setEnabled(usable);
    setErrorMessage(usable ? null : "The table cannot be read like this. The reason is below.");
  }

  @Override
  public void create() {
    super.create();
    getShell().setText(title);
    setTitle(title);
    setMessage(
        "Check that each column has the right role. Choose another in the lists where it has not.");
    panel.open(finder);
  }

  /** Adds further fields under the panel. */
  protected void addTo(Composite body) {
    // Most tables need none.
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Composite body = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 8).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    panel = new MappingPanel(body, kind, knownItems, this);
    addTo(body);
    return area;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void okPressed() {
    chosen = Optional.of(panel.options().withNames(FieldNames.BEHIND_BUTTON));
    super.okPressed();
  }
}
