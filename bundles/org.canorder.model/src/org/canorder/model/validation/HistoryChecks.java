package org.canorder.model.validation;

import org.canorder.core.SalesLines;
import org.canorder.core.SizeDistribution;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.model.values.ModelLimits;
import org.canorder.model.xml.ValueText;

/** The rules by which sales, their calendar and resampling fit together. */
final class HistoryChecks {
  /** The way to get sales into a model. */
  static final String FIT = "Fit the model from a sales history";

  private HistoryChecks() {}

  static void check(Model model, ModelFindings findings) {
    findings.checkCount(
        Histories.salesLines(model),
        ModelLimits.SALES_LINES,
        "sales lines",
        "Fit a shorter history, or split the model.");
    String start = model.getHistoryStart();
    if (start != null && Histories.start(model).isEmpty()) {
      findings.error("historyStart cannot be '" + start + "'. Write a date such as 2024-01-31.");
    }
  }

  static void check(ModelGroup group, ModelFindings findings) {
    int days = Histories.days(group);
    boolean hasSales = group.getItems().stream().anyMatch(Histories::hasSales);
    if (hasSales && (days < 1 || days > ModelLimits.HISTORY_DAYS)) {
      findings.error(
          "The group has sales, so the model needs a historyDays from 1 to "
              + ModelLimits.HISTORY_DAYS
              + ". Fit the history again.");
    } else if (group.isForecast()) {
      checkForecast(group, findings);
    } else if (Histories.isResampled(group) && Histories.areTotals(group)) {
      findings.error(
          Column.RESAMPLE_DAYS,
          "The sales are totals of periods, and resampling needs single sales. Leave resample_days empty.");
    } else if (Histories.isResampled(group) && findings.areSound(Column.RESAMPLE_DAYS)) {
      checkBlock(group.getResampleDays(), hasSales ? days : 0, findings);
    }
  }

  static void check(ModelItem item, ModelFindings findings) {
    if (!Histories.hasSales(item)) {
      return;
    }
    SalesLines sales = item.getSales();
    int days = Histories.days(item.getGroup());
    if (days > 0 && Histories.sellsAfterHistory(item)) {
      findings.error("It has sales after the history's " + days + " days. Fit the history again.");
    }
    if (item.getSizeDistribution() == SizeDistribution.EMPIRICAL
        && Histories.areTotals(item.getGroup())) {
      findings.error(
          Column.SIZE_DISTRIBUTION,
          "An empirical size needs single sales, and the model has totals of periods. Choose another distribution.");
    }
    for (int line = 0; line < sales.count(); line++) {
      double quantity = sales.quantity(line);
      if (quantity < ModelLimits.SMALLEST || quantity > ModelLimits.LARGEST) {
        findings.error(
            "A sale of "
                + ValueText.of(quantity)
                + " units is beyond the limits. Correct the history, and fit it again.");
        return;
      }
    }
  }

  private static void checkBlock(double block, int historyDays, ModelFindings findings) {
    if (historyDays == 0) {
      findings.error(
          Column.RESAMPLE_DAYS,
          "The group has no sales to resample, and an item table cannot hold any. "
              + FIT
              + ", or leave resample_days empty.");
    } else if (block != Math.rint(block)) {
      findings.error(
          Column.RESAMPLE_DAYS,
          "A block cannot be " + ValueText.of(block) + " days. Enter whole days.");
    } else if (2 * block > historyDays) {
      findings.error(
          Column.RESAMPLE_DAYS,
          "The history's "
              + historyDays
              + " days do not hold two blocks of "
              + ValueText.of(block)
              + ". Enter at most "
              + historyDays / 2
              + ", or leave resample_days empty.");
    }
  }

  private static void checkForecast(ModelGroup group, ModelFindings findings) {
    if (Histories.calendar(group).isEmpty()) {
      findings.error(
          "Its demand is to be forecast, but the model has no history with a start and a length. "
              + FIT
              + ".");
    } else if (Histories.isResampled(group)) {
      findings.error(
          Column.RESAMPLE_DAYS,
          "The group's demand is forecast, so it cannot be resampled too. Leave resample_days empty, or fit the model with resampled demand.");
    }
  }
}
