package org.canorder.ui;

import java.util.List;
import java.util.function.Consumer;
import org.canorder.core.UnmetDemand;
import org.canorder.model.values.Column;
import org.canorder.report.model.SoldOut;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The list of answers to the question whether customers wait. */
public final class UnmetDemandField {
  private static final List<UnmetDemand> ANSWERS = List.of(UnmetDemand.values());

  private final Combo list;

  /** Adds the list, which starts with customers who wait. The listener hears the user's choices. */
  public UnmetDemandField(Composite parent, Consumer<UnmetDemand> onChoice) {
    list = new Combo(parent, SWT.READ_ONLY);
    ANSWERS.forEach(answer -> list.add(SoldOut.answer(answer)));
    list.setToolTipText(Column.UNMET_DEMAND.help());
    show(UnmetDemand.BACKORDERED);
    list.addListener(
        SWT.Selection,
        event -> {
          if (list.getSelectionIndex() >= 0) {
            onChoice.accept(ANSWERS.get(list.getSelectionIndex()));
          }
        });
  }

  /** Adds the question and the list to the next two cells of a dialog's layout. */
  public static UnmetDemandField labelled(Composite parent, Consumer<UnmetDemand> onChoice) {
    new Label(parent, SWT.NONE).setText(SoldOut.QUESTION + ":");
    return new UnmetDemandField(parent, onChoice);
  }

  /** The list. */
  public Control control() {
    return list;
  }

  /** Shows an answer, without telling the listener. */
  public void show(UnmetDemand answer) {
    list.select(ANSWERS.indexOf(answer));
  }
}
