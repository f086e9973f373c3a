package org.canorder.ui.mapping;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.history.HistoryOptions;
import org.canorder.history.SalesSign;
import org.canorder.history.Totals;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.dates.DateOrder;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/**
 * What can be said of sales beyond their columns. The order of dates and unreadable lines are
 * hidden until a file raises them.
 */
public final class SalesQuestions {
  private final Composite dates;
  private final Map<DateOrder, Button> orders = new EnumMap<>(DateOrder.class);
  private final Combo sign;
  private final Combo totals;
  private final Button skip;
  private Optional<DateOrder> usualOrder = Optional.empty();

  /** Adds the fields to a grid of one column. */
  public SalesQuestions(Composite parent, Runnable onChange) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).spacing(8, 0).applyTo(row);
    GridDataFactory.fillDefaults().applyTo(row);
    sign =
        ReadOptionsFields.choice(
            row,
            FieldNames.SIGN + ":",
            Stream.of(SalesSign.values()).map(FieldNames::of),
            onChange);
    totals =
        ReadOptionsFields.choice(
            row, FieldNames.TOTALS + ":", Stream.of(Totals.values()).map(FieldNames::of), onChange);
    skip = new Button(row, SWT.CHECK);
    skip.setText(FieldNames.SKIP_UNREADABLE);
    skip.setToolTipText("The summary counts them");
    skip.addListener(SWT.Selection, event -> onChange.run());

    dates = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(1 + DateOrder.values().length)
        .spacing(12, 0)
        .applyTo(dates);
    new Label(dates, SWT.NONE).setText("How are the dates written?");
    for (DateOrder order : DateOrder.values()) {
      Button choice = new Button(dates, SWT.RADIO);
      choice.setText(FieldNames.of(order));
      choice.addListener(SWT.Selection, event -> onChange.run());
      orders.put(order, choice);
    }
    set(HistoryOptions.DETECT);
  }

  /** Shows the questions that a refusal names. */
  public void askFor(String refusal) {
    if (Stream.of(DateOrder.values())
        .anyMatch(order -> refusal.contains(order.option(FieldNames.ON_PAGE)))) {
      offerDateOrder();
    }
    if (refusal.contains(FieldNames.SKIP_UNREADABLE)) {
      offerSkipping();
    }
  }

  /** Shows some answers, such as a model has saved, and hides the questions without one. */
  public void set(HistoryOptions answers) {
    usualOrder = answers.usualDateOrder();
    orders.forEach(
        (order, choice) -> choice.setSelection(answers.dateOrder().equals(Optional.of(order))));
    ReadOptionsFields.select(sign, List.of(SalesSign.values()), answers.sign());
    ReadOptionsFields.select(totals, List.of(Totals.values()), answers.totals());
    skip.setSelection(answers.skipUnreadable());
    setShown(dates, answers.dateOrder().isPresent());
    setShown(skip, answers.skipUnreadable());
  }

  /** The answers, for a table that is read so. */
  public HistoryOptions read(ReadOptions table) {
    return new HistoryOptions(
        table,
        orders.keySet().stream().filter(order -> orders.get(order).getSelection()).findFirst(),
        usualOrder,
        ReadOptionsFields.chosen(sign, List.of(SalesSign.values())),
        ReadOptionsFields.chosen(totals, List.of(Totals.values())),
        skip.getSelection());
  }

  void offerDateOrder() {
    setShown(dates, true);
  }

  void offerSkipping() {
    setShown(skip, true);
  }

  private static void setShown(Control control, boolean shown) {
    control.setVisible(shown);
    GridDataFactory.swtDefaults().exclude(!shown).applyTo(control);
    control.requestLayout();
  }
}
