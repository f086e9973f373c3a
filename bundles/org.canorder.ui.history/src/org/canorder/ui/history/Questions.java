package org.canorder.ui.history;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.history.DateOrder;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** What the reader asks when a file leaves it open. Each question is hidden until then. */
final class Questions {
  private final Composite dates;
  private final Map<DateOrder, Button> orders = new EnumMap<>(DateOrder.class);
  private final Button skip;

  Questions(Composite parent, Runnable onChange) {
    dates = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(1 + DateOrder.values().length)
        .spacing(12, 0)
        .applyTo(dates);
    new Label(dates, SWT.NONE).setText("How are the dates written?");
    for (DateOrder order : DateOrder.values()) {
      Button choice = new Button(dates, SWT.RADIO);
      choice.setText(Wording.of(order));
      choice.addListener(SWT.Selection, event -> onChange.run());
      orders.put(order, choice);
    }
    skip = new Button(parent, SWT.CHECK);
    skip.setText(Wording.SKIP_UNREADABLE);
    skip.setToolTipText("The summary counts them");
    skip.addListener(SWT.Selection, event -> onChange.run());
    clear();
  }

  /** Shows the questions that a refusal names. */
  void askFor(String refusal) {
    if (Stream.of(DateOrder.values())
        .anyMatch(order -> refusal.contains(order.option(Wording::name)))) {
      setShown(dates, true);
    }
    if (refusal.contains(Wording.SKIP_UNREADABLE)) {
      setShown(skip, true);
    }
  }

  /** Forgets questions and answers, as for another file. */
  void clear() {
    orders.values().forEach(choice -> choice.setSelection(false));
    skip.setSelection(false);
    setShown(dates, false);
    setShown(skip, false);
  }

  Optional<DateOrder> dateOrder() {
    return orders.keySet().stream().filter(order -> orders.get(order).getSelection()).findFirst();
  }

  boolean skipsUnreadable() {
    return skip.getSelection();
  }

  private static void setShown(Control control, boolean shown) {
    control.setVisible(shown);
    GridDataFactory.swtDefaults().exclude(!shown).applyTo(control);
    control.requestLayout();
  }
}
