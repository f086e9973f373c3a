package org.canorder.model.validation;

import java.util.List;
import java.util.Objects;
import org.canorder.core.Group;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.ItemValues;
import org.canorder.model.values.ModelLimits;

/** Finds the supplier's rules that contradict each other or the items. A rule of 0 is no rule. */
final class RuleChecks {
  static final List<Column> ORDER_VALUES =
      List.of(Column.GROUP_MIN_ORDER_VALUE, Column.GROUP_FREE_ORDER_VALUE);

  private final ModelGroup group;
  private final ModelFindings ofGroup;

  RuleChecks(ModelGroup group, ModelFindings ofGroup) {
    this.group = group;
    this.ofGroup = ofGroup;
  }

  void checkGroup() {
    if (rule(Column.REVIEW_DAYS) > Group.DAYS_A_YEAR) {
      ofGroup.error(
          Column.REVIEW_DAYS,
          ModelFindings.rounded(group.getReviewDays())
              + " days between reviews are more than a year. Enter at most 365.");
    }
    List<ModelItem> items = group.getItems();
    if (items.isEmpty()) {
      return;
    }
    boolean loaded = items.stream().anyMatch(item -> value(Column.UNIT_LOAD, item) != 0);
    if (rule(Column.TRUCK_CAPACITY) > 0 && !loaded) {
      ofGroup.error(
          Column.TRUCK_CAPACITY,
          "No item has a unit_load, so no truck would ever fill. Enter the loads, or leave truck_capacity empty.");
    } else if (loaded && rule(Column.TRUCK_CAPACITY) == 0) {
      ofGroup.warning(
          Column.TRUCK_CAPACITY,
          "There is a unit_load but no truck_capacity, so loads change nothing. Enter the capacity.");
    }
    for (Column column : ORDER_VALUES) {
      if (rule(column) > 0) {
        checkValue(column, items);
      }
    }
    checkFreeValue();
  }

  /** To follow the checks of the group, and those of the item's own cells. */
  void checkItem(ModelItem item, ModelFindings findings) {
    if (findings.areSound(Column.SIZE_MEAN, Column.SIZE_SD, Column.SIZE_DISTRIBUTION)) {
      checkWhole(Column.PACK_SIZE, item, findings);
      checkWhole(Column.MIN_ORDER_QUANTITY, item, findings);
      checkWhole(Column.MIN_MUST_ORDER, item, findings);
      checkWhole(Column.MAX_POSITION, item, findings);
    }
    CapChecks.checkItem(item, findings);
    for (Column column : ORDER_VALUES) {
      if (rule(column) > 0 && item.getUnitPrice() == null) {
        findings.error(
            Column.UNIT_PRICE,
            "The group has a "
                + column.header()
                + ", which is counted at the unit prices. Enter this item's, or 0 if it does not count.");
      }
    }
    if (rule(Column.TRUCK_CAPACITY) > 0) {
      checkLoad(item, findings);
    }
    checkLeadTimeDeviation(item, findings);
  }

  private void checkValue(Column column, List<ModelItem> items) {
    String noun = column == Column.GROUP_MIN_ORDER_VALUE ? "minimum" : "free order value";
    double turnover =
        items.stream()
            .mapToDouble(item -> value(Column.DEMAND, item) * value(Column.UNIT_PRICE, item))
            .sum();
    boolean sells = items.stream().anyMatch(item -> value(Column.DEMAND, item) > 0);
    boolean priced = items.stream().anyMatch(item -> value(Column.UNIT_PRICE, item) != 0);
    if (!priced || sells && turnover == 0) {
      ofGroup.error(
          column,
          "No item that sells has a unit_price, so no order could reach the %s. Enter the prices, or leave %s empty."
              .formatted(noun, column.header()));
      return;
    }
    CapChecks.checkReach(column, rule(column), items, ofGroup);
    if (turnover > 0 && rule(column) > turnover) {
      ofGroup.warning(
          column,
          "The %s is more than a whole year's demand, which is worth %s. Check it and the prices."
              .formatted(noun, ModelFindings.rounded(turnover)));
    }
  }

  private void checkFreeValue() {
    double free = rule(Column.GROUP_FREE_ORDER_VALUE);
    if (free > 0 && Objects.equals(group.getOrderCost(), 0.0)) {
      ofGroup.warning(
          Column.GROUP_FREE_ORDER_VALUE,
          "The group_order_cost is 0, so a free order saves nothing. Enter the freight of a smaller order there.");
    } else if (free > 0 && free <= rule(Column.GROUP_MIN_ORDER_VALUE)) {
      ofGroup.warning(
          Column.GROUP_FREE_ORDER_VALUE,
          "This is not above the group_min_order_value, so no order ever pays the group_order_cost. Check both.");
    }
  }

  private static void checkWhole(Column column, ModelItem item, ModelFindings findings) {
    if (Math.abs(value(column, item)) % 1 > 0 && ItemValues.isWholeUnits(item)) {
      findings.error(
          column,
          "The item sells in whole units, so its "
              + column.header()
              + " cannot be "
              + column.text(item)
              + ". Enter a whole number, or demand sizes that are not whole.");
    }
  }

  private void checkLoad(ModelItem item, ModelFindings findings) {
    if (item.getUnitLoad() == null) {
      findings.error(
          Column.UNIT_LOAD,
          "The group has a truck_capacity, but this item has no unit_load. Enter one, or 0 if it takes no room.");
      return;
    }
    double pack = value(Column.PACK_SIZE, item);
    double load = item.getUnitLoad() * (pack > 0 ? pack : 1);
    if (load > group.getTruckCapacity() * (1 + ModelLimits.SMALLEST)
        && findings.areSound(Column.PACK_SIZE, Column.UNIT_LOAD)
        && (pack > 0 || ItemValues.isWholeUnits(item))) {
      findings.error(
          pack > 0 ? Column.PACK_SIZE : Column.UNIT_LOAD,
          (pack > 0 ? "One pack (pack_size times unit_load)" : "One unit")
              + " has a load of "
              + ModelFindings.rounded(load)
              + ", more than the truck_capacity of "
              + ModelFindings.rounded(group.getTruckCapacity())
              + ". Give loads and capacity in one unit, or correct them.");
    }
  }

  private static void checkLeadTimeDeviation(ModelItem item, ModelFindings findings) {
    double deviation = value(Column.LEAD_TIME_SD_DAYS, item);
    if (deviation == 0 || !findings.areSound(Column.LEAD_TIME_DAYS, Column.LEAD_TIME_YEARS)) {
      return;
    }
    double days = ItemValues.leadTime(item) * Group.DAYS_A_YEAR;
    if (days == 0) {
      findings.error(
          Column.LEAD_TIME_SD_DAYS,
          "A lead time of 0 cannot vary. Enter the mean in lead_time_days, or leave lead_time_sd_days empty.");
    } else if (deviation > ModelLimits.LEAD_TIME_YEARS * Group.DAYS_A_YEAR) {
      findings.error(
          Column.LEAD_TIME_SD_DAYS,
          "The deviation is above the limit of "
              + ModelLimits.LEAD_TIME_YEARS
              + " years. Correct it.");
    } else if (deviation > days * (1 + ModelLimits.SMALLEST)) {
      findings.warning(
          Column.LEAD_TIME_SD_DAYS,
          "The deviation is larger than the lead time of "
              + ModelFindings.rounded(days)
              + " days, so some deliveries take many times as long. Check both.");
    }
  }

  /** A rule of the group, or 0 if it has none or a faulty one, which is reported only once. */
  private double rule(Column column) {
    return ofGroup.areSound(column) && group.eGet(column.attribute()) instanceof Double value
        ? value
        : 0;
  }

  private static double value(Column column, ModelItem item) {
    return column.number(item).orElse(0);
  }
}
