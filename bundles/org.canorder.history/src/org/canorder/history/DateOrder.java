package org.canorder.history;

/** How a date such as 03/04/25 is read. */
public enum DateOrder {
  /** 3 April 2025. */
  DMY,
  /** 4 March 2025. */
  MDY,
  /** 25 April 2003. Never assumed. */
  YMD
}
