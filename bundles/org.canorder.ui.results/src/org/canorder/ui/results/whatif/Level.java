package org.canorder.ui.results.whatif;

import java.util.List;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.report.ReviewDays;

/**
 * What can be changed in a policy: an item's levels, and the group's review days, which count as
 * its first item's.
 */
enum Level {
  MUST_ORDER("Must order", "s"),
  CAN_ORDER("Can order", "c"),
  ORDER_UP_TO("Order up to", "S"),
  WARNING_POINT("Warning point", "w"),
  REVIEW_DAYS("Order every", "days");

  /** The columns of the grid. */
  static final List<Level> OF_ITEM = List.of(MUST_ORDER, CAN_ORDER, ORDER_UP_TO, WARNING_POINT);

  private final String words;
  private final String symbol;

  Level(String words, String symbol) {
    this.words = words;
    this.symbol = symbol;
  }

  String heading() {
    return words + " " + symbol;
  }

  String symbol() {
    return symbol;
  }

  /** Whether a policy may be without it. */
  boolean isOptional() {
    return this == WARNING_POINT || this == REVIEW_DAYS;
  }

  LevelEntry of(Policy policy, int item) {
    Levels levels = policy.get(item);
    return switch (this) {
      case MUST_ORDER -> LevelEntry.of(levels.mustOrder());
      case CAN_ORDER -> LevelEntry.of(levels.canOrder());
      case ORDER_UP_TO -> LevelEntry.of(levels.orderUpTo());
      case WARNING_POINT ->
          levels.hasWarningPoint() ? LevelEntry.of(levels.warningPoint()) : LevelEntry.NONE;
      case REVIEW_DAYS ->
          policy.reviewInterval() > 0
              ? LevelEntry.of(ReviewDays.of(policy.reviewInterval()))
              : LevelEntry.NONE;
    };
  }
}
