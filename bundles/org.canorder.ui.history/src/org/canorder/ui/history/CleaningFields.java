package org.canorder.ui.history;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.history.Cleaning;
import org.canorder.history.Flag;
import org.canorder.history.HistorySource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** What the analyst chooses to leave out, or to join. */
final class CleaningFields {
  private final Map<Flag, Button> leaveOut = new EnumMap<>(Flag.class);
  private final Composite grid;
  private final Runnable onChange;
  private final Button mergeCase;
  private final Text from;
  private final Text until;
  private final Text excluded;

  CleaningFields(Composite parent, Runnable onChange) {
    this.onChange = onChange;
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 4).applyTo(grid);
    GridDataFactory.fillDefaults().applyTo(grid);
    Cleaning.REMOVABLE.stream()
        .sorted()
        .forEach(flag -> leaveOut.put(flag, check(Wording.leavingOut(flag))));
    mergeCase = check(Wording.MERGE_CASE);
    from = field("Fro&m:", 1, "The first day to use");
    until = field("&Until:", 1, "The last day to use");
    excluded =
        field("&Without:", 3, "Items to leave out, such as postage, with semicolons between them");
    excluded.setMessage("item; item");
  }

  /** Shows the dates that hold while none is typed. */
  void show(HistorySource source) {
    from.setMessage(source.first().toString());
    until.setMessage(source.last().toString());
  }

  Cleaning read() throws InputException {
    return new Cleaning(
        day(from),
        day(until),
        leaveOut.keySet().stream()
            .filter(flag -> leaveOut.get(flag).getSelection())
            .collect(Collectors.toSet()),
        Stream.of(excluded.getText().split(";"))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet()),
        mergeCase.getSelection());
  }

  private static Optional<LocalDate> day(Text field) throws InputException {
    String typed = field.getText().strip();
    try {
      return typed.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(typed));
    } catch (DateTimeParseException e) {
      throw new InputException(
          "\"%s\" is not a date. Write one such as %s.".formatted(typed, field.getMessage()), e);
    }
  }

  private Button check(String label) {
    Button box = new Button(grid, SWT.CHECK);
    box.setText(label);
    box.addListener(SWT.Selection, event -> onChange.run());
    GridDataFactory.swtDefaults().span(4, 1).applyTo(box);
    return box;
  }

  private Text field(String label, int columns, String tip) {
    new Label(grid, SWT.NONE).setText(label);
    Text field = new Text(grid, SWT.BORDER);
    field.setToolTipText(tip);
    field.addModifyListener(event -> onChange.run());
    GridDataFactory.fillDefaults().span(columns, 1).hint(90, SWT.DEFAULT).applyTo(field);
    return field;
  }
}
