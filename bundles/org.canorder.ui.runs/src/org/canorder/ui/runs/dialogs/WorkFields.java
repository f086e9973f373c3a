package org.canorder.ui.runs.dialogs;

import java.util.Optional;
import org.canorder.core.Effort;
import org.canorder.optimizer.run.RunOptions;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** What applies to every ticked strategy, as rows of a grid with three columns. */
final class WorkFields {
  private final RunOptions defaults = RunOptions.defaults();
  private final Combo effort;
  private final Text seed;
  private final Button calibrate;

  WorkFields(Composite parent, LastChoices last, Runnable onChange) {
    DialogFields.label(parent, "&Effort:");
    effort = DialogFields.choice(parent, "Quick", "Standard", "Thorough");
    effort.select(last.options().effort().ordinal());
    DialogFields.sized(effort);
    DialogFields.paragraph(parent, "More effort takes longer and gives narrower intervals.", 1);

    DialogFields.label(parent, "See&d:");
    seed = new Text(parent, SWT.BORDER);
    seed.setText(Long.toString(last.options().seed()));
    seed.addModifyListener(event -> onChange.run());
    DialogFields.sized(seed);
    DialogFields.paragraph(parent, "Runs with the same seed face the same demand.", 1);

    DialogFields.label(parent, "Levels:");
    calibrate = DialogFields.tick(parent, "C&alibrate");
    calibrate.setSelection(last.calibrate());
    DialogFields.paragraph(parent, "Afterwards move each item's levels until its target holds.", 1);
  }

  Optional<String> fault() {
    return seed.getText().strip().matches("-?[0-9]{1,18}")
        ? Optional.empty()
        : Optional.of("The seed must be a whole number of at most 18 digits, such as 1.");
  }

  RunOptions options() {
    return new RunOptions(
        Long.parseLong(seed.getText().strip()),
        defaults.threads(),
        Effort.values()[effort.getSelectionIndex()],
        defaults.checkYears());
  }

  boolean calibrate() {
    return calibrate.getSelection();
  }
}
