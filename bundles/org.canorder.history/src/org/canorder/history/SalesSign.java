package org.canorder.history;

import java.util.Locale;
import org.canorder.tables.OptionNames;
import org.canorder.tables.UserOption;

/** The sign that a sale has in a history. */
public enum SalesSign {
  /** As in order lines, where returns are negative. */
  POSITIVE,
  /** As in a stock ledger, where receipts are positive. */
  NEGATIVE;

  /** What a message calls this choice. */
  public String option(OptionNames names) {
    return names.of(UserOption.SALES_SIGN, name().toLowerCase(Locale.ROOT));
  }
}
