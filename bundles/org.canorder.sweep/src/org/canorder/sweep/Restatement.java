package org.canorder.sweep;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.model.values.ItemDemands;
import org.canorder.model.values.ItemValues;
import org.canorder.model.values.Replacements;

/** Rewrites items so that the varied column is the one that counts, and says what that implies. */
final class Restatement {
  private static final List<Column> TARGETS =
      List.of(Column.MAX_STOCKOUT_PROBABILITY, Column.FILL_RATE, Column.CYCLE_SERVICE_LEVEL);

  private final Column column;
  private final Set<String> notes = new LinkedHashSet<>();

  Restatement(Column column) {
    this.column = column;
  }

  /** States a valid item in terms of the column, without changing what it amounts to. */
  void restate(ModelItem item, Replacements replacements) throws InputException {
    if (column == Column.UNIT_PRICE || column == Column.HOLDING_RATE) {
      asPriceAndRate(item);
    } else if (column == Column.HOLDING_COST && item.getHoldingCost() == null) {
      item.setHoldingCost(item.getUnitPrice() * item.getHoldingRate());
    } else if (column == Column.LEAD_TIME_DAYS) {
      convert(item, Column.LEAD_TIME_YEARS, Group.DAYS_A_YEAR);
    } else if (column == Column.LEAD_TIME_YEARS) {
      convert(item, Column.LEAD_TIME_DAYS, 1.0 / Group.DAYS_A_YEAR);
    } else if (column == Column.SIZE_MEAN && item.getSizeMean() == null) {
      item.setSizeMean(1.0);
    } else if (column == Column.DEMAND && !Histories.hasSales(item)) {
      item.setDemand(ItemDemands.demand(item, replacements));
    }
  }

  /** Gives an item its value. A target of a new kind replaces the old, which could hide it. */
  void set(ModelItem item, double value) {
    if (TARGETS.contains(column) && column.number(item).isEmpty()) {
      TARGETS.forEach(other -> dropTarget(item, other));
    }
    boolean fraction =
        column == Column.MAX_POSITION && value % 1 != 0 && ItemValues.isWholeUnits(item);
    if (fraction) {
      notes.add("Where an item sells in whole units, its max_position is rounded down.");
    }
    column.set(item, fraction ? Math.floor(value) : value);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  private void dropTarget(ModelItem item, Column other) {
    if (other.number(item).isPresent()) {
      other.clear(item);
      notes.add(
          "Items without a "
              + column.header()
              + " get it in place of their "
              + other.header()
              + ".");
    }
  }

  private void convert(ModelItem item, Column other, double factor) {
    if (column.number(item).isEmpty()) {
      column.set(item, other.number(item).orElseThrow() * factor);
    }
    other.clear(item);
  }

  private void asPriceAndRate(ModelItem item) throws InputException {
    Double cost = item.getHoldingCost();
    if (cost == null) {
      return;
    }
    double price = Column.UNIT_PRICE.number(item).orElse(0);
    double rate = Column.HOLDING_RATE.number(item).orElse(0);
    if (price > 0) {
      item.setHoldingRate(cost / price);
    } else if (rate > 0) {
      item.setUnitPrice(cost / rate);
    } else {
      throw new InputException(
          "Item '"
              + item.getName()
              + "' has a holding_cost but no unit_price or holding_rate, so "
              + column.header()
              + " would change nothing. Vary holding_cost instead.");
    }
    Column.HOLDING_COST.clear(item);
    notes.add("Where a holding_cost is given, it moves in proportion to " + column.header() + ".");
  }
}
