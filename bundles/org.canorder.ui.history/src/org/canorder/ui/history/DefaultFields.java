package org.canorder.ui.history;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.history.fit.FitDefaults;
import org.canorder.model.values.Column;
import org.canorder.tables.DecimalMark;
import org.canorder.ui.Theme;
import org.canorder.ui.UnmetDemandField;
import org.canorder.ui.mapping.FieldNames;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The values for the items that have none of their own. */
final class DefaultFields {
  private static final int FIELD_WIDTH = 80;

  private final Map<Column, Text> fields = new LinkedHashMap<>();
  private final Composite grid;
  private final Runnable onChange;
  private final UnmetDemandField soldOut;
  private Optional<UnmetDemand> answer = Optional.empty();

  DefaultFields(Composite parent, Runnable onChange) {
    this.onChange = onChange;
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 3).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    soldOut = UnmetDemandField.labelled(grid, chosen -> answer = Optional.of(chosen));
    hint("In a shop, a customer who finds the shelf empty seldom waits.");
    add(Column.LEAD_TIME_DAYS, "Calendar days from placing an order to having the goods.");
    add(Column.FILL_RATE, "The least share of units to be served at once, such as 98%.");
    add(
        Column.MAX_STOCKOUT_PROBABILITY,
        "Or, as the target, the share of years in which an item may run out.");
    add(
        Column.CYCLE_SERVICE_LEVEL,
        "Or the share of cycles, from one delivery to the next, without a stock-out.");
    add(
        Column.GROUP_ORDER_COST,
        "What an order to a supplier costs, however many items are on it.");
    add(Column.ITEM_ORDER_COST, "What each item on an order adds to that. May be 0.");
    add(
        Column.HOLDING_RATE,
        "The cost of keeping stock for a year as a share of its price, such as 25%.");
    add(
        Column.HOLDING_COST,
        "Or, if there are no prices, the cost of keeping one unit for a year.");
  }

  /** Shows what holds for sold-out items without an answer, unless the analyst has given one. */
  void assume(UnmetDemand unmet) {
    soldOut.show(answer.orElse(unmet));
  }

  /** What was typed, unless some of it cannot be used. */
  FitDefaults read() throws InputException {
    FitDefaults defaults =
        answer
            .map(unmet -> new FitDefaults(Map.of(Column.UNMET_DEMAND, unmet)))
            .orElse(FitDefaults.NONE);
    for (Map.Entry<Column, Text> field : fields.entrySet()) {
      String typed = field.getValue().getText();
      if (!typed.isBlank()) {
        try {
          defaults = defaults.with(field.getKey(), typed, DecimalMark.of(FieldNames.locale()));
        } catch (InputException e) {
          throw new InputException(field.getKey().title() + ": " + e.getMessage(), e);
        }
      }
    }
    return defaults;
  }

  private void add(Column column, String hint) {
    new Label(grid, SWT.NONE).setText(column.title() + ":");
    Text field = new Text(grid, SWT.BORDER | SWT.RIGHT);
    field.setToolTipText(column.help());
    field.addModifyListener(event -> onChange.run());
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(field);
    hint(hint);
    fields.put(column, field);
  }

  private void hint(String text) {
    Label note = new Label(grid, SWT.NONE);
    note.setText(text);
    note.setForeground(Theme.of(note).muted());
  }
}
