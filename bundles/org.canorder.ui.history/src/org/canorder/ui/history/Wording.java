package org.canorder.ui.history;

import java.nio.file.Path;
import java.util.Locale;
import org.canorder.history.DateOrder;
import org.canorder.history.Flag;
import org.canorder.history.Role;
import org.canorder.tables.UserOption;
import org.canorder.ui.wizard.ReadOptionsFields;

/** The labels of the wizard's fields, which the messages of a fit also use. */
final class Wording {

  static final String SKIP_UNREADABLE = "Leave out unreadable lines";
  static final String MERGE_CASE = "Join names that differ in case";
  static final String POISSON = "Compound Poisson";

  private Wording() {}

  static Locale locale() {
    return Locale.getDefault(Locale.Category.FORMAT);
  }

  static String of(DateOrder order) {
    return switch (order) {
      case DMY -> "Day first";
      case MDY -> "Month first";
      case YMD -> "Year first";
    };
  }

  static String of(Role role) {
    return switch (role) {
      case DATE -> "Date";
      case ITEM -> "Item";
      case QUANTITY -> "Quantity";
      case GROUP -> "Supplier";
      case PRICE -> "Unit price";
      case VALUE -> "Line value";
      case DESCRIPTION -> "Description";
    };
  }

  /** The choice to leave out what has one of the removable flags. */
  static String leavingOut(Flag flag) {
    return switch (flag) {
      case OUTLIERS -> "Leave out outliers";
      case STOPPED -> "Leave out items that stopped";
      case FEW_LINES -> "Leave out items with few sales";
      case CASE_TWIN, LAUNCHED, NO_DEMAND, LEFT_OUT ->
          throw new IllegalArgumentException(flag + " is not removable");
    };
  }

  /** What a message calls the wizard's field for an option. */
  static String name(UserOption option, String value) {
    return switch (option) {
      case ENCODING, DELIMITER, DECIMAL, SHEET -> ReadOptionsFields.name(option, value);
      case COLUMN -> "the lists above";
      case DATE_ORDER -> quote(of(DateOrder.valueOf(value.toUpperCase(Locale.ROOT))));
      case FROM -> quote("From");
      case UNTIL -> quote("Until");
      case LEAVE_OUT ->
          quote(
              "unreadable".equals(value)
                  ? SKIP_UNREADABLE
                  : leavingOut(Flag.valueOf(value.toUpperCase(Locale.ROOT).replace('-', '_'))));
      case EXCLUDE -> quote("Without");
      case MERGE_CASE -> quote(MERGE_CASE);
      case DEMAND -> quote(POISSON);
      case DEFAULT -> "a default on the page before";
      case ITEMS -> "item";
    };
  }

  /** A message about a file, which it names without its folder. */
  static String withoutFolder(String message, Path file) {
    return message.replace(file.toString(), String.valueOf(file.getFileName()));
  }

  private static String quote(String label) {
    return "“" + label + "”";
  }
}
