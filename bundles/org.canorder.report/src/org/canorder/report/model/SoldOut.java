package org.canorder.report.model;

import org.canorder.core.UnmetDemand;

/** The question whether customers wait, in plain words. */
public final class SoldOut {
  /** The start of a sentence that an {@link #answer} ends. */
  public static final String QUESTION = "When an item is sold out";

  private SoldOut() {}

  /** What then happens. */
  public static String answer(UnmetDemand unmet) {
    return switch (unmet) {
      case BACKORDERED -> "customers wait";
      case LOST -> "the sale is lost";
    };
  }
}
