package org.canorder.model.validation;

import java.util.Arrays;
import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.SizeDistribution;
import org.canorder.core.UnmetDemand;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.GroupValues;
import org.canorder.model.values.ItemValues;
import org.canorder.model.values.ModelLimits;
import org.canorder.model.values.Replacements;

/** The rules for the numbers of one item. */
final class ItemChecks {
  private static final List<Column> NUMBERS =
      Arrays.stream(Column.values())
          .filter(column -> column.scope() == Column.Scope.ITEM && column.kind().isNumeric())
          .toList();

  private final ModelItem item;
  private final ModelFindings findings;

  ItemChecks(ModelItem item, ModelFindings findings) {
    this.item = item;
    this.findings = findings;
  }

  void run() {
    checkTarget(Column.MAX_STOCKOUT_PROBABILITY, "0.05 or 5%", 0);
    checkTarget(Column.FILL_RATE, "0.95 or 95%", 1);
    checkTarget(Column.CYCLE_SERVICE_LEVEL, "0.95 or 95%", 1);
    for (Column column : NUMBERS) {
      column.number(item).ifPresent(value -> findings.checkRange(column, value));
    }
    if (!Replacements.namesAnother(item)) {
      require(Column.DEMAND, "The demand is missing. Enter the units a year, or 0.");
    }
    new SizeChecks(item, findings).run();
    checkHolding();
    require(
        Column.ITEM_ORDER_COST,
        "The item order cost is missing. Enter the cost of having the item on an order, or 0.");
    checkLeadTime();
    checkGoal();
    checkLeastMustOrder();
    warnOfSlips();
    warnOfInvertedTargets();
  }

  private void require(Column column, String message) {
    if (!isGiven(column)) {
      findings.error(column, message);
    }
  }

  private void checkTarget(Column column, String example, double perfect) {
    if (!isGiven(column)) {
      return;
    }
    double share = column.number(item).getAsDouble();
    if (share < 0 || share > 1) {
      findings.error(column, column.text(item) + " is not a share. Write " + example + ".");
    } else if (Math.abs(share - perfect) < ModelLimits.SMALLEST) {
      findings.error(
          column,
          "A target of "
              + column.text(item)
              + " allows no shortage at all, which no stock can promise. Write a share between 0 and 1, such as "
              + example
              + ".");
    } else if (Math.abs(share - (1 - perfect)) < ModelLimits.SMALLEST) {
      findings.error(
          column,
          "A target of "
              + column.text(item)
              + " asks for nothing. Leave it empty, or write a share between 0 and 1, such as "
              + example
              + ".");
    }
  }

  private void checkHolding() {
    if (isGiven(Column.HOLDING_COST)) {
      refuseFreeHolding(Column.HOLDING_COST);
    } else if (isGiven(Column.UNIT_PRICE) && isGiven(Column.HOLDING_RATE)) {
      refuseFreeHolding(Column.UNIT_PRICE);
      refuseFreeHolding(Column.HOLDING_RATE);
      if (findings.areSound(Column.UNIT_PRICE, Column.HOLDING_RATE)) {
        checkDerivedHolding(ItemValues.holdingCost(item));
      }
    } else if (isGiven(Column.UNIT_PRICE)) {
      findings.error(
          Column.HOLDING_RATE,
          "The price alone gives no holding cost. Enter a holding_rate, such as 25%, or a holding_cost.");
    } else if (isGiven(Column.HOLDING_RATE)) {
      findings.error(
          Column.UNIT_PRICE,
          "The rate alone gives no holding cost. Enter a unit_price or a holding_cost.");
    } else {
      findings.error(
          Column.HOLDING_COST,
          "The holding cost is missing. Enter holding_cost, or unit_price with holding_rate.");
    }
  }

  private void checkDerivedHolding(double cost) {
    if (cost < ModelLimits.SMALLEST || cost > ModelLimits.LARGEST) {
      findings.error(
          Column.UNIT_PRICE,
          "Price times rate gives a holding cost of "
              + ModelFindings.rounded(cost)
              + ", which is beyond the limits. Correct them, or use another unit.");
    }
  }

  private void refuseFreeHolding(Column column) {
    if (column.number(item).getAsDouble() == 0) {
      findings.error(
          column,
          "With a holding cost of 0 the best stock would be endless. Enter a value above 0.");
    }
  }

  private void checkLeadTime() {
    Double days = item.getLeadTimeDays();
    Double years = item.getLeadTimeYears();
    if (days == null && years == null) {
      findings.error(
          Column.LEAD_TIME_DAYS,
          "The lead time is missing. Enter lead_time_days or lead_time_years; 0 means at once.");
    }
    if (days != null && days > ModelLimits.LEAD_TIME_YEARS * Group.DAYS_A_YEAR) {
      findings.error(Column.LEAD_TIME_DAYS, tooLong(Column.LEAD_TIME_DAYS, "days") + "Correct it.");
    }
    if (years != null && years > ModelLimits.LEAD_TIME_YEARS) {
      findings.error(
          Column.LEAD_TIME_YEARS,
          tooLong(Column.LEAD_TIME_YEARS, "years") + "If these are days, use lead_time_days.");
    }
    if (days != null
        && years != null
        && findings.areSound(Column.LEAD_TIME_DAYS, Column.LEAD_TIME_YEARS)
        && !ItemValues.agree(days, years * Group.DAYS_A_YEAR)) {
      findings.error(
          Column.LEAD_TIME_YEARS,
          Column.LEAD_TIME_YEARS.text(item)
              + " years are "
              + ModelFindings.rounded(years * Group.DAYS_A_YEAR)
              + " days, but lead_time_days is "
              + Column.LEAD_TIME_DAYS.text(item)
              + ". Keep one of the two.");
    }
  }

  private String tooLong(Column column, String unit) {
    return column.text(item)
        + " "
        + unit
        + " are above the limit of "
        + ModelLimits.LEAD_TIME_YEARS
        + " years. ";
  }

  private void checkGoal() {
    boolean lost = GroupValues.unmetDemand(item.getGroup()) == UnmetDemand.LOST;
    boolean waitingCosts = Column.BACKORDER_COST.number(item).orElse(0) != 0;
    boolean otherGoal =
        isGiven(Column.MAX_STOCKOUT_PROBABILITY)
            || isGiven(Column.FILL_RATE)
            || isGiven(Column.CYCLE_SERVICE_LEVEL)
            || Column.SHORTAGE_COST.number(item).orElse(0) != 0;
    if (lost && !otherGoal) {
      findings.error(
          Column.FILL_RATE,
          (waitingCosts
                  ? "With lost sales nobody waits, so the backorder_cost is not used, and nothing else says"
                  : "Nothing says")
              + " how much running out matters. Enter a fill_rate, a cycle_service_level or a max_stockout_probability, or what a lost unit costs as the shortage_cost.");
    } else if (lost && waitingCosts) {
      findings.warning(
          Column.BACKORDER_COST,
          "With lost sales nobody waits, so this cost is not used. Leave it empty; what a lost unit costs is the shortage_cost.");
    } else if (!otherGoal && !waitingCosts) {
      findings.error(
          Column.FILL_RATE,
          "Nothing says how much running out matters. Enter a fill_rate, a cycle_service_level or a max_stockout_probability, or a shortage_cost or backorder_cost above 0.");
    }
  }

  private void checkLeastMustOrder() {
    if (GroupValues.unmetDemand(item.getGroup()) == UnmetDemand.LOST
        && Column.MIN_MUST_ORDER.number(item).orElse(0) < 0) {
      findings.warning(
          Column.MIN_MUST_ORDER,
          "With lost sales the position never falls below 0, so with a must-order point below 0 the item can never trigger an order. Enter 0 or more, or leave it empty.");
    }
  }

  private void warnOfSlips() {
    double rate = Column.HOLDING_RATE.number(item).orElse(0);
    if (rate > 1 && !isGiven(Column.HOLDING_COST) && findings.areSound(Column.HOLDING_RATE)) {
      findings.warning(
          Column.HOLDING_RATE,
          "%1$s means %2$s%% of the price a year. If you meant %1$s%%, write %1$s%% or %3$s."
              .formatted(
                  ModelFindings.rounded(rate),
                  ModelFindings.rounded(rate * 100),
                  ModelFindings.rounded(rate / 100)));
    }
    double demand = Column.DEMAND.number(item).orElse(0);
    if (demand > 0 && Column.SIZE_MEAN.number(item).orElse(0) > demand) {
      findings.warning(
          Column.SIZE_MEAN,
          "One demand is larger than a whole year's, so the item sells less than once a year. Check that demand is in units a year.");
    }
    if (!isGiven(Column.SIZE_MEAN)
        && item.getSizeDistribution() != SizeDistribution.EMPIRICAL
        && ItemValues.sizeSd(item) > 0) {
      findings.warning(
          Column.SIZE_SD,
          "There is a deviation but no size_mean, so the mean is 1. Enter the mean.");
    }
  }

  private void warnOfInvertedTargets() {
    if (Column.MAX_STOCKOUT_PROBABILITY.number(item).orElse(0) > 0.5) {
      findings.warning(
          Column.MAX_STOCKOUT_PROBABILITY,
          "This allows a stock-out in most years. For a service level of 95%, write 5%.");
    }
    if (Column.FILL_RATE.number(item).orElse(1) < 0.5) {
      findings.warning(
          Column.FILL_RATE, "This lets most units wait. For a shortage of at most 5%, write 95%.");
    }
    if (Column.CYCLE_SERVICE_LEVEL.number(item).orElse(1) < 0.5) {
      findings.warning(
          Column.CYCLE_SERVICE_LEVEL,
          "This allows a stock-out in most cycles. For one in at most 5% of them, write 95%.");
    }
  }

  private boolean isGiven(Column column) {
    return item.eIsSet(column.attribute());
  }
}
