package org.canorder.ui.wizard;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.canorder.core.InputException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The name of a CSV file or an Excel workbook, typed or browsed for. */
public final class FileField {
  private final Text name;

  /** Adds a row. The listener is told of each change. */
  public FileField(Composite parent, String label, Runnable onChange) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    new Label(row, SWT.NONE).setText(label);
    name = new Text(row, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(name);
    name.addModifyListener(event -> onChange.run());
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("B&rowse…");
    browse.addListener(SWT.Selection, event -> browse());
  }

  /** Adds a button that tells the listener, for a page that shows the file's content. */
  public void offerReadingAgain() {
    Button again = new Button(name.getParent(), SWT.PUSH);
    again.setText("Read A&gain");
    again.setToolTipText("After you have mended the file");
    again.addListener(SWT.Selection, event -> name.notifyListeners(SWT.Modify, new Event()));
    ((GridLayout) name.getParent().getLayout()).numColumns++;
  }

  /** Names a file, as if it were typed. */
  public void set(String path) {
    name.setText(path);
  }

  /**
   * The file, unless the field is empty.
   *
   * @throws InputException if no file can have that name
   */
  public Optional<Path> path() throws InputException {
    // Windows puts quotation marks round a copied path.
    String typed = name.getText().strip().replaceAll("^\"(.*)\"$", "$1");
    try {
      return typed.isEmpty() ? Optional.empty() : Optional.of(Path.of(typed).toAbsolutePath());
    } catch (InvalidPathException e) {
      throw new InputException("That is not the name of a file: " + e.getReason() + ".", e);
    }
  }

  private void browse() {
    var dialog = new FileDialog(name.getShell(), SWT.OPEN);
    dialog.setText(name.getShell().getText());
    dialog.setFilterNames("Tables (CSV, Excel)", "All files");
    dialog.setFilterExtensions("*.csv;*.CSV;*.tsv;*.txt;*.xlsx;*.XLSX", "*");
    Optional.ofNullable(dialog.open()).ifPresent(name::setText);
  }
}
