package org.canorder.core.result;

import java.util.Objects;

/**
 * A number that a strategy reports in its own terms, such as a lower bound.
 *
 * @param name as shown to the analyst
 * @param kind decides how it is shown
 * @param value finite
 */
public record Figure(String name, Kind kind, double value) {
  /** What a figure measures. */
  public enum Kind {
    /** Money a year. */
    COST,
    /** Units of an item. */
    QUANTITY,
    /** A part of a whole, where 1 is 100%. */
    SHARE,
    /** Anything else. */
    NUMBER
  }

  /** Refuses a value that could not be stored or shown. */
  public Figure {
    Objects.requireNonNull(name, "a figure needs a name");
    Objects.requireNonNull(kind, "a figure needs a kind");
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("The figure '" + name + "' is " + value);
    }
  }
}
