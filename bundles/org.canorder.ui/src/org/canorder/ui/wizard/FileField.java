package org.canorder.ui.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.ui.files.PathField;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The name of a CSV file or an Excel workbook, typed or browsed for. */
public final class FileField {
  private final Composite row;
  private final PathField name;
  private final Runnable onChange;

  /** Adds a row. The listener is told of each change. */
  public FileField(Composite parent, String label, Runnable onChange) {
    this.onChange = onChange;
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    name = new PathField(row, label, SWT.OPEN);
    name.onEdit(onChange);
  }

  /** Adds a button that tells the listener, for a page that shows the file's content. */
  public void offerReadingAgain() {
    addButton("Read A&gain", "After you have mended the file", onChange);
  }

  /** Adds a button. */
  public void addButton(String label, String tip, Runnable action) {
    Button button = new Button(row, SWT.PUSH);
    button.setText(label);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.run());
    ((GridLayout) row.getLayout()).numColumns++;
  }

  /** Lets the user name several files, or a folder. */
  public void offerSeveral() {
    name.offerSeveral();
    ((GridLayout) row.getLayout()).numColumns++;
  }

  /**
   * All that are named.
   *
   * @throws InputException if no file can have one of the names
   */
  public List<Path> paths() throws InputException {
    return name.allTyped().stream().map(Path::toAbsolutePath).toList();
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
    return name.typed().map(Path::toAbsolutePath);
  }
}
