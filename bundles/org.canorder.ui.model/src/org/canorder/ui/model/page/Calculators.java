package org.canorder.ui.model.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.report.Numbers;
import org.canorder.service.costs.HoldingRate;
import org.canorder.service.costs.ItemOrderCost;
import org.canorder.ui.model.editing.CellText;
import org.canorder.ui.model.editing.EditedModel;
import org.eclipse.swt.widgets.Shell;

/** Builds a holding rate or an item order cost from its parts, and writes it into items. */
final class Calculators {
  private final Shell shell;
  private final EditedModel edited;
  private final Supplier<List<ModelItem>> selected;
  private final Numbers numbers = new CellText().numbers();

  /** What was typed, by label, to be offered again while the editor is open. */
  private final Map<String, String> entries = new HashMap<>();

  Calculators(Shell shell, EditedModel edited, Supplier<List<ModelItem>> selected) {
    this.shell = shell;
    this.edited = edited;
    this.selected = selected;
  }

  void holdingRate() {
    open(
        Column.HOLDING_RATE,
        new Calculator(
            "Holding rate",
            "Labour divided by turnover, as a share of the stock's value, plus the three rates. An item's holding cost is then its unit price times this rate: a holding cost typed for an item with a price is cleared.",
            List.of(
                new Calculator.Input("Mean value of the stock", Column.Kind.MONEY),
                new Calculator.Input("Sales a year", Column.Kind.MONEY),
                new Calculator.Input("Warehouse labour a year", Column.Kind.MONEY),
                new Calculator.Input("Storage, % of value a year", Column.Kind.SHARE),
                new Calculator.Input("Capital, % of value a year", Column.Kind.SHARE),
                new Calculator.Input("Insurance, % of value a year", Column.Kind.SHARE)),
            in -> {
              HoldingRate rate = new HoldingRate(in[0], in[1], in[2], in[3], in[4], in[5]);
              return new Calculator.Result(
                  rate.rate(),
                  "The holding rate is "
                      + numbers.percent(rate.rate(), 2)
                      + " a year, of which labour is "
                      + numbers.percent(rate.labourRate(), 2)
                      + ".");
            }));
  }

  void itemOrderCost() {
    open(
        Column.ITEM_ORDER_COST,
        new Calculator(
            "Item order cost",
            "The part of a machine set-up that one order from this warehouse bears, plus loading.",
            List.of(
                new Calculator.Input("Set-up: damage and lost production", Column.Kind.MONEY),
                new Calculator.Input("This warehouse's % of the output", Column.Kind.SHARE),
                new Calculator.Input("% of a set-up borne by one order", Column.Kind.SHARE),
                new Calculator.Input("Loading and unloading a lot", Column.Kind.MONEY)),
            in -> {
              ItemOrderCost cost = new ItemOrderCost(in[0], in[1], in[2], in[3]);
              return new Calculator.Result(
                  cost.cost(),
                  "The item order cost is "
                      + numbers.money(cost.cost())
                      + ", of which set-up is "
                      + numbers.money(cost.setUpPart())
                      + ".");
            }));
  }

  private void open(Column column, Calculator calculator) {
    new CalculatorDialog(
            shell,
            calculator,
            entries,
            selected.get(),
            List.copyOf(edited.group().getItems()),
            (items, value) ->
                edited.change(
                    calculator.title(),
                    model ->
                        items.forEach(
                            item -> {
                              column.set(item, value);
                              // A holding cost would win over the new rate.
                              if (column == Column.HOLDING_RATE && item.getUnitPrice() != null) {
                                Column.HOLDING_COST.clear(item);
                              }
                            })))
        .open();
  }
}
