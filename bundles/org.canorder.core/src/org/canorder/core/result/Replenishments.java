package org.canorder.core.result;

import java.util.Optional;

/**
 * How one item came to be ordered. A figure about something that never happened is absent.
 *
 * @param alone orders a year that it triggered and no other item joined
 * @param triggered orders a year that it triggered and others joined
 * @param joined orders a year that another item triggered and it joined
 * @param joinedShare P: the share of its replenishments that another item triggered
 * @param triggerPosition O: its mean position when it triggers an order, in units
 * @param joinPosition R: its mean position when it joins one, in units
 */
public record Replenishments(
    Estimate alone,
    Estimate triggered,
    Estimate joined,
    Optional<Estimate> joinedShare,
    Optional<Estimate> triggerPosition,
    Optional<Estimate> joinPosition) {

  /** Orders a year with this item on them. */
  public double perYear() {
    return alone.mean() + triggered.mean() + joined.mean();
  }
}
