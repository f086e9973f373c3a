package org.canorder.ui.model.demand;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.Adjustment;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.ModelAdjustment;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Adjustments;
import org.canorder.model.values.Column;
import org.canorder.report.model.AdjustmentTexts;
import org.canorder.ui.DateField;
import org.canorder.ui.model.editing.CellText;
import org.canorder.ui.parts.NameChooser;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for one adjustment, new or to be changed. */
final class AdjustmentDialog extends TitleAreaDialog {
  private static final List<Adjustment.Kind> KINDS = List.of(Adjustment.Kind.values());

  private final CellText cells = new CellText();
  private final List<ModelItem> items;
  private final Optional<ModelAdjustment> earlier;
  private int holder;
  private Combo kind;
  private DateField from;
  private DateField until;
  private Text value;
  private Text note;
  private Optional<Answer> answer = Optional.empty();

  /**
   * What was entered.
   *
   * @param item absent for the whole group
   * @param adjustment without a fault, and held by nothing yet
   */
  record Answer(Optional<ModelItem> item, ModelAdjustment adjustment) {}

  AdjustmentDialog(
      Shell parent, ModelGroup group, Optional<ModelItem> item, Optional<ModelAdjustment> earlier) {
    super(parent);
    setHelpAvailable(false);
    items = List.copyOf(group.getItems());
    holder = 1 + item.map(items::indexOf).orElse(-1);
    this.earlier = earlier;
  }

  /** Absent if it was cancelled. */
  Optional<Answer> ask() {
    open();
    return answer;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(earlier.isPresent() ? "Edit Adjustment" : "Add Adjustment");
    setTitle("What do you know that the sales do not show?");
    Composite area = (Composite) super.createDialogArea(parent);
    Composite grid = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(14, 12).spacing(10, 6).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);

    new NameChooser(
            grid,
            "For",
            Stream.concat(
                    Stream.of(AdjustmentTexts.WHOLE_GROUP), items.stream().map(Column.ITEM::text))
                .toList(),
            chosen -> holder = chosen)
        .show(holder);
    new Label(grid, SWT.NONE).setText("&Kind:");
    kind = new Combo(grid, SWT.READ_ONLY);
    KINDS.forEach(one -> kind.add(AdjustmentTexts.name(one)));
    kind.select(earlier.map(ModelAdjustment::getKind).map(KINDS::indexOf).orElse(0));
    kind.addListener(SWT.Selection, event -> explain());
    from = new DateField(grid, "&From:");
    earlier.map(ModelAdjustment::getFrom).ifPresent(from::set);
    until = new DateField(grid, "&Until:");
    until.control().setToolTipText("The last day. Leave it empty for a single day.");
    earlier.map(ModelAdjustment::getUntil).ifPresent(until::set);
    value =
        field(
            grid,
            "&Value:",
            earlier
                .map(ModelAdjustment::getValue)
                .map(number -> cells.exact(Column.Kind.NUMBER, number)));
    value.setLayoutData(GridDataFactory.copyData((GridData) from.control().getLayoutData()));
    note = field(grid, "&Note:", earlier.map(ModelAdjustment::getNote));
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(note);
    List.of(from.control(), until.control(), value)
        .forEach(text -> text.addModifyListener(event -> setErrorMessage(null)));
    explain();
    return area;
  }

  @Override
  protected void okPressed() {
    try {
      answer =
          Optional.of(
              new Answer(
                  holder == 0 ? Optional.empty() : Optional.of(items.get(holder - 1)), read()));
      super.okPressed();
    } catch (InputException e) {
      setErrorMessage(e.getMessage());
    }
  }

  private ModelAdjustment read() throws InputException {
    LocalDate first =
        from.read()
            .orElseThrow(() -> new InputException("Give the first day, such as 2025-03-31."));
    LocalDate last = until.read().orElse(first);
    double number =
        chosenKind() == Adjustment.Kind.IGNORE
            ? 0
            : (Double)
                cells
                    .read(Column.Kind.NUMBER, value.getText())
                    .orElseThrow(
                        () ->
                            new InputException(
                                "Give the value. " + AdjustmentTexts.help(chosenKind())));
    ModelAdjustment made =
        Adjustments.create(first, last, chosenKind(), number, note.getText().strip());
    Optional<String> fault = Adjustments.faultOf(made);
    if (fault.isPresent()) {
      throw new InputException(fault.get());
    }
    return made;
  }

  private Adjustment.Kind chosenKind() {
    return KINDS.get(kind.getSelectionIndex());
  }

  private void explain() {
    setErrorMessage(null);
    setMessage(AdjustmentTexts.help(chosenKind()));
    value.setEnabled(chosenKind() != Adjustment.Kind.IGNORE);
  }

  private static Text field(Composite grid, String label, Optional<String> content) {
    new Label(grid, SWT.NONE).setText(label);
    var text = new Text(grid, SWT.BORDER);
    content.ifPresent(text::setText);
    return text;
  }
}
