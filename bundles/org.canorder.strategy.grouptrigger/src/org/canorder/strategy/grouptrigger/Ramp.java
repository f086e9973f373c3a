package org.canorder.strategy.grouptrigger;

import org.canorder.core.Levels;

/**
 * One item's urgency as a function of its deficit, S − position.
 *
 * @param start S − w, in units
 * @param span w − s, in units
 */
record Ramp(double start, double span) {

  /**
   * What a ramp may be.
   *
   * @param deviation of the item's deficit when orders go out, by which moves are measured
   * @param shortest span, in units
   * @param longest span, in units
   * @param deepest S − s, in units
   */
  record Bounds(double deviation, double shortest, double longest, double deepest) {
    Ramp nearest(double start, double span) {
      double from = Math.max(0, Math.min(deepest - shortest, start));
      return new Ramp(from, Math.max(shortest, Math.min(span, Math.min(longest, deepest - from))));
    }
  }

  double end() {
    return start + span;
  }

  /** The same start, with the urgency rising so many times as slowly. */
  Ramp stretched(double factor) {
    return new Ramp(start, factor * span);
  }

  /** Below an S of 0, with c no lower than s. */
  Levels levels(double joinGap) {
    return new Levels(-end(), -Math.min(end(), joinGap), 0, -start);
  }
}
