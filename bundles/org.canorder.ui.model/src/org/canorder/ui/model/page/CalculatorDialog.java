package org.canorder.ui.model.page;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.ui.model.editing.CellText;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for a calculator's inputs, and shows its result while they are typed. */
final class CalculatorDialog extends Dialog {
  private static final int WIDTH_IN_CHARACTERS = 62;

  private final Calculator calculator;
  private final Map<String, String> entries;
  private final List<ModelItem> selected;
  private final List<ModelItem> all;
  private final BiConsumer<List<ModelItem>, Double> apply;
  private final CellText cells = new CellText();
  private Label outcome;
  private Button toAll;
  private double value;

  CalculatorDialog(
      Shell shell,
      Calculator calculator,
      Map<String, String> entries,
      List<ModelItem> selected,
      List<ModelItem> all,
      BiConsumer<List<ModelItem>, Double> apply) {
    super(shell);
    this.calculator = calculator;
    this.entries = entries;
    this.selected = selected;
    this.all = all;
    this.apply = apply;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(calculator.title());
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    int width = convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS);
    GridDataFactory across = GridDataFactory.fillDefaults().span(2, 1).hint(width, SWT.DEFAULT);
    Label explanation = new Label(area, SWT.WRAP);
    explanation.setText(calculator.explanation());
    across.applyTo(explanation);
    for (Calculator.Input input : calculator.inputs()) {
      new Label(area, SWT.NONE).setText(input.label());
      Text text = new Text(area, SWT.BORDER | SWT.RIGHT);
      text.setText(entries.getOrDefault(input.label(), ""));
      GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
      if (input.equals(calculator.inputs().get(0))) {
        text.setFocus();
      }
      text.addModifyListener(
          event -> {
            entries.put(input.label(), text.getText());
            calculate();
          });
    }
    outcome = new Label(area, SWT.WRAP);
    outcome.setFont(JFaceResources.getBannerFont());
    across.copy().indent(0, 6).hint(width, convertHeightInCharsToPixels(3)).applyTo(outcome);
    Button toSelected = new Button(area, SWT.RADIO);
    toSelected.setText(
        "Use for the selection (" + cells.numbers().count(selected.size(), "item") + ")");
    toSelected.setEnabled(!selected.isEmpty());
    toSelected.setSelection(!selected.isEmpty());
    across.applyTo(toSelected);
    toAll = new Button(area, SWT.RADIO);
    toAll.setText("Use for the whole group (" + cells.numbers().count(all.size(), "item") + ")");
    toAll.setSelection(selected.isEmpty());
    across.applyTo(toAll);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Use", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    calculate();
  }

  @Override
  protected void okPressed() {
    apply.accept(toAll.getSelection() ? all : selected, value);
    super.okPressed();
  }

  private void calculate() {
    Button use = getButton(IDialogConstants.OK_ID);
    try {
      double[] inputs = new double[calculator.inputs().size()];
      for (int at = 0; at < inputs.length; at++) {
        inputs[at] = read(calculator.inputs().get(at));
      }
      Calculator.Result result = calculator.formula().apply(inputs);
      value = result.value();
      outcome.setText(result.sentence());
      use.setEnabled(!all.isEmpty());
    } catch (InputException | IllegalArgumentException e) {
      outcome.setText(LegacyActionTools.escapeMnemonics(e.getMessage()));
      use.setEnabled(false);
    }
  }

  /** The labels ask for percentages, so 18 is 18%. */
  private double read(Calculator.Input input) throws InputException {
    String text = entries.getOrDefault(input.label(), "");
    if (text.isBlank()) {
      throw new InputException("Fill in every field. Write 0 where there is no cost.");
    }
    try {
      Object number = cells.read(input.kind(), text).orElse(0.0);
      boolean bare = input.kind() == Column.Kind.SHARE && !text.contains("%");
      return (Double) (bare ? cells.read(input.kind(), text + "%").orElse(number) : number);
    } catch (InputException e) {
      throw new InputException(input.label() + ": " + e.getMessage(), e);
    }
  }
}
