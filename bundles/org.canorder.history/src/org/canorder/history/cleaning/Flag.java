package org.canorder.history.cleaning;

/** Something about an item that the analyst should look at. A flag changes nothing by itself. */
public enum Flag {
  /** It has lines far above its others, or above those of all items. */
  OUTLIERS,
  /** Another code differs from it only in case. */
  CASE_TWIN,
  /** It has too few lines for a reliable rate. */
  FEW_LINES,
  /** It has not sold for longer than chance explains. */
  STOPPED,
  /** It came on sale during the history, and its rate counts from then. */
  LAUNCHED,
  /** None of its lines is demand. */
  NO_DEMAND,
  /** The user chose to leave it out. */
  LEFT_OUT,
  /** It has lines with the id of an earlier one, or that two files have. */
  REPEATS
}
