package org.canorder.tables.dates;

import java.util.Locale;
import org.canorder.tables.OptionNames;
import org.canorder.tables.UserOption;

/** How a date such as 03/04/25 is read. */
public enum DateOrder {
  /** 3 April 2025. */
  DMY,
  /** 4 March 2025. */
  MDY,
  /** 25 April 2003. Never assumed. */
  YMD;

  /** What a message calls the choice of this order. */
  public String option(OptionNames names) {
    return names.of(UserOption.DATE_ORDER, name().toLowerCase(Locale.ROOT));
  }
}
