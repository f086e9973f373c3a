package org.canorder.ui.mapping;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.cleaning.Flag;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** What the analyst chooses to leave out, or to join. */
public final class CleaningFields {
  private final Map<Flag, Button> leaveOut = new EnumMap<>(Flag.class);
  private final Composite grid;
  private final Runnable onChange;
  private final Button mergeCase;
  private final Button splitSuppliers;
  private final Text excluded;
  private Set<String> recalled = Set.of();

  /** Adds the fields as a grid, with two cells for each of so many boxes side by side. */
  public CleaningFields(Composite parent, int boxesARow, Runnable onChange) {
    this.onChange = onChange;
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2 * boxesARow).spacing(8, 4).applyTo(grid);
    GridDataFactory.fillDefaults().applyTo(grid);
    Cleaning.REMOVABLE.stream()
        .sorted()
        .forEach(flag -> leaveOut.put(flag, check(FieldNames.leavingOut(flag))));
    mergeCase = check(FieldNames.MERGE_CASE);
    splitSuppliers = check(FieldNames.SPLIT_SUPPLIERS);
    excluded =
        addField(
            "&Without:",
            2 * boxesARow - 1,
            "Items to leave out, such as postage, with semicolons between them");
    excluded.setMessage("item; item");
  }

  /** Adds a label and a field of so many cells. */
  public Text addField(String label, int cells, String tip) {
    new Label(grid, SWT.NONE).setText(label);
    Text field = new Text(grid, SWT.BORDER);
    field.setToolTipText(tip);
    field.addModifyListener(event -> onChange.run());
    GridDataFactory.fillDefaults().span(cells, 1).hint(90, SWT.DEFAULT).applyTo(field);
    return field;
  }

  /** Shows some choices, such as a model has saved. */
  public void set(Cleaning cleaning) {
    recalled = cleaning.excludedIfSold();
    leaveOut.forEach((flag, box) -> box.setSelection(cleaning.leaveOut().contains(flag)));
    mergeCase.setSelection(cleaning.mergeCase());
    splitSuppliers.setSelection(cleaning.splitSuppliers());
    excluded.setText(cleaning.allExcluded().stream().sorted().collect(Collectors.joining("; ")));
  }

  /** The choices, for these dates. */
  public Cleaning read(Optional<LocalDate> from, Optional<LocalDate> until) {
    Map<Boolean, Set<String>> byRecalled =
        Stream.of(excluded.getText().split(";"))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.partitioningBy(recalled::contains, Collectors.toSet()));
    return new Cleaning(
        from,
        until,
        leaveOut.keySet().stream()
            .filter(flag -> leaveOut.get(flag).getSelection())
            .collect(Collectors.toSet()),
        byRecalled.get(false),
        byRecalled.get(true),
        mergeCase.getSelection(),
        splitSuppliers.getSelection());
  }

  private Button check(String label) {
    Button box = new Button(grid, SWT.CHECK);
    box.setText(label);
    box.addListener(SWT.Selection, event -> onChange.run());
    GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
    return box;
  }
}
