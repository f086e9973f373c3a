package org.canorder.model.validation;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.canorder.core.SalesLines;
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
    if (start != null && !isDate(start)) {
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
    if (days > 0 && sales.day(sales.count() - 1) >= days) {
      findings.error("It has sales after the history's " + days + " days. Fit the history again.");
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

  private static boolean isDate(String text) {
    try {
      return LocalDate.parse(text).getYear() > 0;
    } catch (DateTimeParseException e) {
      return false;
    }
  }
}
