package org.canorder.report.order;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.ordering.OrderAdvice;
import org.canorder.tables.stock.ItemStock;

/**
 * An item whose position is known, and what is ordered of it, which may be nothing.
 *
 * @param item as it was run, with its demand at this time of the year
 * @param levels of the run
 * @param advice of the ordering rule
 * @param stock today
 * @param assumed whether the stock table lacks it, and it was asked to count as 0
 */
public record OrderLine(
    Item item, Levels levels, OrderAdvice.Line advice, ItemStock stock, boolean assumed) {
  private static final MathContext SOUND_DIGITS = new MathContext(12);

  /** Today's position. */
  public double position() {
    return advice.position();
  }

  /** The units to order. */
  public double quantity() {
    return tidy(advice.quantity());
  }

  /** Whether it is on the order. */
  boolean isOrdered() {
    return advice.quantity() > 0;
  }

  /**
   * Whether it is at or below its must-order point, and no line fits under its maximum position.
   */
  boolean isBlocked() {
    return !isOrdered()
        && advice.standing() == OrderAdvice.Standing.MUST_ORDER
        && advice.adjustment() == OrderAdvice.Adjustment.CAPPED;
  }

  /** The share of the way from its warning point to its must-order point; 0 if it has none. */
  double urgency() {
    return advice.urgency();
  }

  /** How it is short, if it is and is not on the order. */
  public Optional<Shortage> leftShort() {
    return isOrdered() ? Optional.empty() : Shortage.of(item, stock);
  }

  /** The quantity at the unit price; 0 without a price. */
  double value() {
    return tidy(quantity() * item.terms().unitPrice());
  }

  /** The room that the quantity takes on a truck; 0 without a unit load. */
  double load() {
    return tidy(quantity() * item.terms().unitLoad());
  }

  /**
   * The days of mean demand that the position lies above the warning point, which is s unless
   * given, if it has demand.
   */
  public OptionalDouble daysLeft() {
    return item.demand() > 0
        ? OptionalDouble.of(
            Math.max(0, position() - levels.warningPoint()) / item.demand() * Group.DAYS_A_YEAR)
        : OptionalDouble.empty();
  }

  /** Without the last digits, by which binary arithmetic makes 660.1999999999998 of 660.2. */
  static double tidy(double value) {
    return BigDecimal.valueOf(value).round(SOUND_DIGITS).doubleValue();
  }
}
