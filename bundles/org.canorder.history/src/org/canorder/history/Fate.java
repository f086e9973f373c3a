package org.canorder.history;

/** What became of a line. Each line that was read has exactly one. */
public enum Fate {
  /** It is demand. */
  KEPT,
  /** An order that a later line cancelled. */
  CANCELLED,
  /** The line that cancelled it. */
  CANCELLATION,
  /** Any other negative line. The sale that it undoes was served, and stays. */
  RETURN,
  /** Its quantity is 0. */
  ZERO,
  /** It lacks a date, an item or a quantity. */
  BLANK,
  /** It cannot be read, and the user chose to go on. */
  UNREADABLE,
  /** It lies before or after the dates that were asked for. */
  OUTSIDE_DATES,
  /** An outlier that the user chose to leave out. */
  OUTLIER,
  /** The user chose to leave its item out. */
  ITEM_LEFT_OUT,
  /** The user's filter leaves it out. */
  FILTERED,
  /** Its status says that it was cancelled. */
  STATUS_CANCELLED,
  /** Its status says that it was refunded. */
  STATUS_REFUNDED,
  /** Its status says that it is a draft or a quotation. */
  STATUS_DRAFT,
  /** In a ledger: goods came in. */
  RECEIPT,
  /** In a ledger: a transfer, a correction, scrap, or a return to the supplier. */
  OTHER_MOVEMENT,
  /** It sums other lines. */
  TOTAL,
  /** An earlier line is the same, and the user chose to leave such lines out. */
  REPEATED
}
