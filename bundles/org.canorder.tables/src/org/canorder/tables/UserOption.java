package org.canorder.tables;

/** What a user can say about a table or a sales history, and a message can therefore ask for. */
public enum UserOption {
  /** With the name of a character set. */
  ENCODING,
  /** The sign between columns. */
  DELIMITER,
  /** With point or comma. */
  DECIMAL,
  /** Of a workbook. */
  SHEET,
  /** With ROLE=HEADER. */
  COLUMN,
  /** With HEADER=V1,V2 or HEADER!=V1,V2. */
  WHERE,
  /** With positive or negative. */
  SALES_SIGN,
  /** With none, week, month or quarter. */
  TOTALS,
  /** For an item that is sold under several suppliers. */
  SPLIT_SUPPLIERS,
  /** With dmy, mdy or ymd. */
  DATE_ORDER,
  /** The first day to use. */
  FROM,
  /** The last day to use. */
  UNTIL,
  /** With unreadable, outliers, repeats, stopped or few-lines. */
  LEAVE_OUT,
  /** With the name of an item. */
  EXCLUDE,
  /** For names that differ only in case. */
  MERGE_CASE,
  /** With poisson. */
  DEMAND,
  /** With COLUMN=VALUE. */
  DEFAULT,
  /** The item table of a fit. */
  ITEMS
}
