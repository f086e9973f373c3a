package org.canorder.ui;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A date, typed as 2025-03-31. */
public final class DateField {
  private static final int WIDTH = 95;

  private final String name;
  private final Text text;

  /** Adds a label, which may have a mnemonic, and a field to the next two cells of a grid. */
  public DateField(Composite grid, String label) {
    name = label.replaceAll("[&:]", "");
    new Label(grid, SWT.NONE).setText(label);
    text = new Text(grid, SWT.BORDER);
    text.setMessage("yyyy-mm-dd");
    GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(text);
  }

  /** The field, for its tip and its listeners. */
  public Text control() {
    return text;
  }

  /** Replaces what is typed. */
  public void set(LocalDate date) {
    text.setText(date.toString());
  }

  /**
   * Absent if the field is empty.
   *
   * @throws InputException if it holds something else than a date
   */
  public Optional<LocalDate> read() throws InputException {
    String typed = text.getText().strip();
    try {
      // The ISO format itself would take years of nine digits.
      return typed.isEmpty()
          ? Optional.empty()
          : Optional.of(LocalDate.parse(typed.replaceFirst("^[-+]", "?")));
    } catch (DateTimeParseException e) {
      throw new InputException(name + ": " + typed + " is not a date. Write it as 2025-03-31.", e);
    }
  }
}
