package org.canorder.core.ordering;

import org.canorder.core.Group;
import org.canorder.core.Policy;

/**
 * When a triggered order goes out: at once, or at the next review if positions are looked at only
 * now and then. Reviews that would find no order due change nothing, and are skipped.
 */
public final class Reviews {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /**
   * Years that outweigh the rounding of a time, and so settle the order of events of one moment.
   */
  public static final double INSTANT = 1e-9;

  /** A review comes before the demands of its moment, and so does a delivery that it led to. */
  private static final double EARLY = 2 * INSTANT;

  private final double interval;
  private double next = NEVER;

  /**
   * With no order waiting. Reviews fall on the multiples of the interval that holds under a policy.
   */
  public Reviews(Group group, Policy policy) {
    interval = group.under(policy).terms().reviewInterval();
  }

  /** An item triggers at this time. Says whether its order must wait for a review. */
  public boolean defer(double time) {
    if (interval == 0) {
      return false;
    }
    next = Math.min(next, after(time));
    return true;
  }

  /** When an order goes out that is triggered at a time. */
  public double after(double time) {
    return interval == 0 ? time : (Math.floor((time + EARLY) / interval) + 1) * interval - EARLY;
  }

  /** Whether an order is waiting. */
  public boolean isPending() {
    return next != NEVER;
  }

  /** The time of the review for which an order waits, or infinity. */
  public double next() {
    return next;
  }

  /** Whether an order waits for a review that falls on or before a time. */
  public boolean isDue(double time) {
    return next <= time;
  }

  /** Ends the wait, and returns the time at which the order goes out. */
  public double hold() {
    double time = next;
    next = NEVER;
    return time;
  }
}
