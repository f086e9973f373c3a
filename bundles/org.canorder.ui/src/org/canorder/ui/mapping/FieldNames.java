package org.canorder.ui.mapping;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.canorder.core.UnmetDemand;
import org.canorder.history.SalesSign;
import org.canorder.history.Totals;
import org.canorder.history.cleaning.Flag;
import org.canorder.model.values.ChoiceWords;
import org.canorder.model.values.Column;
import org.canorder.model.values.DemandKind;
import org.canorder.report.model.SoldOut;
import org.canorder.tables.OptionNames;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;
import org.canorder.tables.dates.DateOrder;

/** The labels of the fields for reading a table, by which messages also call them. */
public final class FieldNames {
  /** The button that opens the fields in a dialog. */
  public static final String BUTTON = "Columns…";

  /** What the kinds of demand mean. */
  public static final String DEMAND_HELP =
      "A forecast follows trend and season, and gives levels by week. The others give the same levels all year: resampling keeps the bursts of real sales, and compound Poisson demand is steady.";

  /** For a page that shows the fields. */
  public static final OptionNames ON_PAGE = FieldNames::name;

  /** For a page that has only the {@link #BUTTON}. */
  public static final OptionNames BEHIND_BUTTON =
      (option, value) -> name(option, value) + " (under " + quote(BUTTON) + ")";

  static final String NO_COLUMN = "(none)";
  static final String FILTER = "Only rows where";
  static final String SIGN = "Sales are";
  static final String TOTALS = "Lines are";
  static final String SKIP_UNREADABLE = "Leave out unreadable lines";
  static final String MERGE_CASE = "Join names that differ in case";
  static final String SPLIT_SUPPLIERS = "Keep an item's suppliers apart";

  private FieldNames() {}

  /** In which numbers are typed and shown. */
  public static Locale locale() {
    return Locale.getDefault(Locale.Category.FORMAT);
  }

  /** A message about a file, which it names without its folder. */
  public static String withoutFolder(String message, Path file) {
    return file.getParent() == null || file.getParent().getParent() == null
        ? message
        : message.replace(file.getParent() + File.separator, "");
  }

  /** The label of an order of day and month. */
  public static String of(DateOrder order) {
    return switch (order) {
      case DMY -> "Day first";
      case MDY -> "Month first";
      case YMD -> "Year first";
    };
  }

  /** The label of a kind of demand. */
  public static String of(DemandKind kind) {
    return switch (kind) {
      case FORECAST -> "Forecast";
      case RESAMPLED -> "Resampled";
      case POISSON -> "Compound Poisson";
    };
  }

  static String of(SalesSign sign) {
    return sign == SalesSign.POSITIVE ? "Positive" : "Negative, as in a ledger";
  }

  static String of(Totals totals) {
    return switch (totals) {
      case NONE -> "Single sales";
      case WEEK -> "Weekly totals";
      case MONTH -> "Monthly totals";
      case QUARTER -> "Quarterly totals";
    };
  }

  /** The choice to leave out what has one of the removable flags. */
  static String leavingOut(Flag flag) {
    return switch (flag) {
      case OUTLIERS -> "Leave out outliers";
      case REPEATS -> "Leave out repeated lines";
      case STOPPED -> "Leave out items that stopped";
      case FEW_LINES -> "Leave out items with few sales";
      case CASE_TWIN, LAUNCHED, NO_DEMAND, LEFT_OUT ->
          throw new IllegalArgumentException(flag + " is not removable");
    };
  }

  private static String name(UserOption option, String value) {
    String constant = value.toUpperCase(Locale.ROOT).replace('-', '_');
    return switch (option) {
      case ENCODING -> set("Encoding", value);
      case DELIMITER -> set("Separator", value);
      case DECIMAL -> set("Decimal mark", value);
      case SHEET -> set("Sheet", value);
      case COLUMN -> column(value);
      case WHERE ->
          quote(
              value.isEmpty() || value.matches("HEADER=.*|.*=(V1,V2|UNIT)")
                  ? FILTER
                  : FILTER + " " + value.replaceFirst("!=", " is not ").replaceFirst("=", " is "));
      case SALES_SIGN -> set(SIGN, value.isEmpty() ? "" : of(SalesSign.valueOf(constant)));
      case TOTALS -> set(TOTALS, of(Totals.valueOf(constant)));
      case SPLIT_SUPPLIERS -> quote(SPLIT_SUPPLIERS);
      case DATE_ORDER -> quote(of(DateOrder.valueOf(constant)));
      case FROM -> quote("From");
      case UNTIL -> quote("Until");
      case LEAVE_OUT ->
          quote("unreadable".equals(value) ? SKIP_UNREADABLE : leavingOut(Flag.valueOf(constant)));
      case EXCLUDE -> quote("Without");
      case MERGE_CASE -> quote(MERGE_CASE);
      case DEMAND -> quote(value.isEmpty() ? "Demand" : of(DemandKind.valueOf(constant)));
      case DEFAULT -> defaultFor(value) + " on the page before";
      case ITEMS -> "item";
    };
  }

  private static String defaultFor(String assignment) {
    return Stream.of(UnmetDemand.values())
        .filter(
            unmet ->
                assignment.equals(Column.UNMET_DEMAND.header() + "=" + ChoiceWords.wordFor(unmet)))
        .findFirst()
        .map(unmet -> "the answer " + quote(SoldOut.answer(unmet)))
        .orElse("a default");
  }

  private static String column(String assignment) {
    String[] parts = assignment.split("=", 2);
    return Stream.of(TableKind.values())
        .flatMap(kind -> kind.role(parts[0]).stream())
        .findFirst()
        .map(
            role ->
                "HEADER".equals(parts[1])
                    ? "the list " + quote(role.title())
                    : set(role.title(), parts[1].isEmpty() ? NO_COLUMN : parts[1]))
        .orElse("the lists of roles");
  }

  private static String set(String field, String value) {
    return quote(value.isEmpty() ? field : field + ": " + value);
  }

  private static String quote(String label) {
    return "“" + label + "”";
  }
}
