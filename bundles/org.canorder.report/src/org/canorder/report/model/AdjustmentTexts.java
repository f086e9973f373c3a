package org.canorder.report.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.canorder.core.Adjustment;
import org.canorder.model.inventory.ModelAdjustment;
import org.canorder.model.values.Adjustments;
import org.canorder.model.values.Column;
import org.canorder.report.DisplayTable;
import org.canorder.report.Numbers;

/** Adjustments as an analyst reads them. */
public final class AdjustmentTexts {
  /** Stands where an item's name would. */
  public static final String WHOLE_GROUP = "Whole group";

  private AdjustmentTexts() {}

  /** The name of a kind. */
  public static String name(Adjustment.Kind kind) {
    return switch (kind) {
      case FACTOR -> "Factor";
      case QUANTITY -> "Extra quantity";
      case FORECAST -> "Own forecast";
      case IGNORE -> "Ignore";
    };
  }

  /** What a kind is for, and what its value means. */
  public static String help(Adjustment.Kind kind) {
    return switch (kind) {
      case FACTOR ->
          "Demand is so many times the usual, as in a promotion: 1.3 is 30% more. Past days count as that much less.";
      case QUANTITY ->
          "So many units come on top, spread over the days, as for an order that you expect. They are taken off the sales of past days.";
      case FORECAST -> "You expect so many units over all these days, whatever the sales suggest.";
      case IGNORE ->
          "The sales of these days say nothing about demand, as in a stock-out or after a one-off order.";
    };
  }

  /** A row for each. One with a fault says so in place of its note. */
  public static DisplayTable table(List<ModelAdjustment> adjustments, Locale locale) {
    var numbers = new Numbers(locale);
    return DisplayTable.of(adjustments)
        .text("For", row -> Adjustments.itemOf(row).map(Column.ITEM::text).orElse(WHOLE_GROUP))
        .text("From", row -> Objects.toString(row.getFrom(), ""))
        .text("Until", row -> Objects.toString(row.getUntil(), ""))
        .text("Kind", row -> row.getKind() == null ? "" : name(row.getKind()))
        .numeric(
            "Value",
            row ->
                row.getValue() == null || !Double.isFinite(row.getValue())
                    ? ""
                    : numbers.inFull(row.getValue()))
        .text(
            "Note",
            row ->
                Adjustments.faultOf(row)
                    .map("✗ "::concat)
                    .orElse(Objects.toString(row.getNote(), "")))
        .build();
  }
}
