package org.canorder.ui.history;

import java.nio.file.Path;
import java.util.Locale;
import org.canorder.history.Cleaning;
import org.canorder.history.DateOrder;
import org.canorder.history.Flag;
import org.canorder.history.Role;
import org.canorder.ui.wizard.ReadOptionsFields;

/** The messages that the command line shares, with the wizard's fields in place of its options. */
final class Wording {
  static final String DATE_ORDER_OPTION = "--date-order";
  static final String UNREADABLE_OPTION = "--leave-out unreadable";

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

  /** A message about a file, which it names without its folder. */
  static String reword(String message, Path file) {
    String text = message.replace(file.toString(), String.valueOf(file.getFileName()));
    for (DateOrder order : DateOrder.values()) {
      text =
          text.replace(
              DATE_ORDER_OPTION + " " + order.name().toLowerCase(Locale.ROOT), quote(of(order)));
    }
    for (Flag flag : Cleaning.REMOVABLE) {
      text =
          text.replace(
              "--leave-out " + flag.name().toLowerCase(Locale.ROOT).replace('_', '-'),
              quote(leavingOut(flag)));
    }
    return ReadOptionsFields.reword(
        text.replace(DATE_ORDER_OPTION, "the chosen order")
            .replace(UNREADABLE_OPTION, quote(SKIP_UNREADABLE))
            .replace("--merge-case", quote(MERGE_CASE))
            .replace("--demand poisson", quote(POISSON))
            .replace("--from", quote("From"))
            .replace("--until", quote("Until"))
            .replace("--items table", "item table")
            .replaceAll("Give --default \\w+=\\w+", "Go back and give a default")
            .replaceAll("with --column \\w+=HEADER", "in the lists above")
            .replace("Give “", "Choose “")
            .replace("give “", "choose “"));
  }

  private static String quote(String label) {
    return "“" + label + "”";
  }
}
