package org.canorder.analysis;

import org.canorder.history.HistoryOptions;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;

/**
 * All that the user says about a sales history.
 *
 * @param reading how its files are understood
 * @param cleaning what is left out or joined
 */
public record SalesChoices(HistoryOptions reading, Cleaning cleaning) {
  /** Nothing, where messages call the options by these names. */
  public static SalesChoices none(OptionNames names) {
    return new SalesChoices(HistoryOptions.of(ReadOptions.detecting(names)), Cleaning.STANDARD);
  }
}
